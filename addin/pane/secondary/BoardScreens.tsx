import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Posting } from '../../../shared/api/secondary';
import { directionLabel } from '../../../shared/auction/title';
import { daysLabel } from '../../../shared/secondary/profile';
import { withThousands } from '../../../shared/units/quantities';
import { mwSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { Facts, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useServerTime } from '../use-server-time';
import { Confirm } from '../parts/Confirm';
import { NewPostingScreen } from './NewPostingScreen';
import { postingsQuery } from './queries';
import { readDays } from './transfer-form';
import { when } from './words';

const TITLE = 'Notice board';

const headline = ({ side, mw, direction, product }: Posting): string =>
  `${side === 'buy' ? 'Wanted' : 'For sale'}: ${mwSpan([mw])} ${directionLabel(direction)} ${product}`;

const priceLabel = ({ price }: Posting): string | undefined =>
  price === null ? undefined : `${withThousands(price)} EUR/MWh`;

interface Props {
  readonly onBack: () => void;
  /** Answers a wish to buy with a transfer. */
  readonly onAnswer: (posting: Posting) => void;
}

function PostingScreen({ posting, onBack, onAnswer }: Props & { readonly posting: Posting }): ReactElement {
  const { call } = useConnection();
  const { role, company } = useWorkspace().session.user;
  const [isRemoving, setRemoving] = useState(false);
  const isOwn = posting.company.id === company.id;
  const content = (
    <>
      <Facts
        facts={{
          Company: posting.company.name,
          Days: daysLabel(readDays(posting).span),
          Price: priceLabel(posting) ?? 'To be agreed',
          Expires: when(posting.expiresAt),
        }}
      />
      {posting.note && (
        <Notice intent="info" title="Its note">
          {posting.note}
        </Notice>
      )}
    </>
  );
  if (isRemoving) {
    return (
      <Confirm
        title="Take this posting down?"
        action="Take it down"
        topic="postings"
        send={() => call('withdrawPosting', { postingId: posting.id })}
        onDone={onBack}
        onBack={() => setRemoving(false)}
      >
        {content}
      </Confirm>
    );
  }
  return (
    <Screen
      title={headline(posting)}
      onBack={onBack}
      actions={
        role === 'operator' || (role === 'trader' && isOwn) ? (
          <Action isSecondary onClick={() => setRemoving(true)}>
            Take it down
          </Action>
        ) : (
          role === 'trader' &&
          posting.side === 'buy' && <Action onClick={() => onAnswer(posting)}>Offer a transfer</Action>
        )
      }
    >
      {content}
      <Hint>
        A posting binds nobody. The two companies agree on the price and pay it between them, and the seller
        offers the transfer.
      </Hint>
    </Screen>
  );
}

export function BoardScreens({ onBack, onAnswer }: Props): ReactElement {
  const { role } = useWorkspace().session.user;
  const { data, error } = useQuery(postingsQuery(useConnection()));
  const [view, setView] = useState<'list' | 'new' | { id: string }>('list');
  const now = useServerTime();
  const toList = (): void => setView('list');

  if (view === 'new') return <NewPostingScreen onClose={toList} />;
  if (!data) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const postings = data.filter(({ expiresAt }) => Date.parse(expiresAt) > now);
  const shown = view !== 'list' && postings.find(({ id }) => id === view.id);
  if (shown) return <PostingScreen posting={shown} onBack={toList} onAnswer={onAnswer} />;
  return (
    <Screen
      title={TITLE}
      onBack={onBack}
      actions={
        role === 'trader' && <Action onClick={() => setView('new')}>Post a wish to buy or sell</Action>
      }
    >
      <Rows
        label="Postings"
        items={postings}
        row={(posting) => ({
          title: headline(posting),
          detail: [posting.company.name, daysLabel(readDays(posting).span), priceLabel(posting)]
            .filter(Boolean)
            .join(' · '),
          onClick: () => setView(posting),
        })}
      />
      {postings.length === 0 && (
        <Hint>Nothing is posted. Traders can say here what they want to buy or sell.</Hint>
      )}
    </Screen>
  );
}

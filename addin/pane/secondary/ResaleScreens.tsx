import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Resale } from '../../../shared/api/secondary';
import { targetLabel } from '../../../shared/secondary/profile';
import { withThousands } from '../../../shared/units/quantities';
import { resalesRegister, unpricedText } from '../../sheets/secondary/lists';
import { capitalised, euros } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { Facts, Hint } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { Confirm } from '../parts/Confirm';
import { NewResaleScreen } from './NewResaleScreen';
import { PricesScreen } from './PricesScreen';
import { resalesQuery } from './queries';
import { SheetButton } from './SheetButton';
import { volumeText, when } from './words';

const TITLE = 'Resales';
const MOST_LISTED = 100;

const takesPrices = ({ isHeldElsewhere, status }: Resale): boolean =>
  isHeldElsewhere && (status === 'returned' || status === 'settled');

function ResaleFacts({ resale }: { readonly resale: Resale }): ReactElement {
  const isOwn = useWorkspace().session.user.company.id === resale.holder.id;
  return (
    <Facts
      facts={{
        Holder: isOwn ? undefined : resale.holder.name,
        Right: resale.rightTitle,
        Capacity: volumeText(resale),
        'Original price': `${withThousands(resale.originalPrice)} EUR/MWh`,
        Deadline: when(resale.deadline),
      }}
    />
  );
}

interface Props {
  readonly onBack: () => void;
}

function ResaleScreen({
  resale,
  all,
  onBack,
}: Props & { readonly resale: Resale; readonly all: readonly Resale[] }): ReactElement {
  const { call } = useConnection();
  const { role } = useWorkspace().session.user;
  const [task, setTask] = useState<'withdraw' | 'prices'>();
  const close = (): void => setTask(undefined);
  const { status, amount, direction, delivery } = resale;

  if (task === 'prices') {
    const alike = all.filter(
      (each) => takesPrices(each) && each.direction === direction && each.delivery === delivery,
    );
    return <PricesScreen resale={resale} resales={alike} onClose={close} />;
  }
  if (task === 'withdraw') {
    const send = (): Promise<Resale> => call('withdrawResale', { resaleId: resale.id });
    return (
      <Confirm
        title="Withdraw this resale?"
        action="Withdraw the resale"
        topic="resales"
        send={send}
        onDone={close}
        onBack={close}
      >
        <Notice intent="info">
          The MW stay with your right. You can resell them again until the deadline.
        </Notice>
        <ResaleFacts resale={resale} />
      </Confirm>
    );
  }
  return (
    <Screen
      title="Resale"
      subtitle={<Hint>To the {targetLabel(resale)}</Hint>}
      onBack={onBack}
      actions={
        role === 'trader' && status === 'pending' ? (
          <Action isSecondary onClick={() => setTask('withdraw')}>
            Withdraw
          </Action>
        ) : (
          role === 'operator' &&
          takesPrices(resale) && (
            <Action onClick={() => setTask('prices')}>
              {amount ? 'Correct' : 'Enter'} this day's prices
            </Action>
          )
        )
      }
    >
      <Notice
        intent={amount ? 'success' : status === 'void' ? 'warning' : 'info'}
        title={capitalised(status)}
      >
        {amount ? `It pays ${euros(amount)}, net of VAT.` : unpricedText(resale)}
      </Notice>
      <ResaleFacts resale={resale} />
      {amount && (
        <Rows
          label="What it pays"
          items={resale.lines}
          row={({ mwh, price, amount, reason }) => ({
            title: `${withThousands(mwh)} MWh × ${withThousands(price)} EUR/MWh`,
            aside: euros(amount),
            detail: `${reason}.`,
          })}
        />
      )}
    </Screen>
  );
}

export function ResaleScreens({ onBack }: Props): ReactElement {
  const { role, company } = useWorkspace().session.user;
  const { data: resales, error } = useQuery(resalesQuery(useConnection()));
  const [view, setView] = useState<'list' | 'new' | { id: string }>('list');
  const toList = (): void => setView('list');

  if (view === 'new') return <NewResaleScreen onBack={toList} onDone={setView} />;
  if (!resales) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const shown = view !== 'list' && resales.find(({ id }) => id === view.id);
  if (shown) return <ResaleScreen resale={shown} all={resales} onBack={toList} />;

  const isOffice = company.kind === 'office';
  const needsPrices = (resale: Resale): boolean => isOffice && takesPrices(resale) && !resale.amount;
  return (
    <Screen
      title={TITLE}
      onBack={onBack}
      actions={role === 'trader' && <Action onClick={() => setView('new')}>Resell a right</Action>}
    >
      <Rows
        label={TITLE}
        items={resales.toSorted((first, second) => Number(needsPrices(second)) - Number(needsPrices(first)))}
        limit={MOST_LISTED}
        row={(resale) => ({
          title: targetLabel(resale),
          aside: needsPrices(resale) ? '⚠ No prices' : capitalised(resale.status),
          detail: [
            isOffice && resale.holder.name,
            volumeText(resale),
            resale.amount && `pays ${euros(resale.amount)}`,
          ]
            .filter(Boolean)
            .join(' · '),
          onClick: () => setView(resale),
        })}
      />
      {resales.length > 0 ? (
        <SheetButton sheetKey="resales" register={(now) => resalesRegister(resales, now)}>
          List all in a sheet
        </SheetButton>
      ) : (
        <Hint>
          No resales yet. A trader can hand a long-term right back to a later auction, and is paid for it.
        </Hint>
      )}
    </Screen>
  );
}

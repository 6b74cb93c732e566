import { Badge, Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { StandingEntry, StandingLadder } from '../../../shared/api/guards';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { timeLabel } from '../../../shared/calendar/market-time';
import { kindTitle } from '../../../shared/guards/standing';
import { standingRegister } from '../../sheets/standing/standing-sheet';
import { counted } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { Confirm } from '../parts/Confirm';
import { SheetButton } from '../secondary/SheetButton';
import { OpenAuctionsField } from './OpenAuctionsField';
import { STANDING, standingQuery } from './queries';

interface Props {
  readonly entry: StandingEntry;
  readonly onClose: () => void;
}

function TakeOver(props: {
  readonly ladder: StandingLadder;
  readonly onDone: () => void;
  readonly onBack: () => void;
}): ReactElement {
  const { ladder, ...steps } = props;
  const { call } = useConnection();
  const [includesOpen, setIncludesOpen] = useState(false);
  const body = { sourceId: ladder.sourceId, bids: ladder.bids, replaces: ladder.id, includesOpen };
  return (
    <Confirm
      {...steps}
      title={kindTitle(ladder)}
      action="Take it over"
      topic={STANDING}
      send={() => call('setStandingLadder', { body })}
    >
      <Notice intent="warning">
        The server will submit its {counted(ladder.bidCount, 'bid')} in your name.
      </Notice>
      <OpenAuctionsField kind={ladder} value={includesOpen} onChange={setIncludesOpen} />
    </Confirm>
  );
}

function Placements({ placements }: Pick<StandingLadder, 'placements'>): ReactElement {
  const { go } = useWorkspace();
  return (
    <Section title="Lately">
      {placements.length === 0 && <Hint>No auction of this kind has opened since it was set.</Hint>}
      <Rows
        label="Placements"
        items={placements}
        row={({ auctionId, title, at, obstacle }) => ({
          title,
          aside: obstacle === null ? 'Placed' : <Badge color="warning">Not placed</Badge>,
          detail: obstacle ?? timeLabel(Date.parse(at), 'second'),
          onClick: () => go({ screen: 'auction', auctionId }),
        })}
      />
    </Section>
  );
}

export function StandingScreen({ entry, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { data: ladder, error, isPending } = useQuery(standingQuery(connection, entry.id));
  const [task, setTask] = useState<'end' | 'take-over' | null>(null);
  const isTrader = useWorkspace().session.user.role === 'trader';
  const title = kindTitle(entry);
  const steps = { onDone: onClose, onBack: () => setTask(null) };
  if (task === 'take-over' && ladder) return <TakeOver ladder={ladder} {...steps} />;
  if (task === 'end') {
    const send = (): Promise<undefined> => connection.call('endStandingLadder', { standingId: entry.id });
    return (
      <Confirm {...steps} title={title} action="End the standing ladder" topic={STANDING} send={send}>
        <Notice intent="warning">
          No further auction gets it. Ladders that it has placed bind until you withdraw them.
        </Notice>
      </Confirm>
    );
  }
  return (
    <Screen
      title={title}
      onBack={onClose}
      actions={
        isTrader && (
          <>
            {entry.isPaused && <Action onClick={() => setTask('take-over')}>Take it over</Action>}
            <Action isSecondary onClick={() => setTask('end')}>
              End it
            </Action>
          </>
        )
      }
    >
      {entry.isPaused && (
        <Notice intent="warning" title="Paused">
          {entry.setBy.name} may no longer bid, so it is not placed until another trader takes it over.
        </Notice>
      )}
      <Facts
        facts={{
          Bids: entry.bidCount,
          'Written for': deliveryLabel(readDelivery(entry.delivery)),
          'In the name of': entry.setBy.name,
          'Set on': timeLabel(Date.parse(entry.setAt)),
        }}
      />
      <ErrorNotice error={error} />
      {isPending && <Spinner size="small" label="Fetching its bids" />}
      {ladder && (
        <>
          <SheetButton sheetKey={`standing ${title}`} register={(now) => standingRegister(ladder, now)}>
            Open its bids in a sheet
          </SheetButton>
          <Placements placements={ladder.placements} />
        </>
      )}
    </Screen>
  );
}

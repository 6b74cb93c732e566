import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { NominationDay } from '../../../shared/api/nominations';
import { timeLabel } from '../../../shared/calendar/market-time';
import { sumMw, withThousands } from '../../../shared/units/quantities';
import { dayTitle, nominationKey, nominationRegister } from '../../sheets/nominations/nomination-sheet';
import { capitalised, mwSpan } from '../../wording';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import type { Draft } from './use-nomination-sheet';

const energy = (mwh: number): string => `${withThousands(mwh)} MWh`;

interface Props {
  readonly draft: Draft;
  readonly onClose: () => void;
}

/** Confirms a nomination, and then says that it stands. */
export function NominationReview({ draft: { state, nomination }, onClose }: Props): ReactElement {
  const connection = useConnection();
  const { registers } = useWorkspace().desk;
  const refill = useMutation({
    mutationFn: (after: NominationDay) =>
      registers.fill(nominationKey(after), nominationRegister(after, connection.clock.now())),
  });
  const send = useMutation({
    mutationFn: () => connection.call('nominate', { body: nomination }),
    onSuccess: (after) => refill.mutate(after),
  });
  const { counterpart } = state;
  return (
    <Screen
      title={send.data ? 'The nomination stands' : 'Check before you send'}
      subtitle={<Hint>{dayTitle(state)}</Hint>}
      onBack={onClose}
      actions={
        <>
          <ErrorNotice error={send.error ?? refill.error} />
          <Action
            key={String(send.isSuccess)}
            isBusy={send.isPending}
            onClick={send.data ? onClose : () => send.mutate()}
          >
            {send.data ? 'Done' : 'Send the nomination'}
          </Action>
        </>
      }
    >
      {send.data && <Notice intent="success">You can replace it until its deadline.</Notice>}
      {state.schedules.flatMap(({ kind, paidMw, standing, deadline }) =>
        nomination.schedules
          .filter((sent) => sent.kind === kind)
          .map(({ mw }) => (
            <Section key={kind} title={`${capitalised(kind)} rights`}>
              <Facts
                facts={{
                  Nominated: mwSpan(mw),
                  'In all': energy(sumMw(mw)),
                  Replaces: standing
                    ? `Version ${standing.version} (${energy(sumMw(standing.mw))})`
                    : undefined,
                  'Left to lapse': energy(sumMw(paidMw) - sumMw(mw)),
                  'Due before': timeLabel(Date.parse(deadline)),
                }}
              />
            </Section>
          )),
      )}
      <Facts
        facts={{
          Counterpart:
            nomination.counterpartEic === counterpart.eic ? counterpart.name : nomination.counterpartEic,
        }}
      />
      {!send.data && <Hint>Hours that are hidden in the sheet are included.</Hint>}
    </Screen>
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiRight } from '../../../shared/api/rights';
import { directionLabel } from '../../../shared/auction/title';
import { monthAt } from '../../../shared/calendar/days';
import { readDelivery } from '../../../shared/calendar/delivery';
import { InputError } from '../../../shared/input-error';
import { positionKey, positionRegister } from '../../sheets/position/layout';
import { selectedFigure } from '../../sheets/position/selected-figure';
import { AUCTIONS, MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { attempt } from '../parts/attempt';
import { ChoiceField, TextField } from '../parts/fields';
import { ButtonRow, Hint, Pair, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Progress } from '../parts/Progress';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { useForm } from '../parts/use-form';
import { FigureScreen } from './FigureScreen';
import { PromisedRightsScreens } from './PromisedRightsScreens';
import { afresh, daysOf, entriesQuery, rightsQuery } from './queries';
import { paidText, sizeText } from './right-text';

const ALL = '';
const MOST_LISTED = 20;

function RightList({ rights }: { readonly rights: readonly ApiRight[] }): ReactElement {
  const { session, go } = useWorkspace();
  if (rights.length === 0) {
    return (
      <>
        <Hint>There is no right in this period. Rights come from auctions and transfers.</Hint>
        <ButtonRow>
          <SmallButton onClick={() => go(AUCTIONS)}>Show the auctions</SmallButton>
        </ButtonRow>
      </>
    );
  }
  const length = ({ startsAt, endsAt }: ApiRight): number => Date.parse(endsAt) - Date.parse(startsAt);
  return (
    <Section title="Rights in this period">
      <Rows
        label="Rights"
        items={rights
          .toReversed()
          .sort(
            (first, second) =>
              length(second) - length(first) || second.startsAt.localeCompare(first.startsAt),
          )}
        limit={MOST_LISTED}
        row={(right) => ({
          title: right.title,
          detail: [
            session.user.company.kind === 'office' && right.holder.name,
            sizeText(right),
            right.isTransferred && 'by transfer',
            (right.isPaid || right.isSecured ? '' : '⚠ ') + paidText(right),
          ]
            .filter(Boolean)
            .join(' · '),
        })}
      />
    </Section>
  );
}

export function PositionScreens(): ReactElement {
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const { company, role } = session.user;
  const [isMarking, setMarking] = useState(false);
  const [progress, setProgress] = useState<number>();
  const explaining = useMutation({ mutationFn: () => selectedFigure(desk.workbook) });

  const form = useForm(
    () => ({ delivery: monthAt(connection.clock.now()), direction: ALL, holderId: ALL }),
    async (values) => {
      explaining.reset();
      setProgress(undefined);
      const delivery = readDelivery(values.delivery);
      const direction = values.direction || undefined;
      const fetchedAt = connection.clock.now();
      const entries = await entriesQuery(connection, { direction, ...daysOf(delivery) }).queryFn();
      const holder =
        company.kind === 'participant'
          ? company
          : entries.find((entry) => entry.holder.id === values.holderId)?.holder;
      if (entries.length === 0 || (values.holderId && !holder)) {
        throw new InputError('delivery', 'No right falls in it. Choose another');
      }
      const choice = { delivery, direction, holder };
      const register = positionRegister(choice, entries, {
        fetchedAt,
        dateSystem: await desk.workbook.dateSystem(),
      });
      await desk.registers.open(positionKey(choice), register, (done, total) => setProgress(done / total));
      return true;
    },
  );
  const { values } = form;
  const period = attempt(() => readDelivery(values.delivery)).value;
  const rights = useQuery({
    ...afresh(rightsQuery(connection, period ? daysOf(period) : {})),
    enabled: !!period,
  });
  const known = (period && rights.data) ?? [];
  const choices = (chosen: string, others: string[]): string[] =>
    [...new Set([ALL, chosen, ...others])].sort();
  const holders = new Map(known.map(({ holder }) => [holder.id, holder.name]));

  if (isMarking) return <PromisedRightsScreens onBack={() => setMarking(false)} />;
  if (explaining.data) return <FigureScreen first={explaining.data} onBack={explaining.reset} />;
  return (
    <Screen
      title="Rights and position"
      onBack={() => go(MENU)}
      onSubmit={form.submit}
      actions={
        <>
          <ErrorNotice error={explaining.error ?? form.error} />
          {form.isBusy && (
            <Progress
              label={progress === undefined ? 'Fetching the ledger' : 'Writing the sheet'}
              share={progress}
            />
          )}
          <Action isSecondary={form.reply} isBusy={form.isBusy}>
            Open the position sheet
          </Action>
          <Action isSecondary={!form.reply} isBusy={explaining.isPending} onClick={() => explaining.mutate()}>
            Explain the selected figure
          </Action>
        </>
      }
    >
      {role === 'operator' && (
        <ButtonRow>
          <SmallButton onClick={() => setMarking(true)}>Mark promised rights as paid</SmallButton>
        </ButtonRow>
      )}
      <Pair>
        <TextField label="Day, month or year" placeholder="2027-03-28" {...form.field('delivery')} />
        <ChoiceField
          label="Direction"
          choices={choices(
            values.direction,
            known.map(({ direction }) => direction),
          )}
          describe={(direction) => directionLabel(direction) || 'All'}
          {...form.field('direction')}
        />
      </Pair>
      {company.kind === 'office' && (
        <ChoiceField
          label="Holder"
          choices={choices(values.holderId, [...holders.keys()])}
          describe={(id) =>
            id === ALL ? 'All holders together' : (holders.get(id) ?? 'One with no right in this period')
          }
          {...form.field('holderId')}
        />
      )}
      <ErrorNotice error={rights.error} />
      {period && rights.data && (
        <RightList
          rights={known.filter(
            ({ direction, holder }) =>
              [ALL, direction].includes(values.direction) && [ALL, holder.id].includes(values.holderId),
          )}
        />
      )}
    </Screen>
  );
}

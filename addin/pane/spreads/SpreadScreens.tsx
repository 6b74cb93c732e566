import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { directionLabel } from '../../../shared/auction/title';
import { addMonths, monthAt } from '../../../shared/calendar/days';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { directionsOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { usesSpreads } from '../../../shared/rulebooks/rulebook';
import { euros } from '../../../shared/wording';
import { unusedRegister } from '../../sheets/spreads/unused';
import { allPages } from '../../sync/all-pages';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ChoiceField } from '../parts/fields';
import { ButtonRow, Facts, Hint, Pair } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { CapScreen, EnterSpreadsScreen } from './EntryScreens';

const TITLE = 'Day-ahead prices';
const MONTHS_LISTED = 26;

function MonthScreen({ directions }: { readonly directions: readonly string[] }): ReactElement {
  const { call, clock } = useConnection();
  const { desk, session, go } = useWorkspace();
  const isOffice = session.user.company.kind === 'office';
  const isOperator = isOffice && session.user.role === 'operator';
  const [thisMonth] = useState(() => monthAt(clock.now()));
  const [month, setMonth] = useState(thisMonth);
  const [direction, setDirection] = useState(directions[0] ?? '');
  const [task, setTask] = useState<'spreads' | 'cap'>();
  const { data: entered, error } = useQuery({
    queryKey: ['curtailments', 'spreads', direction, month],
    queryFn: () => call('getSpreads', { query: { direction, month } }),
    enabled: isOffice,
  });
  const open = useMutation({
    async mutationFn() {
      const pages = await allPages((page) => call('listUnusedRights', { query: { ...page, month } }));
      const rights = pages.flatMap((page) => page.rights);
      const register = unusedRegister({ month, rights, namesHolders: isOffice, now: clock.now() });
      if (rights.length > 0) await desk.registers.open(`unused ${month}`, register);
      return { month, isEmpty: rights.length === 0 };
    },
  });

  const onClose = (): void => setTask(undefined);
  if (entered && task === 'spreads') return <EnterSpreadsScreen entered={entered} onClose={onClose} />;
  if (entered && task === 'cap') return <CapScreen entered={entered} onClose={onClose} />;
  return (
    <Screen
      title={TITLE}
      onBack={() => go(MENU)}
      actions={
        <>
          <ErrorNotice error={open.error} />
          {isOperator && (
            <Action isDisabled={!entered} onClick={() => setTask('spreads')}>
              Enter spreads
            </Action>
          )}
          <Action isSecondary={isOperator} isBusy={open.isPending} onClick={() => open.mutate()}>
            Show what was not nominated
          </Action>
        </>
      }
    >
      <Pair>
        {isOffice && (
          <ChoiceField
            label="Direction"
            choices={directions}
            describe={directionLabel}
            value={direction}
            onChange={setDirection}
          />
        )}
        <ChoiceField
          label="Month"
          choices={Array.from({ length: MONTHS_LISTED }, (_, index) => addMonths(thisMonth, 1 - index))}
          describe={(each) => deliveryLabel(readDelivery(each))}
          value={month}
          onChange={setMonth}
        />
      </Pair>
      <ErrorNotice error={error} />
      {entered && (
        <Facts
          facts={{
            'Spreads entered': `${entered.spreads.filter(Boolean).length} of ${entered.spreads.length} hours`,
            [`Cap for ${entered.cap.year}`]: euros(entered.cap.amount),
            'Left of it': euros(entered.cap.left),
          }}
        />
      )}
      {entered && isOperator && (
        <ButtonRow>
          <SmallButton onClick={() => setTask('cap')}>Set the cap</SmallButton>
        </ButtonRow>
      )}
      {open.data?.isEmpty && open.data.month === month && (
        <Notice intent="info">No long-term right has been left unused in this month.</Notice>
      )}
      <Hint>
        Where the rulebook says use it or sell it, a long-term right that is not nominated is paid the daily
        auction's price. An hour with no daily auction is paid the day-ahead spread, if that is positive.
        {isOffice && ' The cap limits what a year’s curtailments are paid.'}
      </Hint>
    </Screen>
  );
}

export function SpreadScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data: borders, error } = useQuery(bordersQuery(useConnection()));
  const onBack = (): void => go(MENU);
  if (!borders) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const directions = borders
    .filter(({ isOwn }) => isOwn || session.user.company.kind === 'participant')
    .filter(({ rulebook }) => usesSpreads(readRulebook(rulebook)))
    .flatMap(({ id }) => directionsOf(id));
  if (directions.length > 0) return <MonthScreen directions={directions} />;
  return (
    <Screen title={TITLE} onBack={onBack}>
      <Hint>None of your borders has a rulebook that pays day-ahead prices.</Hint>
    </Screen>
  );
}

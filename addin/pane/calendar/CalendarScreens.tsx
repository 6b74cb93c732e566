import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { calendarQuerySchema } from '../../../shared/api/calendar';
import { FIRST_YEAR, LAST_YEAR } from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useStore, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ChoiceField, TextField } from '../parts/fields';
import { Hint, Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { choice } from './choice';
import { YearScreens } from './YearScreens';

function BorderCalendar({ borders, usual }: { borders: readonly Border[]; usual: Border }): ReactElement {
  const connection = useConnection();
  const chosen = useStore(choice);
  const border = borders.find(({ id }) => id === chosen.borderId) ?? usual;
  // From November on, the year to plan is the next one.
  const yearText = chosen.yearText ?? String(marketDay(connection.clock.now()).add({ months: 2 }).year);
  const query = calendarQuerySchema.safeParse({ year: yearText }).data;
  const { data: calendar, error } = useQuery({
    // Its partner decides which auctions the office holds.
    queryKey: ['auctions', 'calendar', border.id, border.partner?.id, query?.year],
    queryFn: async () => (query ? connection.call('getCalendar', { borderId: border.id, query }) : null),
  });
  return (
    <YearScreens calendar={calendar ?? undefined}>
      <Pair>
        <ChoiceField
          label="Border"
          value={border.id}
          choices={borders.map(({ id }) => id)}
          onChange={(borderId) => choice.set({ ...chosen, borderId })}
        />
        <TextField
          label="Year of delivery"
          inputMode="numeric"
          value={yearText}
          error={query ? undefined : `From ${FIRST_YEAR} to ${LAST_YEAR}`}
          onChange={(text) => choice.set({ ...chosen, yearText: text })}
        />
      </Pair>
      <ErrorNotice error={error} />
    </YearScreens>
  );
}

export function CalendarScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data: borders, error } = useQuery(bordersQuery(useConnection()));
  const usual = borders?.find(({ isOwn }) => isOwn) ?? borders?.[0];
  if (borders && usual) return <BorderCalendar borders={borders} usual={usual} />;
  const canSetUp = borders && session.user.role === 'operator';
  return (
    <Screen
      title="Calendar"
      onBack={() => go(MENU)}
      actions={
        canSetUp && <Action onClick={() => go({ screen: 'area', area: 'borders' })}>Go to Borders</Action>
      }
    >
      <ErrorNotice error={error} />
      {borders && <Hint>There is no border yet. An operator of the auction office sets one up first.</Hint>}
      {!borders && !error && <Spinner size="small" label="Loading" />}
    </Screen>
  );
}

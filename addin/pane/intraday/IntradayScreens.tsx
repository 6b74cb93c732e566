import { Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { HOUR_MS, marketDay } from '../../../shared/calendar/market-time';
import type { IntradayTerms } from '../../../shared/intraday/terms';
import { directionsOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useWorkspace } from '../context';
import { useDayChoice } from '../nominations/DayChoice';
import { Fetching } from '../parts/Fetching';
import { Hint } from '../parts/Layout';
import { Screen } from '../parts/Screen';
import { DayScreen, type View } from './DayScreen';
import { HourlyRequestScreens } from './HourlyRequestScreens';
import { boardQuery } from './queries';
import { SessionScreens } from './SessionScreens';
import { StandingScreens, SuspensionScreen } from './TsoScreens';

interface Line {
  readonly direction: string;
  readonly border: Border;
  readonly terms: IntradayTerms;
}

// No event tells everyone of a nomination or a curtailment, and both change what is free.
const REFETCH_MS = 15_000;
// In the evening, the business is tomorrow's.
const LOOK_AHEAD_MS = 5 * HOUR_MS;

function BoardScreens({
  lines,
  first,
}: {
  readonly lines: readonly Line[];
  readonly first: Line;
}): ReactElement {
  const connection = useConnection();
  const [usualDay] = useState(() => marketDay(connection.clock.now() + LOOK_AHEAD_MS).toString());
  const { chosen, fields } = useDayChoice(
    lines.map(({ direction }) => direction),
    () => usualDay,
  );
  const [view, setView] = useState<View | null>(null);
  const {
    data: board,
    error,
    isLoading,
  } = useQuery({
    ...boardQuery(connection, chosen ?? { direction: '', day: '' }),
    enabled: chosen !== null,
    staleTime: 0,
    refetchInterval: REFETCH_MS,
  });
  const line = lines.find((each) => each.direction === chosen?.direction) ?? first;
  if (board && view) {
    const props = { ...line, board, onBack: () => setView(null) };
    if (view === 'request') return <HourlyRequestScreens {...props} />;
    if (view === 'suspension') return <SuspensionScreen {...props} />;
    const { terms } = line;
    if (terms.procedure === 'sessions') {
      if (view === 'standings') return <StandingScreens {...props} terms={terms} />;
      return <SessionScreens {...props} terms={terms} number={view.session} />;
    }
  }
  return (
    <DayScreen board={board} error={error} onView={setView}>
      {fields}
      {isLoading && <Spinner size="small" label="Fetching that day" />}
    </DayScreen>
  );
}

export function IntradayScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data: borders, error } = useQuery(bordersQuery(useConnection()));
  const screen = { title: 'Intraday', onBack: () => go(MENU) };
  if (!borders) return <Fetching {...screen} error={error} />;
  const lines = borders
    .filter(({ isOwn }) => isOwn || session.user.company.kind === 'participant')
    .flatMap((border) => {
      const terms = readRulebook(border.rulebook).intraday;
      return terms ? directionsOf(border.id).map((direction) => ({ direction, border, terms })) : [];
    });
  const [first] = lines;
  if (first) return <BoardScreens lines={lines} first={first} />;
  return (
    <Screen {...screen}>
      <Hint>
        None of your borders has an intraday procedure.
        {session.user.role === 'operator' && ' Set one up under Borders.'}
      </Hint>
    </Screen>
  );
}

import { useQueries, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { Border } from '../../../shared/api/borders';
import { marketDay } from '../../../shared/calendar/market-time';
import { nominationKindOf } from '../../../shared/nominations/terms';
import { borderOf } from '../../../shared/rulebooks/border';
import { bordersQuery } from '../borders/queries';
import { AUCTIONS, MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { Hint } from '../parts/Layout';
import { Screen } from '../parts/Screen';
import { afresh, rightsQuery } from '../position/queries';
import { DayListScreen } from './DayListScreen';
import { NominateScreen } from './NominateScreen';
import { deadlinesQuery, takesNominations } from './queries';

const TITLE = 'Nominations';

function TraderScreens({ borders }: { readonly borders: readonly Border[] }): ReactElement {
  const connection = useConnection();
  const { go } = useWorkspace();
  const [now] = useState(() => connection.clock.now());
  const [isListing, setListing] = useState(false);
  const { data, error } = useQuery(rightsQuery(connection, { from: marketDay(now).toString() }));
  const deadlines = useQueries({ queries: borders.map(({ id }) => afresh(deadlinesQuery(connection, id))) });
  if (isListing) return <DayListScreen borders={[]} onBack={() => setListing(false)} />;
  if (!data || deadlines.some((each) => !each.data)) {
    const failure = error ?? deadlines.find((each) => each.error)?.error ?? null;
    return <Fetching title={TITLE} error={failure} onBack={() => go(MENU)} />;
  }

  // For each right, the first of its days that is still open.
  const upcoming = data
    .flatMap(({ direction, startsAt, endsAt, ...right }) => {
      const { next = [] } = deadlines[borders.findIndex(({ id }) => id === borderOf(direction))]?.data ?? {};
      const open = next.find(({ kind }) => kind === nominationKindOf(right.class));
      if (!open) return [];
      const [first, end] = [startsAt, endsAt].map((instant) => marketDay(Date.parse(instant)).toString());
      const day = [open.day, first].sort()[1] ?? '';
      return day < (end ?? '') ? { direction, day } : [];
    })
    .sort((first, second) => first.day.localeCompare(second.day));
  if (upcoming.length > 0) return <NominateScreen upcoming={upcoming} onList={() => setListing(true)} />;
  return (
    <Screen
      title={TITLE}
      onBack={() => go(MENU)}
      actions={
        <>
          <Action onClick={() => go(AUCTIONS)}>Show the auctions</Action>
          <Action isSecondary onClick={() => setListing(true)}>
            See earlier nominations
          </Action>
        </>
      }
    >
      <Hint>
        Your company has no right that can still be nominated. Rights come from auctions and transfers.
      </Hint>
    </Screen>
  );
}

export function NominationScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const { data, error } = useQuery(bordersQuery(useConnection()));
  const onBack = (): void => go(MENU);
  if (!data) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const borders = data.filter(takesNominations);
  if (session.user.role === 'trader') return <TraderScreens borders={borders} />;
  return <DayListScreen borders={borders.filter(({ isOwn }) => isOwn)} onBack={onBack} />;
}

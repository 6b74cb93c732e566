import { Badge, Spinner } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { timeLabel } from '../../../shared/calendar/market-time';
import { kindTitle } from '../../../shared/guards/standing';
import { counted } from '../../wording';
import { AUCTIONS, MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { standingListQuery } from './queries';
import { StandingScreen } from './StandingScreen';

export function StandingScreens(): ReactElement {
  const { go } = useWorkspace();
  const { data: ladders, error, isPending } = useQuery(standingListQuery(useConnection()));
  const [shownId, setShownId] = useState<string | null>(null);
  const shown = ladders?.find(({ id }) => id === shownId);
  if (shown) return <StandingScreen entry={shown} onClose={() => setShownId(null)} />;
  return (
    <Screen
      title="Standing ladders"
      onBack={() => go(MENU)}
      actions={<Action onClick={() => go(AUCTIONS)}>Show the auctions</Action>}
    >
      <ErrorNotice error={error} />
      {isPending && <Spinner size="small" label="Fetching the standing ladders" />}
      {ladders?.length === 0 && <Notice intent="info">Your company has no standing ladder.</Notice>}
      <Rows
        label="Standing ladders"
        items={ladders ?? []}
        row={(ladder) => ({
          title: kindTitle(ladder),
          aside: ladder.isPaused ? <Badge color="warning">Paused</Badge> : counted(ladder.bidCount, 'bid'),
          detail: `Set by ${ladder.setBy.name} on ${timeLabel(Date.parse(ladder.setAt))}`,
          onClick: () => setShownId(ladder.id),
        })}
      />
      <Hint>
        The server submits each when an auction of its kind opens, and a notice says how that went. To make or
        change one, a trader fills an auction&apos;s ladder sheet and chooses Standing ladder.
      </Hint>
    </Screen>
  );
}

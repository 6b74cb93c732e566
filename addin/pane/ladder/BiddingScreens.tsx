import { useEffect, useState, type ReactElement } from 'react';
import type { ServerSide } from '../../sheets/ladder/assess';
import { AuctionBacktest } from '../backtest/entrances';
import { BuilderScreen } from '../builder/BuilderScreen';
import { useStore, useWorkspace } from '../context';
import { RivalsScreen } from '../rivals/RivalsScreen';
import { MakeStandingScreen } from '../standing/MakeStandingScreen';
import { SubmitScreens } from '../submit/SubmitScreens';
import { LadderScreen } from './LadderScreen';
import { LoadBidsScreen } from './LoadBidsScreen';
import { StartScreen } from './StartScreen';
import type { Task } from './task';

interface Props {
  readonly server: ServerSide;
  /** What to show instead, once the auction has cleared. */
  readonly afterClearing: ReactElement | null;
}

/** A trader's screens for one auction. */
export function BiddingScreens({ server, afterClearing }: Props): ReactElement {
  const { desk } = useWorkspace();
  const { auction } = server;
  const sheets = desk.sheetsOf(auction);
  const view = useStore(sheets.view);
  const [task, setTask] = useState<Task>({ name: 'ladder' });
  const close = (): void => setTask({ name: 'ladder' });

  useEffect(() => {
    desk.setShown(auction.id);
    return () => desk.setShown(null);
  }, [desk, auction.id]);
  useEffect(() => sheets.follow(server), [sheets, server]);

  const props = { server, sheets, onClose: close };
  if (task.name === 'submit' || task.name === 'withdraw') {
    const reviewed = task.name === 'submit' ? task.reviewed : null;
    return <SubmitScreens {...props} reviewed={reviewed} afterClearing={afterClearing} />;
  }
  if (afterClearing) return afterClearing;
  if (view.state === 'no-sheet') return <StartScreen server={server} sheets={sheets} onTask={setTask} />;
  if (task.name === 'backtest') return <AuctionBacktest {...props} />;
  if (view.state === 'read' && task.name === 'builder')
    return <BuilderScreen {...props} assessment={view.assessment} />;
  if (view.state === 'read' && task.name === 'rivals')
    return (
      <RivalsScreen {...props} assessment={view.assessment} onFile={() => setTask({ name: 'load-rivals' })} />
    );
  if (view.state === 'read' && (task.name === 'load-ladder' || task.name === 'load-rivals')) {
    const purpose = task.name === 'load-ladder' ? 'ladder' : 'rivals';
    return <LoadBidsScreen {...props} purpose={purpose} assessment={view.assessment} />;
  }
  if (view.state === 'read' && task.name === 'standing')
    return <MakeStandingScreen {...props} assessment={view.assessment} />;
  return <LadderScreen server={server} sheets={sheets} view={view} onTask={setTask} />;
}

import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { bordersQuery } from '../borders/queries';
import { MENU, useConnection, useWorkspace } from '../context';
import { Fetching } from '../parts/Fetching';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { AuctionFilesScreen, RightsFileScreen } from './SaveScreens';
import { SendScreen } from './SendScreen';

const TITLE = 'ENTSO-E documents';
const TASKS = {
  send: { title: 'Send a document', detail: 'Submit bids or nominate with an XML file' },
  auction: { title: "An auction's documents", detail: 'Its specification and results' },
  rights: { title: 'Rights document', detail: 'What your company holds, hour by hour' },
};
type Task = keyof typeof TASKS;

export function DocumentScreens(): ReactElement {
  const { session, go } = useWorkspace();
  const borders = useQuery(bordersQuery(useConnection()));
  const [task, setTask] = useState<Task | null>(null);
  const onBack = (): void => setTask(null);
  if (task === 'send') return <SendScreen onBack={onBack} />;
  if (task) {
    if (!borders.data) return <Fetching title={TITLE} error={borders.error} onBack={onBack} />;
    const Chosen = task === 'auction' ? AuctionFilesScreen : RightsFileScreen;
    return <Chosen borderIds={borders.data.map(({ id }) => id)} onBack={onBack} />;
  }
  const { role, company } = session.user;
  const isFor: Record<Task, boolean> = {
    send: role === 'trader',
    auction: true,
    rights: company.kind === 'participant',
  };
  const tasks = (Object.keys(TASKS) as Task[]).filter((name) => isFor[name]);
  return (
    <Screen title={TITLE} onBack={() => go(MENU)}>
      <Rows
        label="Documents"
        items={tasks}
        row={(name) => ({ ...TASKS[name], onClick: () => setTask(name) })}
      />
    </Screen>
  );
}

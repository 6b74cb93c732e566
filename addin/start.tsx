import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createCellFunctions } from './functions/catalogue';
import { App } from './pane/App';
import { HostContext } from './pane/context';
import { Connection } from './sync/connection';
import type { Host } from './workbook/host';
import { OpenWorkbook } from './sheets/desk/open-workbook';

export function startAddin(host: Host): void {
  const connection = new Connection(window.location.origin, host.storage);
  const workbook = new OpenWorkbook(host);
  host.registerFunctions(
    createCellFunctions({ connection: () => connection, dateSystem: () => workbook.dateSystem() }),
  );

  const follow = (): void => {
    const session = connection.session.get();
    workbook.openFor(
      session && { serverId: session.server.id, userId: session.user.id, companyId: session.user.company.id },
    );
  };
  connection.session.subscribe(follow);
  follow();

  createRoot(host.paneElement).render(
    <StrictMode>
      <HostContext value={host}>
        <App host={host} connection={connection} workbook={workbook} />
      </HostContext>
    </StrictMode>,
  );
}

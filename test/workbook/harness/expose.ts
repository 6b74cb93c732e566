import { FunctionError } from '../../../addin/workbook/cell-function';
import type { Host } from '../../../addin/workbook/host';
import type { WorkbookEvent } from '../../../addin/workbook/workbook';
import { streams, testFunctions } from './functions';

async function start(createHost: (root: HTMLElement) => Promise<Host>) {
  const host = await createHost(document.getElementById('root')!);
  host.registerFunctions(testFunctions);
  const workbook = await host.openWorkbook({ serverId: 'server', userId: 'user' });
  const events: WorkbookEvent[] = [];
  const schemes: string[] = [];
  workbook.subscribe((event) => events.push(event));
  host.onColorSchemeChange(() => schemes.push(host.colorScheme()));
  return { host, workbook, events, schemes, streams, FunctionError };
}

export type Harness = Awaited<ReturnType<typeof start>>;

/** Starts a host as the add-in does, and leaves it on the page for a test to drive. */
export function expose(createHost: (root: HTMLElement) => Promise<Host>): void {
  const harness = start(createHost);
  harness.catch(() => undefined);
  Object.assign(window, { harness });
}

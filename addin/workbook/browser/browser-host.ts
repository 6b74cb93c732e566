import type { CellFunction } from '../cell-function';
import { downloadHere } from '../download';
import type { Host, WorkbookOwner } from '../host';
import { privateStorage } from '../private-storage';
import { commitCellEdit } from './cell-edit';
import { errorExplanation, registerCellFunctions } from './cell-functions';
import { onChange } from './changes';
import { shareKeyboard } from './keyboard';
import { OpenDocument } from './open-document';
import { createPageFrame, type PageFrame } from './page-frame';
import { signInByPopup } from './sign-in-popup';
import { Streams } from './streams';
import { firstDrawn, startSpreadsheet, type Spreadsheet } from './univer';
import { UniverWorkbook } from './univer-workbook';

function explainErrors(spreadsheet: Spreadsheet, frame: PageFrame): void {
  const { api } = spreadsheet;
  const explain = (): void => queueMicrotask(() => frame.showNote(errorExplanation(spreadsheet)));
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id.startsWith('sheet.operation.')) explain();
  });
  onChange(spreadsheet, explain);
}

function saveOnLeaving(spreadsheet: Spreadsheet, current: () => OpenDocument | undefined): void {
  document.addEventListener('visibilitychange', () => void current()?.saveNow());
  window.addEventListener('beforeunload', (event) => {
    commitCellEdit(spreadsheet);
    void current()?.saveNow();
    // The browser's question gives a save the time to finish, or the user the chance to stay if it cannot.
    if (current()?.hasUnsavedChanges) event.preventDefault();
  });
}

function createHost(root: HTMLElement): Host {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const frame = createPageFrame(root);
  const spreadsheet = startSpreadsheet(frame.grid, dark.matches);
  const streams = new Streams(spreadsheet);
  let functions: readonly CellFunction[] = [];
  let current: { document: OpenDocument; workbook: UniverWorkbook } | undefined;
  let lastOpening: Promise<unknown> = Promise.resolve();

  dark.addEventListener('change', () => spreadsheet.api.toggleDarkMode(dark.matches));
  shareKeyboard(spreadsheet, frame);
  explainErrors(spreadsheet, frame);
  saveOnLeaving(spreadsheet, () => current?.document);

  async function swapWorkbook(owner: WorkbookOwner | null): Promise<UniverWorkbook> {
    const previous = current;
    previous?.workbook.dispose();
    await previous?.document.close();
    const document = await OpenDocument.open(spreadsheet, frame, owner, () => {
      if (previous) spreadsheet.api.disposeUnit(previous.document.workbook.getId());
      streams.endAll();
      frame.showNote(null);
    });
    // Univer has no formula engine until it has a workbook, and calculates nothing until this turn is over.
    if (!previous) registerCellFunctions(spreadsheet, functions, streams);
    const workbook = new UniverWorkbook(spreadsheet, document);
    current = { document, workbook };
    await firstDrawn(spreadsheet);
    return workbook;
  }

  return {
    kind: 'browser',
    paneElement: frame.pane,
    // For each tab, so that two tabs can be two users.
    storage: privateStorage(() => sessionStorage, 'tieline.'),
    colorScheme: () => (dark.matches ? 'dark' : 'light'),
    onColorSchemeChange(listener) {
      dark.addEventListener('change', listener);
      return () => dark.removeEventListener('change', listener);
    },
    download: downloadHere,
    visitIdentityProvider: signInByPopup,
    registerFunctions(declared) {
      functions = declared;
    },
    openWorkbook(owner) {
      const opening = lastOpening.then(() => swapWorkbook(owner));
      lastOpening = opening.catch(() => undefined);
      return opening;
    },
  };
}

/** Fills `root` with the spreadsheet and, beside it, the element for the pane. */
export function createBrowserHost(root: HTMLElement): Promise<Host> {
  return Promise.resolve(root).then(createHost);
}

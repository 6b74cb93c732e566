import { downloadHere } from '../download';
import type { ColorScheme, Host } from '../host';
import { privateStorage } from '../private-storage';
import { associateFunctions } from './associate-functions';
import { followCoAuthors } from './document-state';
import { ExcelWorkbook } from './excel-workbook';
import { signInByDialog } from './sign-in-dialog';

const READY_TIMEOUT_MS = 20_000;
const THEME_POLL_MS = 2_000;

const NOT_LOADED =
  'Office.js did not load. Check that this computer can reach appsforoffice.microsoft.com, then reload the pane.';

/** `Office.onReady` never settles when only a part of office.js arrives. */
function officeReady(): Promise<{ host: Office.HostType | null }> {
  return new Promise((resolve, reject) => {
    if (typeof Office === 'undefined') throw new Error(NOT_LOADED);
    setTimeout(() => reject(new Error(NOT_LOADED)), READY_TIMEOUT_MS);
    Office.onReady().then(resolve, reject);
  });
}

/** From the background colour, because older versions have no `isDarkTheme` and some have no theme. */
function colorScheme(): ColorScheme {
  const theme = Office.context.officeTheme as Partial<Office.OfficeTheme> | undefined;
  const green = /^#?..(..)..$/.exec(theme?.bodyBackgroundColor ?? '')?.[1] ?? 'ff';
  return parseInt(green, 16) < 0x80 ? 'dark' : 'light';
}

/** Only Outlook has an event for this. */
function onColorSchemeChange(listener: () => void): () => void {
  let last = colorScheme();
  const timer = setInterval(() => {
    if (colorScheme() === last) return;
    last = colorScheme();
    listener();
  }, THEME_POLL_MS);
  return () => clearInterval(timer);
}

/** The webviews of desktop Excel do not save files reliably. Excel on the web lacks this API, and is in a browser. */
function download(url: string): void {
  if (Office.context.requirements.isSetSupported('OpenBrowserWindowApi', '1.1'))
    Office.context.ui.openBrowserWindow(url);
  else downloadHere(url);
}

/** Rejects with an error whose message is for the user. */
export async function createExcelHost(paneElement: HTMLElement): Promise<Host> {
  const { host } = await officeReady();
  if (host !== Office.HostType.Excel) {
    throw new Error(
      'This page is the pane of an Excel add-in. Open it from Excel, or go to /workbook instead.',
    );
  }
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.12')) {
    throw new Error(
      'This Excel is too old for Tieline. Use Excel 2021 or later, Microsoft 365, or /workbook in a browser.',
    );
  }
  // Undefined on Windows, where storage is not partitioned.
  const partition = (Office.context.partitionKey as string | undefined) ?? '';
  followCoAuthors();
  const workbook = new ExcelWorkbook();
  return {
    kind: 'excel',
    paneElement,
    storage: privateStorage(() => localStorage, `${partition}tieline.`),
    colorScheme,
    onColorSchemeChange,
    download,
    visitIdentityProvider: signInByDialog,
    registerFunctions: associateFunctions,
    openWorkbook: () => Promise.resolve(workbook),
  };
}

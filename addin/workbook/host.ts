import type { CellFunction } from './cell-function';
import type { Workbook } from './workbook';

export type ColorScheme = 'light' | 'dark';

/** Text by key, private to this user's browser or Office profile. It never throws: blocked storage falls back to memory. */
export interface PrivateStorage {
  get(key: string): string | null;
  set(key: string, value: string | null): void;
}

/** Whose workbook it is. Excel has one open workbook whoever signs in; the browser keeps one for each owner. */
export interface WorkbookOwner {
  readonly serverId: string;
  readonly userId: string;
}

/** Where the add-in runs: in Excel, or beside a spreadsheet in the browser. */
export interface Host {
  readonly kind: 'excel' | 'browser';
  readonly paneElement: HTMLElement;
  readonly storage: PrivateStorage;
  colorScheme(): ColorScheme;
  /** Returns the function that unsubscribes. */
  onColorSchemeChange(listener: () => void): () => void;
  /** Has the user's browser save the file at this address, which must need no token. */
  download(url: string): void;
  /**
   * Opens a window for the sign-in with this `state`, and resolves to the address to which the identity provider sends
   * the user back. Call it from a click. It rejects with a message for the user.
   */
  visitIdentityProvider(state: Promise<string>, signal: AbortSignal): Promise<string>;
  /** Called once, before any workbook is opened. */
  registerFunctions(functions: readonly CellFunction[]): void;
  /** With `null`, for someone who is not signed in. A workbook opened earlier must no longer be used. */
  openWorkbook(owner: WorkbookOwner | null): Promise<Workbook>;
}

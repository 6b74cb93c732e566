import type { FWorkbook } from '@univerjs/preset-sheets-core';
import { generateRandomId, type IDisposable } from '@univerjs/presets';
import type { WorkbookOwner } from '../host';
import { WorkbookError } from '../workbook';
import { Autosave } from './autosave';
import { commitCellEdit } from './cell-edit';
import { onChange } from './changes';
import type { PageFrame } from './page-frame';
import type { Spreadsheet } from './univer';
import { welcomeContent } from './welcome';
import { openStoredWorkbook, type StoredWorkbook } from './workbook-store';

const TAKEN_OVER = 'This workbook is now open in another tab, so it cannot be used in this one.';

function notSaved(failure: unknown): string {
  const isFull = failure instanceof DOMException && failure.name === 'QuotaExceededError';
  const detail = failure instanceof Error ? failure.message.replace(/\.$/, '') : String(failure);
  return (
    `This workbook is not being saved. ${isFull ? 'The browser’s storage is full' : detail}. ` +
    'Your changes last only while this tab is open, so copy what you need. Submitted bids are safe on the server.'
  );
}

/** One owner's workbook, from the moment that it is shown until another takes its place, and its storage. */
export class OpenDocument {
  readonly workbook: FWorkbook;
  readonly #state: Map<string, string>;
  readonly #autosave: Autosave | null;
  readonly #listeners: IDisposable[];
  #refusal: WorkbookError | null = null;

  /** `beforeShowing` clears the grid: it is called once the stored workbook is at hand. */
  static async open(
    spreadsheet: Spreadsheet,
    frame: PageFrame,
    owner: WorkbookOwner | null,
    beforeShowing: () => void,
  ): Promise<OpenDocument> {
    // A workbook that cannot be read is never overwritten: the user gets a blank one that is not saved.
    const stored =
      owner &&
      (await openStoredWorkbook(owner, () => document.#yieldToOtherTab()).catch(
        (error: unknown): StoredWorkbook => {
          const failure = error instanceof Error ? error : new Error(String(error));
          return { content: null, save: () => Promise.reject(failure), close: () => undefined };
        },
      ));
    beforeShowing();
    const document = new OpenDocument(spreadsheet, frame, stored);
    return document;
  }

  private constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly frame: PageFrame,
    private readonly stored: StoredWorkbook | null,
  ) {
    const { snapshot, state, activeSheetId } = stored?.content ?? welcomeContent(stored !== null);
    // A new id each time keeps a late result of the last workbook's formulas out of this one.
    this.workbook = spreadsheet.api.createWorkbook({ ...snapshot, id: generateRandomId() });
    const lastShown = activeSheetId && this.workbook.getSheetBySheetId(activeSheetId);
    if (lastShown) this.workbook.setActiveSheet(lastShown);
    this.#state = new Map(state);
    this.#autosave =
      stored &&
      new Autosave(
        () =>
          stored.save({
            snapshot: this.workbook.save(),
            activeSheetId: this.workbook.getActiveSheet().getSheetId(),
            state: this.#state,
          }),
        (failure) => {
          if (!this.#refusal) frame.showProblem(failure === null ? null : notSaved(failure));
        },
      );
    frame.showProblem(null);
    frame.grid.inert = false;
    this.#listeners = [
      onChange(spreadsheet, ({ unitId, calculated }) => {
        if (unitId === this.workbook.getId() && !calculated) this.#autosave?.noteChange();
      }),
      spreadsheet.api.addEvent(spreadsheet.api.Event.ActiveSheetChanged, () => this.#autosave?.noteChange()),
    ];
    // Shows at once, and not at the first bid, whether saving works.
    if (!stored?.content) this.#autosave?.noteChange();
  }

  get hasUnsavedChanges(): boolean {
    return !this.#refusal && this.#autosave?.hasUnsavedChanges === true;
  }

  assertUsable(): void {
    if (this.#refusal) throw this.#refusal;
  }

  loadState(key: string): unknown {
    return JSON.parse(this.#state.get(key) ?? 'null');
  }

  /** If storage fails, the value is still there for as long as the tab is open. */
  async saveState(key: string, value: unknown): Promise<void> {
    this.#state.set(key, JSON.stringify(value ?? null));
    this.#autosave?.noteChange();
    if (!(await this.saveNow())) {
      throw new WorkbookError(
        'storage-failed',
        'The browser could not save the workbook. Keep this tab open, and free or allow its storage.',
      );
    }
  }

  async saveNow(): Promise<boolean> {
    return this.#refusal !== null || ((await this.#autosave?.flush()) ?? true);
  }

  async close(): Promise<void> {
    commitCellEdit(this.spreadsheet);
    this.frame.grid.inert = true;
    const saving = this.saveNow();
    this.#refuse('This workbook has been closed. Reload the page.');
    await saving;
    this.stored?.close();
  }

  #refuse(message: string): void {
    this.#refusal = new WorkbookError('read-only', message);
    for (const listener of this.#listeners) listener.dispose();
  }

  /** Reading is refused too: a ladder must not be submitted from a copy that has since moved on. */
  #yieldToOtherTab(): void {
    if (this.#refusal) return;
    const lost = this.hasUnsavedChanges ? ' The last changes made here did not reach that tab.' : '';
    this.#refuse(`${TAKEN_OVER} Reload the page to use it here.`);
    this.frame.grid.inert = true;
    this.frame.showProblem(TAKEN_OVER + lost, { label: 'Use it here', run: () => location.reload() });
  }
}

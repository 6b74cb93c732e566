import type { Auction } from '../../../shared/api/auctions';
import type { BookLadder } from '../../../shared/api/results';
import { cellText, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { Store } from '../../store';
import { errorMessage } from '../../wording';
import { cellAddress } from '../../workbook/address';
import { WorkbookError, type Position, type SheetId, type Workbook } from '../../workbook/workbook';
import type { Links } from '../desk/links';
import type { Registers } from '../parts/registers';
import { bookRegister, totalsRegister, WHAT_IF } from './layout';
import { reviewBook, type BookReview } from './review';

export interface BookView {
  readonly review?: BookReview;
  /** From 0 to 1, while the sheet is being written. */
  readonly progress?: number;
  readonly problem?: string;
}

// Room for rows and columns that the user inserts before the cell.
const TITLE_BLOCK = { row: 0, column: 0, rows: 20, columns: 6 };

/** The bid book of one closed auction, and its totals, as sheets that follow their what-if cell. */
export class BookSheets {
  readonly view = new Store<BookView>({});
  #source: { auction: Auction; ladders: readonly BookLadder[] } | null = null;
  /** What the sheets were last filled from. */
  #shown: { source: unknown; whatIf: string } | null = null;
  #jobs: Promise<void> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    private readonly links: Links,
    private readonly registers: Registers,
  ) {}

  /** Adds the sheets that are not there, and shows the book. */
  open(auction: Auction, ladders: readonly BookLadder[]): Promise<void> {
    this.#source = { auction, ladders };
    return this.#enqueue(async () => {
      const sheetId = await this.#sheetId(auction);
      await this.#update(sheetId, true);
      await this.registers.show(`book ${auction.id}`);
    });
  }

  follow(auction: Auction, ladders: readonly BookLadder[]): void {
    if (this.#source?.ladders !== ladders || this.#source.auction.status !== auction.status)
      this.#source = { auction, ladders };
    this.refresh();
  }

  refresh(): void {
    void this.#enqueue(async () => {
      const sheetId = this.#source && (await this.#sheetId(this.#source.auction));
      if (sheetId) await this.#update(sheetId, false);
    });
  }

  #enqueue(job: () => Promise<void>): Promise<void> {
    return (this.#jobs = this.#jobs.then(job).catch((error: unknown) => {
      if (error instanceof WorkbookError && error.code === 'sheet-missing') return;
      this.view.set({ review: this.view.get().review, problem: errorMessage(error) });
    }));
  }

  async #sheetId(auction: Auction): Promise<SheetId | undefined> {
    const sheetId = this.links.find(auction.id)?.bookSheetId;
    return (await this.workbook.sheets()).find(({ id }) => id === sheetId)?.id;
  }

  async #whatIf(sheetId: SheetId | undefined): Promise<{ cell: Cell; position?: Position }> {
    const cells = sheetId === undefined ? [] : await this.workbook.readArea(sheetId, TITLE_BLOCK);
    const row = cells.findIndex((line) => line.includes(WHAT_IF));
    if (row < 0) return { cell: null };
    const column = (cells[row]?.indexOf(WHAT_IF) ?? 0) + 1;
    return { cell: cells[row]?.[column] ?? null, position: { row, column } };
  }

  async #update(sheetId: SheetId | undefined, isOpening: boolean): Promise<void> {
    const source = this.#source;
    const { cell, position } = await this.#whatIf(sheetId);
    const whatIf = cellText(cell);
    if (!source || (!isOpening && this.#shown?.source === source && this.#shown.whatIf === whatIf)) return;
    this.#shown = { source, whatIf };
    const { auction, ladders } = source;
    let review: BookReview;
    let problem: string | undefined;
    try {
      review = reviewBook(auction, ladders, cell);
    } catch (error) {
      if (!(error instanceof InputError) || !position) throw error;
      review = reviewBook(auction, ladders);
      problem = `Cell ${cellAddress(position)}: ${error.message}. Meanwhile the book is cleared on the published offer.`;
    }

    this.view.set({ review, problem, progress: 0 });
    const book = bookRegister(review);
    // Once the sheet is there, the what-if cell is the user's.
    const facts = book.facts.filter(({ isInput }) => !isInput || sheetId === undefined);
    const bookSheetId = await this.registers.fill(`book ${auction.id}`, { ...book, facts }, (done, total) =>
      this.view.set({ review, problem, progress: done / total }),
    );
    if (bookSheetId !== sheetId) await this.links.change(auction, { bookSheetId });
    const totalsKey = `totals ${auction.id}`;
    if (isOpening || (await this.registers.read(totalsKey)))
      await this.registers.fill(totalsKey, totalsRegister(review));
    if (position && sheetId !== undefined) {
      await this.workbook.markFaults(
        sheetId,
        [{ ...position, rows: 1, columns: 1 }],
        problem ? [position] : [],
      );
    }
    this.view.set({ review, problem });
  }
}

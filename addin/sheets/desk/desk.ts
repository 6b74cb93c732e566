import type { Auction } from '../../../shared/api/auctions';
import { Store } from '../../store';
import type { SheetId, Workbook } from '../../workbook/workbook';
import { AuctionSheets } from './auction-sheets';
import { BookSheets } from '../bid-book/book-sheets';
import { Links, sheetIdsOf, type LinkOwner } from './links';
import { Registers } from '../parts/registers';

// Long enough to make one job of a paste, short enough to feel immediate.
const SETTLE_MS = 120;

/** One company's auctions in one workbook. It keeps the sheets that the user is looking at up to date. */
export class Desk {
  /** The auction that the active sheet belongs to. */
  readonly activeAuctionId = new Store<string | null>(null);
  readonly isWaitingForEdit = new Store(false);
  readonly #sheets = new Map<string, AuctionSheets>();
  readonly #books = new Map<string, BookSheets>();
  readonly #unsubscribe: () => void;
  #shownAuctionId: string | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    readonly workbook: Workbook,
    readonly links: Links,
    readonly registers: Registers,
  ) {
    this.#unsubscribe = workbook.subscribe((event) => {
      if (event.type === 'activated') this.#activate(event.sheetId);
      if (event.type === 'waiting-for-edit') this.isWaitingForEdit.set(event.waiting);
      // Not put off by later changes, so that a live price feed cannot hold it up for good.
      else this.#timer ??= setTimeout(() => this.#refresh(), SETTLE_MS);
    });
  }

  static async open(workbook: Workbook, owner: LinkOwner): Promise<Desk> {
    const [links, activeSheetId] = await Promise.all([Links.open(workbook, owner), workbook.activeSheetId()]);
    const desk = new Desk(workbook, links, new Registers(workbook, owner));
    desk.#activate(activeSheetId);
    return desk;
  }

  sheetsOf(auction: Auction): AuctionSheets {
    const sheets = this.#sheets.get(auction.id) ?? new AuctionSheets(this.workbook, this.links, auction);
    this.#sheets.set(auction.id, sheets);
    return sheets;
  }

  bookOf(auctionId: string): BookSheets {
    const book = this.#books.get(auctionId) ?? new BookSheets(this.workbook, this.links, this.registers);
    this.#books.set(auctionId, book);
    return book;
  }

  /** The auction in the pane is kept up to date too, as its formulas may rest on any other sheet. */
  setShown(auctionId: string | null): void {
    this.#shownAuctionId = auctionId;
    this.#refresh();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe();
  }

  #activate(sheetId: SheetId): void {
    const link = this.links.own.get().find((candidate) => sheetIdsOf(candidate).includes(sheetId));
    this.activeAuctionId.set(link?.auction.id ?? null);
  }

  #refresh(): void {
    this.#timer = undefined;
    this.#books.get(this.activeAuctionId.get() ?? '')?.refresh();
    for (const id of [this.activeAuctionId.get(), this.#shownAuctionId])
      this.#sheets.get(id ?? '')?.refresh();
  }
}

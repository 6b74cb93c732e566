import type { Auction } from '../../../shared/api/auctions';
import { fromApiBid, type Ladder, type Receipt } from '../../../shared/api/ladders';
import type { Award, Result } from '../../../shared/api/results';
import type { Bid } from '../../../shared/auction/bid';
import { specify } from '../../../shared/auction/specification';
import { isFromStanding } from '../../../shared/guards/standing';
import { Store } from '../../store';
import { errorMessage } from '../../wording';
import {
  WorkbookError,
  type Position,
  type Progress,
  type SheetContent,
  type SheetId,
  type Workbook,
} from '../../workbook/workbook';
import { toBlocks, type Entry } from '../parts/changes';
import { loadReceipt, saveReceipt } from './kept-receipts';
import {
  assess,
  isInStep,
  isPastGate,
  type Assessment,
  type Refusal,
  type ServerSide,
} from '../ladder/assess';
import { addSteps, fillEntries, stepsNeeded, type FillScope } from '../ladder/fill';
import { ladderLayout } from '../ladder/layout';
import { Painter } from '../ladder/paint';
import { readLadderTable, type LadderTable } from '../ladder/read';
import type { Link, Links } from './links';
import { resultLayout, voidResult } from '../result/layout';
import { readRivals, rivalEntries, rivalsLayout, type RivalSource } from '../rivals/layout';

export type LadderView =
  | { readonly state: 'reading' | 'no-sheet' }
  | { readonly state: 'unreadable'; readonly message: string }
  /** `unwritten` says why the sheet does not show it. The ladder can be submitted all the same. */
  | { readonly state: 'read'; readonly assessment: Assessment; readonly unwritten?: string };

/** The sheets of one auction. Work on them is done one job at a time, each from a fresh reading. */
export class AuctionSheets {
  readonly view = new Store<LadderView>({ state: 'reading' });
  readonly #painter: Painter;
  #server: ServerSide;
  #jobs: Promise<unknown> = Promise.resolve();
  #isRefreshQueued = false;
  #hasReceipt = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly links: Links,
    auction: Auction,
  ) {
    this.#painter = new Painter(workbook);
    this.#server = { auction };
  }

  get link(): Link | undefined {
    return this.links.find(this.#server.auction.id);
  }

  changeLink(changes: Parameters<Links['change']>[1]): Promise<void> {
    return this.links.change(this.#server.auction, changes);
  }

  /** What Verify will hold the result against. */
  keepReceipt(receipt: Receipt): Promise<void> {
    this.#hasReceipt = true;
    return saveReceipt(this.workbook, this.links.owner, receipt);
  }

  follow(server: Omit<ServerSide, 'refusal' | 'lostVersion'>): void {
    // A refusal for being late no longer holds once the gate has moved.
    const isSameGate = server.auction.closesAt === this.#server.auction.closesAt;
    this.#server = { ...server, refusal: isSameGate ? this.#server.refusal : undefined };
    this.refresh();
  }

  setRefusal(refusal: Refusal | undefined): void {
    this.#server = { ...this.#server, refusal };
    this.refresh();
  }

  /** Reads, checks and previews the ladder, and writes the outcome beside it. It never submits. */
  refresh(): void {
    if (this.#isRefreshQueued) return;
    this.#isRefreshQueued = true;
    void this.#enqueue(() => {
      this.#isRefreshQueued = false;
      return this.#refresh();
    });
  }

  /** The ladder as it stands once every formula is calculated: what a submission is made from. */
  readForSubmission(): Promise<Assessment> {
    return this.#enqueue(async () => {
      await this.workbook.calculate();
      const assessment = await this.#assess(await this.#readLadder());
      this.view.set({ state: 'read', assessment });
      return assessment;
    });
  }

  /** Adds the ladder sheet, with any bids that bind already, and the rivals' sheet if there is none. */
  create(ladder: Ladder, rivals: RivalSource, onProgress?: Progress): Promise<void> {
    return this.#enqueue(async () => {
      const { id } = await this.workbook.addSheet(ladderLayout(this.#server.auction));
      await this.changeLink({ ladderSheetId: id, baseVersion: ladder.version });
      await this.#fill(ladder.bids.map(fromApiBid), 'all');
      if (!(await this.#read(this.link?.rivalsSheetId))) await this.#addRivals(rivals, onProgress);
      const { table, steps } = await this.#readLadder();
      await this.workbook.show(id, { row: table.headerRow + 1, column: steps[0]?.mw ?? 0 });
      await this.#refresh();
    });
  }

  /** Overwrites the user's cells, so ask first. */
  fill(bids: readonly Bid[], scope: FillScope): Promise<void> {
    return this.#enqueue(async () => {
      await this.#fill(bids, scope);
      await this.#refresh();
    });
  }

  addStep(): Promise<void> {
    return this.#enqueue(async () => {
      await addSteps(this.workbook, specify(this.#server.auction), await this.#readLadder(), 1);
    });
  }

  /** Overwrites the user's cells, so ask first. */
  loadRivals(source: RivalSource, onProgress?: Progress): Promise<void> {
    return this.#enqueue(async () => {
      const content = await this.#read(this.link?.rivalsSheetId);
      if (content)
        await this.#write(content, rivalEntries(content, specify(this.#server.auction), source), onProgress);
      else await this.#addRivals(source, onProgress);
      await this.#refresh();
    });
  }

  async show(sheet: 'ladderSheetId' | 'rivalsSheetId', cell?: Position): Promise<void> {
    const sheetId = this.link?.[sheet];
    if (sheetId !== undefined) await this.workbook.show(sheetId, cell);
  }

  /**
   * Adds the result sheet unless it is there, and shows it. `reduction` says what maintenance takes off. The caller
   * words it, which keeps the billing rules out of the pane's first load.
   */
  showResult(result: Result, award: Award, reduction?: string): Promise<void> {
    return this.#enqueue(async () => {
      const existing = (await this.workbook.sheets()).find(({ id }) => id === this.link?.resultSheetId);
      await this.workbook.show(existing?.id ?? (await this.#addResult(result, award, reduction)));
    });
  }

  #enqueue<T>(job: () => Promise<T>): Promise<T> {
    const done = this.#jobs.then(job);
    this.#jobs = done.catch(() => undefined);
    return done;
  }

  async #read(sheetId: SheetId | undefined): Promise<SheetContent | null> {
    return sheetId === undefined ? null : this.workbook.read(sheetId);
  }

  async #readLadder(): Promise<LadderTable> {
    const content = await this.#read(this.link?.ladderSheetId);
    if (!content)
      throw new WorkbookError('sheet-missing', 'The ladder sheet has been deleted. Create it again.');
    return readLadderTable(content, specify(this.#server.auction));
  }

  async #assess(sheet: LadderTable): Promise<Assessment> {
    const rivals = await this.#read(this.link?.rivalsSheetId);
    const lostVersion = await this.#lostVersion();
    const specification = specify(this.#server.auction);
    return assess(specification, sheet, readRivals(rivals, specification), { ...this.#server, lostVersion });
  }

  async #lostVersion(): Promise<number | undefined> {
    const { auction, ladder, restoredAt } = this.#server;
    const baseVersion = this.link?.baseVersion ?? 0;
    if (!ladder || restoredAt === undefined || ladder.version >= baseVersion) return undefined;
    // Just after a submission the sheet is ahead too, until the ladder has been fetched again.
    const kept = await loadReceipt(this.workbook, this.links.owner, auction.id).catch(() => undefined);
    return kept && Date.parse(kept.receivedAt) > Date.parse(restoredAt) ? undefined : baseVersion;
  }

  async #refresh(): Promise<void> {
    let assessment: Assessment | undefined;
    try {
      const isCancelled = this.#server.auction.status === 'cancelled';
      const voided = isCancelled && (await this.#read(this.link?.resultSheetId));
      if (voided) await voidResult(this.workbook, voided, this.#server.auction);
      const sheet = await this.#readLadder();
      assessment = await this.#assess(sheet);
      this.view.set({ state: 'read', assessment });
      await this.#updateLink(assessment);
      this.#adoptReceipt(assessment).catch(() => undefined);
      const { auction, result, award } = assessment.server;
      // Until the result is fetched, painting would put a preview over the one that the sheet already shows.
      if (auction.status !== 'cleared' || award) await this.#painter.paint(sheet, assessment);
      // A daily row holds several bids, so only a sheet of its own can put every figure beside each of them.
      const isResultDue = assessment.specification.isHourly && this.link?.resultSheetId === undefined;
      if (isResultDue && result && award?.bids.length) await this.#addResult(result, award);
    } catch (error) {
      const isMissing = error instanceof WorkbookError && error.code === 'sheet-missing';
      if (isMissing) this.view.set({ state: 'no-sheet' });
      else if (assessment) this.view.set({ state: 'read', assessment, unwritten: errorMessage(error) });
      else this.view.set({ state: 'unreadable', message: errorMessage(error) });
    }
  }

  async #updateLink(assessment: Assessment): Promise<void> {
    const { auction, ladder } = assessment.server;
    // A sheet that equals the server's version grew from it, whoever sent it. A standing ladder is no conflict.
    const isBase = isInStep(assessment) || isFromStanding(ladder?.receipt);
    if (ladder && ladder.version > (this.link?.baseVersion ?? 0) && isBase) {
      await this.changeLink({ baseVersion: ladder.version });
    } else if (JSON.stringify(auction) !== JSON.stringify(this.link?.auction)) await this.changeLink({});
  }

  /** That of a ladder that was sent some other way: only before the gate, and never in place of one that is kept. */
  async #adoptReceipt(assessment: Assessment): Promise<void> {
    const { auction, ladder } = assessment.server;
    if (this.#hasReceipt || !ladder?.receipt || isPastGate(auction) || !isInStep(assessment)) return;
    if (await loadReceipt(this.workbook, this.links.owner, auction.id)) this.#hasReceipt = true;
    if (!this.#hasReceipt) await this.keepReceipt(ladder.receipt);
  }

  async #fill(bids: readonly Bid[], scope: FillScope): Promise<void> {
    const specification = specify(this.#server.auction);
    let sheet = await this.#readLadder();
    const missingSteps = stepsNeeded(specification, bids) - sheet.steps.length;
    if (missingSteps > 0) {
      await addSteps(this.workbook, specification, sheet, missingSteps);
      sheet = await this.#readLadder();
    }
    await this.#write(sheet.table.content, fillEntries(specification, sheet, bids, scope));
  }

  async #write(content: SheetContent, entries: readonly Entry[], onProgress?: Progress): Promise<void> {
    if (entries.length === 0) return;
    await this.workbook.extendTable(
      content.id,
      entries.reduce((last, { row }) => Math.max(last, row), 0),
    );
    await this.workbook.write(content.id, toBlocks(entries), onProgress);
  }

  async #addResult(result: Result, award: Award, reduction?: string): Promise<SheetId> {
    const { id } = await this.workbook.addSheet(resultLayout(this.#server.auction, result, award, reduction));
    await this.changeLink({ resultSheetId: id });
    return id;
  }

  async #addRivals(source: RivalSource, onProgress?: Progress): Promise<void> {
    const { id } = await this.workbook.addSheet(rivalsLayout(this.#server.auction, source), onProgress);
    await this.changeLink({ rivalsSheetId: id });
  }
}

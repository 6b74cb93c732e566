import { WorkbookError, type Area, type Block, type SheetId, type Workbook } from '../../workbook/workbook';
import { changedBlocks } from '../parts/changes';
import { bannerArea, findFact } from '../parts/title-block';
import type { Assessment } from './assess';
import { HEADERS, LABELS } from './layout';
import { outputEntries } from './outputs';
import type { LadderTable } from './read';

// Below the last value there may be emptied cells that are still marked.
const ROWS_BELOW = 20;

const MAX_SAME_WRITES = 3;
const OVERWRITTEN =
  "Something keeps changing the statuses, such as a co-author's pane. Go by this pane until you next change a bid.";

function inputAreas({ table, steps, hourColumn, referenceColumn }: LadderTable): Area[] {
  const columns = [
    hourColumn,
    referenceColumn,
    ...steps.flatMap((step) => [step.mw, step.price, step.allOrNothing]),
  ];
  const rows = table.bodyRows.length + ROWS_BELOW;
  return columns.flatMap((column) =>
    column === undefined ? [] : { row: table.headerRow + 1, column, rows, columns: 1 },
  );
}

/** Writes an assessment into its sheet, touching only what has changed. */
export class Painter {
  #marked: string | null = null;
  #bannerStyle: string | null = null;
  #lastWrite = { blocks: '', times: 0 };

  constructor(private readonly workbook: Workbook) {}

  async paint(sheet: LadderTable, assessment: Assessment): Promise<void> {
    const { content } = sheet.table;
    const blocks = changedBlocks(content, outputEntries(sheet, assessment));
    if (blocks.length > 0) await this.#write(content.id, blocks);

    const faults = assessment.faults.map((fault) => fault.cell);
    // With the messages, since a paste that brings a new fault to the same cell also wipes its mark.
    const marked = JSON.stringify([content.id, assessment.faults]);
    if (marked !== this.#marked) await this.workbook.markFaults(content.id, inputAreas(sheet), faults);
    this.#marked = marked;

    const banner = findFact(sheet.table, [LABELS.preview, LABELS.result]);
    const { auction, award } = assessment.server;
    const style = auction.status === 'cancelled' ? 'fault' : award && 'resultBanner';
    if (banner && style && style !== this.#bannerStyle) {
      const lastColumn = sheet.table.column(HEADERS.reason) ?? banner.text.column;
      const area = bannerArea(banner.label, Math.max(1, lastColumn - banner.label.column + 1));
      await this.workbook.format(content.id, [{ area, style }]);
      this.#bannerStyle = style;
    }
  }

  /** Every co-author's pane hears each write, so two that disagree would answer each other for good. */
  async #write(sheetId: SheetId, blocks: readonly Block[]): Promise<void> {
    const written = JSON.stringify([sheetId, blocks]);
    const times = written === this.#lastWrite.blocks ? this.#lastWrite.times + 1 : 1;
    if (times > MAX_SAME_WRITES) throw new WorkbookError('host-failed', OVERWRITTEN);
    await this.workbook.write(sheetId, blocks);
    this.#lastWrite = { blocks: written, times };
  }
}

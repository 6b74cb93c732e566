import type { Area, Workbook } from '../../workbook/workbook';
import { changedBlocks } from '../changes';
import { bannerArea, findFact } from '../title-block';
import type { Assessment } from './assess';
import { HEADERS, LABELS } from './layout';
import { outputEntries } from './outputs';
import type { LadderTable } from './read';

// Below the last value there may be emptied cells that are still marked.
const ROWS_BELOW = 20;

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

  constructor(private readonly workbook: Workbook) {}

  async paint(sheet: LadderTable, assessment: Assessment): Promise<void> {
    const { content } = sheet.table;
    const blocks = changedBlocks(content, outputEntries(sheet, assessment));
    if (blocks.length > 0) await this.workbook.write(content.id, blocks);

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
}

import { ScrollToCellCommand, SetWorksheetHideMutation } from '@univerjs/preset-sheets-core';
import { BooleanNumber } from '@univerjs/presets';
import type { Position } from '../workbook';
import { focusGrid } from './keyboard';
import { toRange, type SheetChanges } from './sheet-changes';

/** A selected cell also gets the keyboard, since it is shown in order to be filled in or mended. */
export function reveal(changes: SheetChanges, cell: Position | undefined): void {
  const { spreadsheet, target } = changes;
  if (changes.sheet.isSheetHidden() === BooleanNumber.TRUE) {
    changes.mutate(SetWorksheetHideMutation.id, { hidden: BooleanNumber.FALSE });
  }
  const sheet = spreadsheet.api.getWorkbook(target.unitId)?.setActiveSheet(target.subUnitId);
  if (!cell) return;
  const area = { ...cell, rows: 1, columns: 1 };
  changes.growToFit([area]);
  sheet?.getRange(cell.row, cell.column).activate();
  spreadsheet.api.syncExecuteCommand(ScrollToCellCommand.id, { range: toRange(area) });
  focusGrid(spreadsheet);
}

import type { Block, CellInput, Position, SheetContent } from '../../workbook/workbook';
import { cellAt } from './table';

export type Value = string | number | boolean | null;

export interface Entry<Content extends CellInput = Value> extends Position {
  readonly value: Content;
}

/** Joins single cells into runs down each column, since Excel charges by the range. */
export function toBlocks(entries: readonly Entry<CellInput>[]): Block[] {
  const sorted = [...entries].sort((first, second) => first.column - second.column || first.row - second.row);
  const blocks: (Position & { cells: CellInput[][] })[] = [];
  for (const { row, column, value } of sorted) {
    const last = blocks.at(-1);
    if (last?.column === column && last.row + last.cells.length === row) last.cells.push([value]);
    else blocks.push({ row, column, cells: [[value]] });
  }
  return blocks;
}

/**
 * Only what differs from the sheet. That also ends the round of our own write causing a change event.
 * A sheet is read as values, so a formula is always written.
 */
export function changedBlocks(content: SheetContent, entries: readonly Entry<CellInput>[]): Block[] {
  return toBlocks(entries.filter((entry) => (cellAt(content, entry) ?? '') !== (entry.value ?? '')));
}

import { cellAddress, columnLetters } from '../../workbook/address';
import type { CellInput } from '../../workbook/workbook';

/** Addresses by header, so that a formula is right wherever the user has moved a column. */
export interface References {
  /** In the formula's own row. Such a reference moves with its row when the table is sorted. */
  readonly cell: (header: string) => string;
  /** All of it, so that rows which are added later count too. */
  readonly column: (header: string) => string;
}

/** A formula without its `=`. It must hold no text of a user's. */
export type Formula = (references: References) => string;

export function formulaAt(formula: Formula, row: number, columnOf: (header: string) => number): CellInput {
  const letters = (header: string): string => columnLetters(columnOf(header));
  const text = formula({
    cell: (header) => cellAddress({ row, column: columnOf(header) }),
    column: (header) => `${letters(header)}:${letters(header)}`,
  });
  return { formula: `=${text}` };
}

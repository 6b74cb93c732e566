import { cellText, quoted, type Cell } from './cell';
import { readNumber } from './number';
import { Ambiguity, type Choices } from './source';
import { cellName, type Table } from './tables/table';

export type DecimalMark = '.' | ',';

export function chosenMark({ decimal }: Choices): DecimalMark | undefined {
  return decimal && (decimal === 'point' ? '.' : ',');
}

/** The decimal mark of a table, where its prices or amounts leave no doubt. */
export function findDecimalMark(figures: readonly Cell[]): DecimalMark | undefined {
  // A cell that holds a number says nothing about how the text beside it was typed.
  const markOf = (cell: Cell): string | undefined =>
    typeof cell === 'string' ? /([.,])\d\d?(?![\d.,])/.exec(cell)?.[1] : undefined;
  const marks = new Set(figures.map(markOf));
  marks.delete(undefined);
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

export interface Decimals {
  readonly mark: DecimalMark | undefined;
  readonly isChosen: boolean;
}

export function decimalsOf(figures: readonly Cell[], choices: Choices): Decimals {
  const chosen = chosenMark(choices);
  return { mark: chosen ?? findDecimalMark(figures), isChosen: chosen !== undefined };
}

/** Throws the question that a figure of a table raises, if it raises one. */
export function assertPlain(table: Table, index: number, column: number | undefined, cell: Cell): void {
  if (typeof cell !== 'string' || !/[.,]\d{3}/.test(cell)) return;
  const ambiguity = markAmbiguity(cellName(table, index, column ?? 0), cell);
  if (ambiguity) throw ambiguity;
}

/** The question that a figure such as `1.250` raises, if this is one. */
export function markAmbiguity(place: string, cell: Cell): Ambiguity | undefined {
  const reading = readNumber(cell);
  if (reading.kind !== 'ambiguous') return undefined;
  const { asDecimal, asThousands } = reading;
  const [point, comma] = cellText(cell).includes('.') ? [asDecimal, asThousands] : [asThousands, asDecimal];
  const problem = `${place} has ${quoted(cell)}, which is ${point} with a decimal point and ${comma} with a decimal comma`;
  return new Ambiguity('decimal', problem, [
    { value: 'point', label: `Decimal point: ${point}` },
    { value: 'comma', label: `Decimal comma: ${comma}` },
  ]);
}

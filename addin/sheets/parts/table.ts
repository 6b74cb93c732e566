import { cellText, type Cell } from '../../../shared/formats/cell';
import { cellAddress } from '../../workbook/address';
import type { Position, SheetContent } from '../../workbook/workbook';

/** The sheet no longer has the shape that Tieline can read. The message says how to mend it. */
export class SheetShapeError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'SheetShapeError';
  }
}

export interface CellFault {
  readonly cell: Position;
  readonly message: string;
}

export function cellAt(content: SheetContent, { row, column }: Position): Cell {
  return content.cells[row]?.[column] ?? null;
}

/** Case, spacing and a unit in brackets make no difference to a header. */
function headerKey(cell: Cell): string {
  return cellText(cell)
    .replace(/\(.*\)/, '')
    .replace(/\s+/g, '')
    .toLowerCase();
}

/** A table found by its headers, so that users may sort it, move it and add columns of their own. */
export class Table {
  readonly headerRow: number;
  readonly #headers: readonly string[];

  /** The header row is the first that holds `anchor`. */
  constructor(
    readonly content: SheetContent,
    anchor: string,
  ) {
    const key = headerKey(anchor);
    this.headerRow = content.cells.findIndex((row) => row.some((cell) => headerKey(cell) === key));
    this.#headers = content.cells[this.headerRow]?.map(headerKey) ?? [];
    this.requiredColumn(anchor);
  }

  /** Every row below the headers, down to the last one in use. */
  get bodyRows(): number[] {
    const count = this.content.cells.length - this.headerRow - 1;
    return Array.from({ length: count }, (_, index) => this.headerRow + 1 + index);
  }

  column(header: string): number | undefined {
    const key = headerKey(header);
    const [first, last] = [this.#headers.indexOf(key), this.#headers.lastIndexOf(key)];
    if (first === last) return first < 0 ? undefined : first;
    const cells = [first, last].map((column) => cellAddress({ row: this.headerRow, column })).join(' and ');
    throw new SheetShapeError(`On "${this.content.name}", ${cells} are both headed "${header}". Rename one.`);
  }

  requiredColumn(header: string): number {
    const column = this.column(header);
    if (column !== undefined) return column;
    throw new SheetShapeError(
      `"${this.content.name}" has no column headed "${header}". Type that header again, or undo the change.`,
    );
  }

  /** The n of every header such as `MW n`, ascending. */
  numbersAfter(prefix: string): number[] {
    const pattern = new RegExp(`^${headerKey(prefix)}([1-9]\\d{0,3})$`);
    return this.#headers
      .flatMap((header) => pattern.exec(header)?.[1] ?? [])
      .map(Number)
      .sort((first, second) => first - second);
  }

  cell(row: number, column: number | undefined): Cell {
    return column === undefined ? null : cellAt(this.content, { row, column });
  }
}

import { titledTable, type TitledTable } from '../../addin/sheets/parts/title-block';
import type { Cell } from '../../shared/formats/cell';

/** A new sheet as plain cells, for tests of the pure modules that lay it out and read it. */
export function gridOf(table: TitledTable) {
  const cells = titledTable(table).blocks.flatMap((block) => block.cells.map((row) => [...row] as Cell[]));
  const headerRow = table.facts.length + 2;
  return {
    content: { id: table.name, name: table.name, cells, hiddenRows: new Set<number>() },
    /** Into the table's n-th row, from 0, by header. */
    type(row: number, values: Record<string, Cell>) {
      for (const [header, value] of Object.entries(values))
        cells[headerRow + 1 + row]![cells[headerRow]!.indexOf(header)] = value;
    },
  };
}

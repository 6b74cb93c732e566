import { curtailFlatRights, readLimit, readSpreadInput } from '../../shared/curtailment/flat-rights';
import { type Cell, isBlank, quoted } from '../../shared/formats/cell';
import { readRightTable, RIGHT_COLUMNS, RIGHT_TABLE } from '../../shared/curtailment/right-table';
import type { Table } from '../../shared/formats/tables/table';
import { readYesOrNo } from '../../shared/formats/yes-or-no';
import { InputError } from '../../shared/input-error';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { amountCell } from '../sheets/parts/columns';
import type { Argument, FunctionValue } from '../workbook/cell-function';
import { cellOf, isOmitted, rowsOf, textOf, type Rows } from './arguments';

/** Rows are numbered from the range's first, so a range with no header has it in row 0. */
function tableOf(range: Rows): Table {
  const [first = [], ...rows] = range;
  if (first.filter(RIGHT_TABLE.isHeading).length > 1) return { header: first, rows, headerRow: 1 };
  if (first.length === RIGHT_COLUMNS.length) return { header: RIGHT_COLUMNS, rows: range, headerRow: 0 };
  throw new InputError(
    'rights',
    'Give just the columns holder, horizon, MW and price, or begin the range with a row of headers',
  );
}

/** Up to the last that is not empty. */
function figuresOf(range: Argument | undefined): Cell[] {
  const cells = rowsOf(range).flat();
  return cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
}

export function curtailRange(args: readonly Argument[]): FunctionValue {
  const [range, limit, rulebook, forceMajeure, spread, cap] = args;
  const terms = readRulebook(textOf(rulebook)).curtailment;
  const isForceMajeure = isBlank(cellOf(forceMajeure)) ? false : readYesOrNo(cellOf(forceMajeure));
  if (isForceMajeure === undefined)
    throw new InputError(
      'force_majeure',
      `Force majeure is ${quoted(cellOf(forceMajeure))}. Give TRUE or FALSE`,
    );
  const figures = figuresOf(limit);
  const limits = (figures.length > 0 ? figures : [null]).map(readLimit);
  const cause = { terms, isForceMajeure };
  // Desktop Excel can pass an empty cell as 0, and one formula may serve several rulebooks.
  const isUnused = !terms.paysSpread && [...figuresOf(spread), cellOf(cap)].every((cell) => isOmitted(cell));
  const market = isUnused ? undefined : readSpreadInput(cause, limits.length, figuresOf(spread), cellOf(cap));

  const table = tableOf(rowsOf(range));
  const rights = curtailFlatRights(cause, readRightTable(table).rights, limits, market);
  const blank = new Array<string | number>(limits.length + 1).fill('');
  const lines = Array.from({ length: rights.at(-1)?.row ?? 1 }, () => blank);
  if (table.headerRow === 1)
    lines[0] = [...limits.map((_, hour) => `MW cut ${hour + 1}`), 'Compensation (EUR)'];
  for (const { row, cut, compensation } of rights) lines[row - 1] = [...cut, amountCell(compensation)];
  return lines;
}

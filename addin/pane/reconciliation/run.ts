import { cellText } from '../../../shared/formats/cell';
import type { MatchedLine } from '../../../shared/reconciliation/bank';
import { type Extract, reconcileExtract } from '../../../shared/reconciliation/extract';
import { booksOf, type MonthFacts } from '../../../shared/reconciliation/month';
import { type Addition, addStatement, type KeptLine } from '../../../shared/reconciliation/own-statement';
import { reconcile } from '../../../shared/reconciliation/reconcile';
import { type Row, rowsOf } from '../../../shared/reconciliation/rows';
import type { Statement } from '../../../shared/statements/line';
import type { Desk } from '../../sheets/desk/desk';
import { findingFormats, LINE, type Month, reconciliationRegister } from '../../sheets/reconciliation/layout';
import { readKept, STATEMENT_KEY, statementRegister } from '../../sheets/reconciliation/statement';

/** What is to be done beside a refresh. */
export interface Wish {
  readonly statement?: { readonly name: string; readonly statement: Statement };
  readonly decision?: { readonly key: string; readonly decision: string };
  readonly extract?: Extract & { readonly name: string };
}

export interface Outcome {
  readonly month: string;
  readonly sheetKey: string;
  readonly rows: readonly Row[];
  /** The name of the extract, if that is what was checked. */
  readonly extract?: string;
  /** The statement's lines that wait for the user's word. */
  readonly doubtful: readonly MatchedLine[];
  readonly hasStatement: boolean;
  readonly addition?: Addition;
}

async function openSheet({ registers, workbook }: Desk, sheetKey: string, month: Month): Promise<void> {
  await registers.open(sheetKey, reconciliationRegister(month, await registers.read(sheetKey)));
  const content = await registers.read(sheetKey);
  if (content) await workbook.format(content.id, findingFormats(content, month.rows));
}

/** Reconciles a month, and fills its sheet and that of the statements. */
export async function run(desk: Desk, facts: MonthFacts, wish: Wish, now: number): Promise<Outcome> {
  const { month } = facts;
  if (wish.extract) {
    const rows = rowsOf(reconcileExtract(wish.extract, booksOf(facts, []).books, month));
    const [sheetKey, extract] = [`extract ${month}`, wish.extract.name];
    await openSheet(desk, sheetKey, { month, rows, extract, now });
    return { month, sheetKey, rows, extract, doubtful: [], hasStatement: false };
  }
  const before = readKept(await desk.registers.read(STATEMENT_KEY), await desk.workbook.dateSystem());
  const addition =
    wish.statement && addStatement(before, wish.statement.name, wish.statement.statement.lines);
  const kept = (addition?.lines ?? before).map((line): KeptLine =>
    line.key === wish.decision?.key ? { ...line, ...wish.decision } : line,
  );
  const { books, bank } = booksOf(facts, kept);
  const [sheetKey, rows] = [`reconciliation ${month}`, rowsOf(reconcile(books))];
  if (kept.length > 0) await desk.registers.fill(STATEMENT_KEY, statementRegister(bank.lines));
  await openSheet(desk, sheetKey, { month, rows, now });
  const ids = new Set(facts.invoices.map(({ id }) => id));
  const doubtful = bank.lines.filter(
    ({ standing, allocations }) =>
      standing === 'unclear' ||
      (standing === 'proposed' && allocations.some(({ invoiceId }) => ids.has(invoiceId))),
  );
  return { month, sheetKey, rows, doubtful, hasStatement: kept.length > 0, addition };
}

/** Selects a row wherever the user has sorted it to. */
export async function showRow({ registers }: Desk, sheetKey: string, name: string): Promise<void> {
  const table = await registers.readTable(sheetKey, LINE);
  const column = table.requiredColumn(LINE);
  const row = table.bodyRows.find((each) => cellText(table.cell(each, column)) === name);
  await registers.show(sheetKey, row === undefined ? undefined : { row, column });
}

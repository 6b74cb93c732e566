import type { CongestionIncome, TrialBalance, VatSummary } from '../../shared/api/books';
import { lastDayOf } from '../../shared/calendar/days';
import { ACCOUNT_NAMES, type AccountName } from '../../shared/settlement/accounts';
import { LINE_ACCOUNTS, LINE_KINDS } from '../../shared/settlement/invoice';
import { money, moneyText } from '../../shared/units/money';
import type { Queries } from '../platform/database/database';
import { closedThrough } from './journal';

/** Ask before reading the figures, so that "closed" is never said of figures from before the closing. */
async function isClosed(queries: Queries, officeId: string, month: string): Promise<boolean> {
  return month <= ((await closedThrough(queries, officeId)) ?? '');
}

export async function trialBalance(queries: Queries, officeId: string, month: string): Promise<TrialBalance> {
  const head = { month, isClosed: await isClosed(queries, officeId, month) };
  const firstDay = `${month}-01`;
  const sums = await queries.$queryRaw<Record<'account' | 'opening' | 'debit' | 'credit', string | null>[]>`
    SELECT account, (sum(amount) FILTER (WHERE "bookedOn" < ${firstDay}))::text AS opening,
      (sum(amount) FILTER (WHERE "bookedOn" >= ${firstDay} AND amount > 0))::text AS debit,
      (sum(-amount) FILTER (WHERE "bookedOn" >= ${firstDay} AND amount < 0))::text AS credit
    FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
    WHERE "officeId" = ${officeId}::uuid AND "bookedOn" <= ${lastDayOf(month)} GROUP BY account`;
  const accounts = ACCOUNT_NAMES.map((account) => {
    const found = sums.find((sum) => sum.account === account);
    const [opening, debit, credit] = [
      found?.opening ?? '0.00',
      found?.debit ?? '0.00',
      found?.credit ?? '0.00',
    ];
    return { account, opening, debit, credit, closing: moneyText(money(opening).plus(debit).minus(credit)) };
  });
  return { ...head, accounts };
}

export async function vatSummary(queries: Queries, officeId: string, month: string): Promise<VatSummary> {
  const head = { month, isClosed: await isClosed(queries, officeId, month) };
  const [firstDay, lastDay] = [`${month}-01`, lastDayOf(month)];
  // One statement, so that the invoices and the account are read at the same instant.
  const [summary] = await queries.$queryRaw<[Pick<VatSummary, 'rows' | 'booked'>]>`
    SELECT (
      SELECT coalesce(json_agg(issued ORDER BY "vatPercent"::numeric DESC, name, eic), '[]') FROM (
        SELECT recipient->>'name' AS name, recipient->>'eic' AS eic, recipient->>'vatNumber' AS "vatNumber",
          trim_scale("vatPercent")::text AS "vatPercent", "vatNote", count(*) AS documents,
          sum(net)::text AS net, sum(vat)::text AS vat
        FROM "Invoice"
        WHERE "officeId" = ${officeId}::uuid AND kind <> 'pro-forma' AND "issuedOn" BETWEEN ${firstDay} AND ${lastDay}
        GROUP BY 1, 2, 3, 4, 5
      ) issued
    ) AS rows, (
      SELECT coalesce(sum(-amount), 0.00)::text FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
      WHERE "officeId" = ${officeId}::uuid AND account = 'vat' AND "bookedOn" BETWEEN ${firstDay} AND ${lastDay}
    ) AS booked`;
  return { ...head, ...summary };
}

const kindsOn = (...accounts: AccountName[]): string[] =>
  LINE_KINDS.filter((kind) => accounts.includes(LINE_ACCOUNTS[kind]));

/** By the month of delivery, which only the invoices' lines know. Interest and damages are no congestion income. */
export async function congestionIncome(
  queries: Queries,
  officeId: string,
  year: number,
): Promise<CongestionIncome> {
  const [first, last] = [`${year}-01`, `${year}-12`];
  const corrections = kindsOn('congestion-income').filter((kind) => kind !== 'capacity');
  const rows = await queries.$queryRaw<CongestionIncome['rows']>`
    SELECT "borderId", coalesce(line.month, "firstMonth") AS month,
      coalesce(sum(amount) FILTER (WHERE line.kind = 'capacity'), 0.00)::text AS capacity,
      coalesce(sum(amount) FILTER (WHERE line.kind = ANY(${corrections})), 0.00)::text AS corrections,
      coalesce(sum(amount) FILTER (WHERE line.kind = ANY(${kindsOn('resales')})), 0.00)::text AS resales,
      coalesce(sum(amount) FILTER (WHERE line.kind = ANY(${kindsOn('compensation')})), 0.00)::text AS compensation,
      sum(amount)::text AS income
    FROM "Invoice" invoice, jsonb_to_recordset(lines) AS line(kind text, month text, amount numeric(20, 2))
    WHERE "officeId" = ${officeId}::uuid AND invoice.kind <> 'pro-forma'
      AND coalesce(line.month, "firstMonth") BETWEEN ${first} AND ${last}
      AND line.kind = ANY(${kindsOn('congestion-income', 'resales', 'compensation')})
    GROUP BY 1, 2 ORDER BY 1, 2`;
  return { year, rows };
}

import { randomUUID } from 'node:crypto';
import type { InvoiceLine, InvoiceParty } from '../../shared/api/invoices';
import { marketDay } from '../../shared/calendar/market-time';
import { borderOf } from '../../shared/rulebooks/border';
import type { AccountName } from '../../shared/settlement/accounts';
import {
  type InvoiceKind,
  KIND_LABELS,
  LINE_ACCOUNTS,
  lineAmount,
  type Method,
  type Purpose,
  type Totals,
  totalsOf,
} from '../../shared/settlement/invoice';
import { invoiceNumber, referenceOf, seriesOf } from '../../shared/settlement/numbering';
import { type Money, moneyText, NO_MONEY } from '../../shared/units/money';
import { type Books, type NewEntry, post } from '../journal/journal';
import { followInvoices } from '../payments/paid-rights';
import { requireBillingResumed } from '../restore/holds';
import { lastSequences } from './numbers';

export interface NewInvoice {
  companyId: string;
  kind: InvoiceKind;
  purpose: Purpose;
  direction: string;
  firstMonth: string;
  lastMonth: string;
  dueOn: string;
  disputeUntil?: string;
  /** With `prepaid`, it makes the pro forma that it follows final, and must have the same total. */
  method: Method;
  followsId?: string;
  vatPercent: string;
  vatNote?: string;
  /** Default: the rate on its net amount. */
  vat?: Money;
  lines: readonly Omit<InvoiceLine, 'amount'>[];
  /** What it bills. The database refuses a key that has been billed before. */
  items: readonly { key: string; rightId?: string; firstHour?: number; endHour?: number }[];
}

export type Issued = NewInvoice & Totals & { id: string; number: string; reference: string };

async function partiesOf(
  { transaction, officeId }: Books,
  companyIds: readonly string[],
): Promise<(id: string) => InvoiceParty> {
  const ids = [...new Set([officeId, ...companyIds])];
  const companies = await transaction.company.findMany({ where: { id: { in: ids } } });
  const accounts = await transaction.bankAccount.findMany({ where: { officeId, companyId: { in: ids } } });
  const accountOf = new Map(accounts.map((account) => [account.companyId, account]));
  const parties = new Map(
    companies.map(({ id, name, eic, address, vatNumber }) => {
      const { iban = null, bic = null } = accountOf.get(id) ?? {};
      return [id, { id, name, eic, address, vatNumber, iban, bic }];
    }),
  );
  return (id) => {
    const party = parties.get(id);
    if (!party) throw new Error(`There is no company ${id} to invoice`);
    return party;
  };
}

/** A pro forma is no tax invoice: it is only asked for, and its income and VAT come with the final one. */
function openingEntry(invoice: Issued): NewEntry {
  const { id, kind, number, companyId, gross } = invoice;
  const about = { companyId, invoiceId: id, borderId: borderOf(invoice.direction) };
  const credits = new Map<AccountName, Money>();
  if (kind === 'pro-forma') credits.set('pro-forma', gross);
  else {
    for (const line of invoice.lines) {
      const account = LINE_ACCOUNTS[line.kind];
      credits.set(account, (credits.get(account) ?? NO_MONEY).plus(lineAmount(line)));
    }
    credits.set('vat', invoice.vat);
  }
  return {
    kind: 'issue',
    text: `${KIND_LABELS[kind]} ${number}`,
    causeId: id,
    lines: [
      { ...about, account: invoice.method === 'prepaid' ? 'pro-forma' : 'participants', amount: gross },
      ...[...credits].map(([account, amount]) => ({ ...about, account, amount: amount.negated() })),
    ],
  };
}

/** Numbers, stores and books them, in this order. The lock on the books is what keeps the numbers gapless. */
export async function issueInvoices(books: Books, drafts: readonly NewInvoice[]): Promise<Issued[]> {
  if (drafts.length === 0) return [];
  const { transaction, officeId, now } = books;
  await requireBillingResumed(transaction, officeId);
  const issuedOn = marketDay(now).toString();
  const partyOf = await partiesOf(
    books,
    drafts.map(({ companyId }) => companyId),
  );
  const issuer = partyOf(officeId);
  const last = await lastSequences(transaction, officeId);
  const issued = drafts.map((draft) => {
    const series = seriesOf(draft.kind, issuedOn);
    const sequence = (last.get(series) ?? 0) + 1;
    last.set(series, sequence);
    const number = invoiceNumber(series, sequence);
    const totals = totalsOf(draft.lines, draft.vatPercent, draft.vat);
    return {
      ...draft,
      ...totals,
      id: randomUUID(),
      series,
      sequence,
      number,
      reference: referenceOf(issuer.eic, number),
    };
  });
  const rows = issued.map((invoice) => ({
    ...invoice,
    items: undefined,
    borderId: borderOf(invoice.direction),
    net: moneyText(invoice.net),
    vat: moneyText(invoice.vat),
    gross: moneyText(invoice.gross),
    issuer,
    recipient: partyOf(invoice.companyId),
    lines: invoice.lines.map((line) => ({ ...line, amount: moneyText(lineAmount(line)) })),
  }));
  await transaction.$executeRaw`
    INSERT INTO "Invoice" (id, "officeId", "issuedAt", "issuedOn", "companyId", kind, series, sequence, number, reference,
      purpose, "borderId", direction, "firstMonth", "lastMonth", "dueOn", "disputeUntil", method, net, "vatPercent", vat,
      gross, "vatNote", "followsId", issuer, recipient, lines)
    SELECT id, ${officeId}::uuid, ${new Date(now)}, ${issuedOn}, "companyId", kind, series, sequence, number, reference,
      purpose, "borderId", direction, "firstMonth", "lastMonth", "dueOn", "disputeUntil", method, net, "vatPercent", vat,
      gross, "vatNote", "followsId", issuer, recipient, lines
    FROM jsonb_populate_recordset(NULL::"Invoice", ${JSON.stringify(rows)}::jsonb)`;
  const items = issued.flatMap(({ id, items }) => items.map((item) => ({ ...item, invoiceId: id })));
  await transaction.$executeRaw`
    INSERT INTO "BilledItem" SELECT * FROM jsonb_populate_recordset(NULL::"BilledItem", ${JSON.stringify(items)}::jsonb)`;
  await transaction.$executeRaw`
    UPDATE "Right" won SET "awaitsInvoice" = false FROM "BilledItem" item
    WHERE item."invoiceId" = ANY(${issued.map(({ id }) => id)}::uuid[])
      AND won.id = item."rightId" AND item."endHour" >= won."endHour" AND "awaitsInvoice"`;
  await post(books, issued.map(openingEntry));
  // No payment will come for these, so their rights are paid for at once.
  const free = issued.filter(({ gross }) => gross.lessThanOrEqualTo(0));
  await followInvoices(books, new Map(free.map(({ id }) => [id, NO_MONEY])));
  return issued;
}

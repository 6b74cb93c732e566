import type { BillingItem } from '../../shared/api/billing';
import { at } from '../../shared/at';
import { type Totals, totalsOf } from '../../shared/settlement/invoice';
import { moneyText } from '../../shared/units/money';
import { counted } from '../../shared/wording';
import { type Books, openAmounts } from '../journal/journal';
import type { Queries } from '../platform/database/database';
import type { BilledAuctions } from './auctions';
import { draftCancellations } from './cancellations';
import { draftCharges } from './charges';
import { draftCredits } from './credits';
import { Deposits, type Drawing } from './deposit';
import { type Draft, Drafts } from './drafts';
import { draftFinalInvoices } from './final-invoices';
import { takeSurvey } from './survey';
import { giveRestOfVat } from './uncredited';

export type Customer = BillingItem['company'];

export interface Planned extends Omit<Draft, 'vat'>, Totals {
  company: Customer;
  drawing?: Drawing;
}

// Few enough that a payment never waits long for the books.
const CUSTOMERS_AT_A_TIME = 20;

/** Those that have ever held a right from the office's auctions, by name. */
export function findCustomers(queries: Queries, officeId: string): Promise<Customer[]> {
  return queries.company.findMany({
    where: { rights: { some: { auction: { officeId } } } },
    select: { id: true, name: true, eic: true },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
}

export function* inBatches(customers: readonly Customer[]): Generator<Customer[]> {
  for (let start = 0; start < customers.length; start += CUSTOMERS_AT_A_TIME)
    yield customers.slice(start, start + CUSTOMERS_AT_A_TIME);
}

/** All that is due for these customers, in their order. It changes nothing. */
export async function planBilling(
  books: Books,
  customers: readonly Customer[],
  auctions: BilledAuctions,
): Promise<Planned[]> {
  const survey = await takeSurvey(
    books,
    customers.map(({ id }) => id),
    auctions,
  );
  const drafts = new Drafts();
  await draftCredits(survey, drafts, await draftCharges(survey, drafts));
  await draftCancellations(survey, drafts);
  await giveRestOfVat(books.transaction, drafts.all());
  await draftFinalInvoices(survey, drafts);
  const all = drafts.all();
  const openOf = await openAmounts(
    books.transaction,
    all.flatMap(({ followsId }) => followsId ?? []),
  );
  const rightsOf = ({ items }: Draft): string[] => items.flatMap(({ rightId }) => rightId ?? []);
  const covered = all.filter(({ drawsDeposit }) => drawsDeposit);
  const deposits = await Deposits.load(
    books,
    covered.map(({ companyId }) => companyId),
    covered.flatMap(rightsOf),
  );

  function complete(draft: Draft, company: Customer): Planned {
    const planned = { ...draft, ...totalsOf(draft.lines, draft.vatPercent ?? '0', draft.vat), company };
    const { kind, gross, followsId } = planned;
    if (draft.drawsDeposit) {
      const drawing = deposits.draw(company.id, rightsOf(draft), gross);
      return {
        ...planned,
        drawing,
        method: drawing.before.plus(drawing.now).eq(gross) ? 'deposit' : draft.method,
      };
    }
    if (kind === 'invoice' || kind === 'pro-forma') return planned;
    // Undoing a credit is a charge.
    if (gross.gt(0)) return { ...planned, kind: 'invoice', method: 'transfer' };
    return followsId && openOf(followsId).plus(gross).gte(0) ? { ...planned, method: 'netting' } : planned;
  }

  return customers.flatMap((company) =>
    all.filter(({ companyId }) => companyId === company.id).map((draft) => complete(draft, company)),
  );
}

export function presentItem(planned: Planned): BillingItem {
  const { company, kind, purpose, direction, firstMonth, lastMonth, dueOn, method, vatPercent, titles } =
    planned;
  const isStopped = vatPercent === null || planned.stopped !== undefined;
  return {
    ...{ company, kind, purpose, direction, firstMonth, lastMonth, dueOn, method, vatPercent },
    key: at(planned.items, 0).key,
    subject: titles.size === 1 ? at([...titles], 0) : counted(titles.size, 'auction'),
    net: moneyText(planned.net),
    vat: isStopped ? null : moneyText(planned.vat),
    gross: isStopped ? null : moneyText(planned.gross),
    stopped: isStopped
      ? (planned.stopped ??
        `${company.name} has no VAT rate. An operator sets it under Participants, even if it is 0.`)
      : null,
  };
}

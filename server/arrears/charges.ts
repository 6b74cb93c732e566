import type { User } from '../../shared/api/accounts';
import type { InterestRun } from '../../shared/api/arrears';
import { DAYS_TO_PAY_A_CHARGE } from '../../shared/arrears/deadlines';
import { at } from '../../shared/at';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { addWorkingDays, type WorkingDays } from '../../shared/calendar/working-days';
import { borderOf } from '../../shared/rulebooks/border';
import { PURPOSE_LABELS } from '../../shared/settlement/invoice';
import { moneyText } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { nettingEntries } from '../billing/netting';
import { issueInvoices, type NewInvoice } from '../invoices/issue';
import { type Books, openAmounts } from '../journal/journal';
import { settle } from '../payments/settle';
import { announce, type News } from './proposals';

export type ChargeLine = NewInvoice['lines'][number];
type Charge = Pick<NewInvoice, 'direction' | 'firstMonth' | 'lastMonth' | 'followsId' | 'lines' | 'items'> & {
  purpose: 'interest' | 'damages';
};

export function itemLine(kind: Charge['purpose'], text: string, price: string): ChargeLine {
  const unlinked = { rightId: null, auctionId: null, causeId: null, month: null, from: null, to: null };
  return { ...unlinked, mw: null, hours: null, kind, text, quantity: 1, unit: 'item', price };
}

/** Interest and damages pay for no supply, so they carry no VAT. */
export async function issueCharge(
  books: Books,
  by: User,
  { company, workingDays }: Pick<News, 'company'> & { workingDays: WorkingDays },
  charge: Charge,
): Promise<InterestRun['issued'][number]> {
  const dayBefore = marketDay(books.now).add({ days: DAYS_TO_PAY_A_CHARGE - 1 });
  const dueOn = addWorkingDays(workingDays, dayBefore, 1).toString();
  const vatNote = 'Not subject to VAT: compensation for late or missing payment, not the price of a supply';
  const draft = {
    ...charge,
    companyId: company.id,
    kind: 'invoice',
    method: 'transfer',
    dueOn,
    vatPercent: '0',
    vatNote,
  } as const;
  const issued = await issueInvoices(books, [draft]);
  const { id, number, gross, reference } = at(issued, 0);
  if (charge.purpose === 'damages') await settle(books, await nettingEntries(books, issued));
  const open = (await openAmounts(books.transaction, [id]))(id);
  const sentences = [
    open.lt(gross) && `${euros(gross.minus(open))} are set off against your credit notes.`,
    open.gt(0) && `Pay ${euros(open)} by ${dateLabel(dueOn)}, with the reference ${reference}.`,
  ];
  await announce(books, {
    by,
    company,
    borderId: borderOf(charge.direction),
    action: `${charge.purpose}.charged`,
    details: { invoice: number, amount: euros(gross) },
    title: `${PURPOSE_LABELS[charge.purpose]}: invoice ${number}`,
    text: sentences.filter(Boolean).join(' '),
  });
  return { id, number, amount: moneyText(gross) };
}

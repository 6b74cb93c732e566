import type { User } from '../../shared/api/accounts';
import type { InterestRun } from '../../shared/api/arrears';
import { periodsText, type Reckoning } from '../../shared/arrears/interest';
import { type Money, moneyText } from '../../shared/units/money';
import { issueCorrection } from '../billing/correction';
import { getInvoice } from '../invoices/listing';
import type { Books } from '../journal/journal';
import { itemLine, issueCharge } from './charges';
import { type FollowedDebt, interestKey, RECKONED_ANEW } from './debts';

type Issued = InterestRun['issued'];

/** Against the latest invoices for interest first. */
async function giveBack(books: Books, by: User, debt: FollowedDebt, excess: Money): Promise<Issued> {
  const issued: Issued = [];
  let left = excess;
  for (const { id, net, credited, waived } of debt.charges.toReversed()) {
    const standing = net.minus(credited).minus(waived);
    const amount = standing.lt(left) ? standing : left;
    if (amount.lte(0)) continue;
    left = left.minus(amount);
    const noteId = await issueCorrection(books, by, await getInvoice(books.transaction, by, id), {
      amount: moneyText(amount),
      reason: `the interest on ${debt.invoice.number} has been worked out anew`,
      idempotencyKey: `${RECKONED_ANEW} ${moneyText(standing)}`,
    });
    const { number, gross } = await getInvoice(books.transaction, by, noteId);
    issued.push({ id: noteId, number, amount: gross });
  }
  return issued;
}

/** Charges the new days, and makes good what was charged too much or too little for the earlier ones. */
export async function issueInterest(
  books: Books,
  by: User,
  debt: FollowedDebt,
  { amount, periods, days, adjustment }: Reckoning,
): Promise<Issued> {
  const { id, number, direction, firstMonth, lastMonth } = debt.invoice;
  const issued = adjustment.lt(0) ? await giveBack(books, by, debt, adjustment.negated()) : [];
  const parts = [
    {
      amount,
      text: `Interest on ${number}, at 365 days a year: ${periodsText(periods)}`,
      keys: days.map((day) => interestKey(id, day)),
    },
    {
      amount: adjustment,
      text: `Interest on ${number}, worked out anew for days that were charged before`,
      keys: [`${RECKONED_ANEW} ${id} ${debt.charges.length}`],
    },
  ].filter((part) => part.amount.gt(0));
  if (parts.length === 0) return issued;
  const charge = await issueCharge(books, by, debt, {
    ...{ purpose: 'interest', direction, firstMonth, lastMonth, followsId: id },
    lines: parts.map((part) => itemLine('interest', part.text, moneyText(part.amount))),
    items: parts.flatMap(({ keys }) => keys.map((key) => ({ key }))),
  });
  return [...issued, charge];
}

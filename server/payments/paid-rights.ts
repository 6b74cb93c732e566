import { auctionTitle } from '../../shared/auction/title';
import { dayLabel, marketDay } from '../../shared/calendar/market-time';
import { firstOpenDay } from '../../shared/nominations/deadlines';
import { type BilledHours, paidUntil, paidUntilAfterReversal } from '../../shared/payments/paid-hours';
import { hourAt, spanOfDay, startOf } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { borderOf } from '../../shared/rulebooks/border';
import type { Money } from '../../shared/units/money';
import { readAuction } from '../auctions/auction';
import { tellCompanies } from '../events/events';
import { type Books, openAmounts } from '../journal/journal';
import { reduceNominations } from '../nominations/reduce';
import { findRules } from '../nominations/rules';
import { type NewNotice, notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { lockRights } from '../rights/ledger';
import { raisePaidUntil } from '../rights/payments';
import { voidUnpaid } from '../secondary/unpaid';

const include = {
  auction: true,
  movements: { where: { kind: { in: ['forfeit', 'cancellation'] } }, select: { endHour: true } },
} satisfies Prisma.RightInclude;
type WonRight = Prisma.RightGetPayload<{ include: typeof include }>;

interface Billed extends BilledHours {
  rightId: string;
  /** It was paid until this change. */
  isReopened: boolean;
}

/** What is open of a final invoice is carried by its pro forma. */
async function billedHours(
  transaction: Queries,
  rightIds: readonly string[],
  changes: ReadonlyMap<string, Money>,
): Promise<Billed[]> {
  const items = await transaction.$queryRaw<
    { rightId: string; firstHour: number; endHour: number; invoiceId: string }[]
  >`
    SELECT "rightId", "firstHour", "endHour",
      CASE WHEN method = 'prepaid' THEN coalesce("followsId", id) ELSE id END AS "invoiceId"
    FROM "BilledItem" JOIN "Invoice" ON id = "invoiceId"
    WHERE "rightId" = ANY(${rightIds}::uuid[]) AND "firstHour" IS NOT NULL`;
  const openOf = await openAmounts(transaction, [...new Set(items.map(({ invoiceId }) => invoiceId))]);
  return items.map(({ invoiceId, ...item }) => {
    const open = openOf(invoiceId);
    const isPaid = open.lessThanOrEqualTo(0);
    return { ...item, isPaid, isReopened: !isPaid && open.lessThanOrEqualTo(changes.get(invoiceId) ?? 0) };
  });
}

function noticeOf(
  { holderId, auction }: WonRight,
  at: number,
  kind: string,
  news: string,
  text: string,
): NewNotice[] {
  if (!auction) return [];
  const title = `${news}: ${auctionTitle(readAuction(auction))}`;
  return [{ to: [holderId], at, kind, auctionId: auction.id, title, text }];
}

const dayOf = (hour: number): string => dayLabel(marketDay(startOf(hour)));

/** A transfer is irrevocable, and its receiver cannot pay the invoice. So only the winner's own right goes back. */
async function takeBack(
  { transaction, now }: Books,
  right: WonRight,
  reopened: Billed[],
): Promise<NewNotice[]> {
  const { id, direction, paidUntilHour } = right;
  const rules = await findRules(transaction, direction);
  const firstOpenHour = rules ? spanOfDay(firstOpenDay(rules, 'long-term', now)).from : hourAt(now) + 1;
  const from = paidUntilAfterReversal(paidUntilHour, reopened, firstOpenHour);
  if (from === paidUntilHour) return [];
  await transaction.right.update({ where: { id }, data: { paidUntilHour: from } });
  if (right.isSecured) return [];
  const why = 'The payment for the right has been reversed';
  const loss = { direction, span: { from, to: paidUntilHour }, at: now, why };
  await reduceNominations(transaction, loss);
  await voidUnpaid(transaction, id, loss);
  const text = `${why}. From ${dayOf(from)} on it is only promised, until its invoice is paid.`;
  return noticeOf(right, now, 'right-unpaid', 'No longer paid for', text);
}

/** Brings the rights that these invoices bill into line with them. Each comes with the change of its open amount. */
export async function followInvoices(books: Books, changes: ReadonlyMap<string, Money>): Promise<void> {
  if (changes.size === 0) return;
  const { transaction, officeId, now } = books;
  // No other right ever waits for its payment.
  const concerned = await transaction.$queryRaw<{ id: string; direction: string }[]>`
    SELECT DISTINCT won.id, won.direction FROM "BilledItem" JOIN "Right" won ON won.id = "rightId"
    WHERE "invoiceId" = ANY(${[...changes.keys()]}::uuid[]) AND 0 < ANY("pricesCents")
      AND class::text = ANY(${RIGHT_CLASSES.filter(isLongTerm)}::text[])`;
  if (concerned.length === 0) return;
  for (const borderId of [...new Set(concerned.map(({ direction }) => borderOf(direction)))].sort())
    await lockRights(transaction, borderId);
  const ids = concerned.map(({ id }) => id);
  const billed = await billedHours(transaction, ids, changes);
  const raised: { id: string; hour: number }[] = [];
  const notices: NewNotice[] = [];
  for (const right of await transaction.right.findMany({ where: { id: { in: ids } }, include })) {
    const own = billed.filter(({ rightId }) => rightId === right.id);
    const reopened = own.filter(({ isReopened }) => isReopened);
    const lost = reopened.length > 0 ? await takeBack(books, right, reopened) : [];
    notices.push(...lost);
    const hour = Math.min(paidUntil(right.paidUntilHour, own), right.endHour);
    if (lost.length > 0 || hour <= right.paidUntilHour) continue;
    raised.push({ id: right.id, hour });
    // The credit for hours that were taken away closes their invoice too, but leaves nothing to use.
    if (right.movements.some(({ endHour }) => endHour >= hour)) continue;
    const extent = hour === right.endHour ? 'in full' : `through ${dayOf(hour - 1)}`;
    const text = `Your right is paid for ${extent}. You can use those hours until their deadlines.`;
    notices.push(...noticeOf(right, now, 'right-paid', `Paid ${extent}`, text));
  }
  const holders = await raisePaidUntil(transaction, raised);
  if (holders.length + notices.length === 0) return;
  if (notices.length > 0) await notify(transaction, ...notices);
  await tellCompanies(
    transaction,
    [...new Set([officeId, ...holders, ...notices.flatMap(({ to }) => to)])],
    'rights',
  );
}

import { auctionTitle } from '../../shared/auction/title';
import { groupBy } from '../../shared/group-by';
import { withVat } from '../../shared/participants/bid-cover';
import { money, type Money, NO_MONEY, sumMoney } from '../../shared/units/money';
import { readAuction } from '../auctions/auction';
import type { Issued } from '../invoices/issue';
import { type Books, type NewEntry, tryLockBooks } from '../journal/journal';
import { settle } from '../payments/settle';
import type { Context } from '../platform/context';
import type { PendingDraw } from '../platform/prisma-client/client';
import type { Duty } from '../platform/sweeper';
import { loadVat } from './vat';

/** For one invoice: what was drawn for its wins, and what it takes from the deposit besides, or gives back. */
export interface Drawing {
  before: Money;
  now: Money;
}

/** Companies' deposits and what has been drawn from them for rights. Draws use the deposits up. */
export class Deposits {
  private constructor(
    private readonly left: Map<string, Money>,
    private readonly drawn: Map<string, Money>,
  ) {}

  static async load(
    { transaction, officeId }: Books,
    companyIds: readonly string[],
    rightIds: readonly string[],
  ): Promise<Deposits> {
    const sums = await transaction.$queryRaw<{ account: string; id: string; held: string }[]>`
      SELECT account, "companyId" AS id, (-sum(amount))::text AS held
      FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
      WHERE account = 'deposits' AND "companyId" = ANY(${companyIds}::uuid[]) AND "officeId" = ${officeId}::uuid GROUP BY 1, 2
      UNION ALL
      SELECT account, "causeId", (-sum(amount))::text
      FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
      WHERE account = 'drawn-deposits' AND "causeId" = ANY(${rightIds}::uuid[]) GROUP BY 1, 2`;
    const on = (wanted: string): Map<string, Money> =>
      new Map(sums.filter(({ account }) => account === wanted).map(({ id, held }) => [id, money(held)]));
    return new Deposits(on('deposits'), on('drawn-deposits'));
  }

  /** Brings what is drawn for these rights to what is owed for them, as far as the deposit reaches. */
  draw(companyId: string, rightIds: readonly string[], owed: Money): Drawing {
    const before = sumMoney(rightIds.map((id) => this.drawn.get(id) ?? NO_MONEY));
    const [left, missing] = [this.left.get(companyId) ?? NO_MONEY, owed.minus(before)];
    const now = missing.lt(left) ? missing : left;
    this.left.set(companyId, left.minus(now));
    return { before, now };
  }
}

/** The month's invoice takes over what was drawn. It rounds VAT once, so a few cents may go either way. */
export function depositEntries(issued: readonly (Issued & { drawing?: Drawing })[]): NewEntry[] {
  return issued.flatMap(({ id, number, companyId, drawing }): NewEntry[] => {
    if (!drawing || (drawing.before.isZero() && drawing.now.isZero())) return [];
    const lines = [
      { account: 'drawn-deposits', amount: drawing.before, companyId },
      { account: 'deposits', amount: drawing.now, companyId },
      {
        account: 'participants',
        amount: drawing.before.plus(drawing.now).negated(),
        companyId,
        invoiceId: id,
      },
    ] as const;
    return [{ kind: 'deposit', text: `${number} settled from the deposit`, causeId: id, lines }];
  });
}

async function drawForAuction(books: Books, auctionId: string): Promise<void> {
  const { transaction, officeId } = books;
  const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id: auctionId } }));
  const wins = await transaction.$queryRaw<{ id: string; companyId: string; net: string }[]>`
    SELECT won.id, "companyId", amount::text AS net FROM "Right" won
    JOIN "Award" award ON award."auctionId" = won."auctionId" AND "companyId" = "holderId"
    WHERE won."auctionId" = ${auctionId} AND "sourceId" IS NULL AND amount > 0
      AND NOT EXISTS (SELECT FROM "BilledItem" WHERE "rightId" = won.id)
    ORDER BY won.rank`;
  if (wins.length === 0) return;
  const companyIds = wins.map(({ companyId }) => companyId);
  const deposits = await Deposits.load(
    books,
    companyIds,
    wins.map(({ id }) => id),
  );
  const vatOf = await loadVat(transaction, officeId, companyIds);
  const isCancelled = auction.state === 'cancelled';
  const entries = wins.flatMap(({ id, companyId, net }): NewEntry[] => {
    const { vatPercent } = vatOf(companyId, auction.closesAt.getTime());
    // Billing names the missing rate, and draws once it is there.
    if (vatPercent === null) return [];
    const amount = deposits.draw(
      companyId,
      [id],
      isCancelled ? NO_MONEY : withVat(money(net), vatPercent),
    ).now;
    const lines = [
      { account: 'deposits', amount, companyId },
      { account: 'drawn-deposits', amount: amount.negated(), companyId },
    ] as const;
    const text = `${isCancelled ? 'Cancelled' : 'Won'}: ${auctionTitle(auction)}`;
    return amount.isZero() ? [] : [{ kind: 'deposit', text, causeId: id, lines }];
  });
  await settle(books, entries);
}

async function drawPending(
  { databases, clock }: Context,
  { id, auctionId, officeId }: PendingDraw,
): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    // Not waiting for the books: a billing run may hold them, and other duties wait for this one.
    if (!(await tryLockBooks(transaction, officeId))) return;
    const { count } = await transaction.pendingDraw.deleteMany({ where: { id } });
    if (count > 0)
      await drawForAuction({ transaction, officeId, now: await clock.now(transaction) }, auctionId);
  });
}

const DRAWS_A_SWEEP = 20;

/** Settles daily wins from deposits straight after the result (`at-si-2010` art. 11.2 c). */
export function drawDeposits(context: Context): Duty {
  return async () => {
    const pending = await context.databases.deadlines.pendingDraw.findMany({
      orderBy: { id: 'asc' },
      take: DRAWS_A_SWEEP,
    });
    return [...groupBy(pending, ({ officeId }) => officeId)].map(([officeId, draws]) => ({
      name: `draw the deposits held by ${officeId}`,
      async run() {
        for (const draw of draws) await drawPending(context, draw);
      },
    }));
  };
}

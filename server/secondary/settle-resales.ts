import { isDeepStrictEqual } from 'node:util';
import { readDelivery } from '../../shared/calendar/delivery';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { amountOf, payLines, type ResaleOutcome } from '../../shared/secondary/resale-pay';
import { moneyText } from '../../shared/units/money';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import type { Resale } from '../platform/prisma-client/client';
import { lockRights, runsOf } from '../rights/ledger';
import { originsOf } from './lookup';
import { changeResale, payLinesOf, returnResale, type Target, targetOf, voidResale } from './resale-steps';
import { IS_RESOLD } from './resold';
import type { Step } from './transfer-steps';

/** Prices the resales to an auction, anew if they already are, and returns them. Call it under `lockRights`. */
export async function priceResales(step: Step, target: Target, outcome: ResaleOutcome): Promise<Resale[]> {
  const { transaction, now } = step;
  const orderBy = { rank: 'asc' } as const;
  for (const resale of await transaction.resale.findMany({
    where: { ...target, status: 'pending' },
    orderBy,
  })) {
    const early = `The auction was ${outcome === 'cancelled' ? 'cancelled' : 'held'} before the resale's deadline, so the MW stay with the right.`;
    await (resale.deadline.getTime() <= now ? returnResale(step, resale) : voidResale(step, resale, early));
  }
  const resales = await transaction.resale.findMany({ where: { ...target, ...IS_RESOLD }, orderBy });
  const origin = await originsOf(transaction, resales);
  const delivery = readDelivery(target.delivery);
  const settled: Resale[] = [];
  for (const resale of resales) {
    const { auction, priceCents } = origin(resale.rightId);
    const terms = readRulebook(auction.rulebook).secondary?.resale?.[delivery.horizon];
    if (!terms) throw new Error(`${auction.rulebook} has no terms for resale ${resale.id}`);
    const lines = payLines(terms, { delivery, runs: runsOf(resale), originalCents: priceCents }, outcome);
    const data = {
      status: 'settled',
      settledAt: new Date(now),
      lines,
      amount: moneyText(amountOf(lines)),
    } as const;
    settled.push(
      isDeepStrictEqual(lines, payLinesOf(resale)) ? resale : await changeResale(step, resale, data),
    );
  }
  return settled;
}

export function outcomeOf(
  { offeredMw }: { offeredMw: number[] },
  pricesCents: readonly number[],
): ResaleOutcome {
  return pricesCents.map((cents, period) => (offeredMw[period] === 0 ? null : cents));
}

/** Fixes what the resales to an auction are paid, once it is cleared at these prices or, with `null`, cancelled. */
export async function settleResales(
  transaction: Queries,
  auction: StoredAuction,
  pricesCents: readonly number[] | null,
  now: number,
): Promise<void> {
  const target = targetOf(auction);
  const any = await transaction.resale.findFirst({
    where: { ...target, status: { notIn: ['withdrawn', 'void'] } },
    select: { id: true },
  });
  if (!any) return;
  await lockRights(transaction, auction.direction);
  await priceResales(
    { transaction, now, by: null },
    target,
    pricesCents ? outcomeOf(auction, pricesCents) : 'cancelled',
  );
}

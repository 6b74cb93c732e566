import { isDeepStrictEqual } from 'node:util';
import { readDelivery } from '../../shared/calendar/delivery';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { amountOf, payLines, type ResaleOutcome } from '../../shared/secondary/resale-pay';
import { moneyText } from '../../shared/units/money';
import { releasesTo, takeReleasesIntoOffer } from '../arrears/releases';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import type { Auction, Prisma, Resale } from '../platform/prisma-client/client';
import { lockRights, runsOf } from '../rights/ledger';
import { originsOf } from './lookup';
import {
  changeResale,
  linesOf,
  periodMw,
  returnResale,
  type Target,
  targetOf,
  voidResale,
} from './resale-steps';
import type { Step } from './transfer-steps';

/** Those that have left the ledger. One that is settled still counts, since a cancelled auction may be run again. */
export const IS_RESOLD = { status: { in: ['returned', 'settled'] } } satisfies Prisma.ResaleWhereInput;

export const goesTo = (resale: Target, auction: Target): boolean =>
  isDeepStrictEqual(targetOf(resale), targetOf(auction));

export function addPeriods(start: readonly number[], resales: readonly Resale[]): number[] {
  return resales
    .map(periodMw)
    .reduce((sum, mw) => sum.map((each, period) => each + (mw[period] ?? 0)), [...start]);
}

/** By auction, the MW that were resold to it or that a default gave back, for each of its periods. One with none may be missing. */
export async function resoldInto(
  queries: Queries,
  auctions: readonly StoredAuction[],
): Promise<Map<string, number[]>> {
  const resales = await queries.resale.findMany({ where: { ...IS_RESOLD, OR: auctions.map(targetOf) } });
  const releases = await releasesTo(queries, auctions.map(targetOf));
  return new Map(
    auctions.flatMap((auction): [string, number[]][] => {
      const own = resales.filter((resale) => goesTo(resale, auction));
      const releasedMw = releases.reduce(
        (sum, each) => sum + (goesTo(each, auction) ? each.monthlyMw : 0),
        0,
      );
      return own.length + releasedMw > 0
        ? [
            [
              auction.id,
              addPeriods(
                auction.offeredMw.map(() => releasedMw),
                own,
              ),
            ],
          ]
        : [];
    }),
  );
}

/** A published offer is the whole offer, so what is resold by now must not raise it again. It returns those MW. */
export async function takeResalesIntoOffer(
  transaction: Queries,
  auction: StoredAuction,
): Promise<number[] | undefined> {
  const where = { ...targetOf(auction), ...IS_RESOLD };
  await transaction.resale.updateMany({ where: { ...where, isInOffer: false }, data: { isInOffer: true } });
  await takeReleasesIntoOffer(transaction, targetOf(auction));
  return (await resoldInto(transaction, [auction])).get(auction.id);
}

/** The latest run of the auction that a resale goes to, even if it is a draft. */
export function latestRun(queries: Queries, target: Target): Promise<Auction | null> {
  return queries.auction.findFirst({ where: targetOf(target), orderBy: { run: 'desc' } });
}

/** Prices the resales to an auction, anew if they already are, and returns them. Call it under `lockRights`. */
export async function settle(step: Step, target: Target, outcome: ResaleOutcome): Promise<Resale[]> {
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
    settled.push(isDeepStrictEqual(lines, linesOf(resale)) ? resale : await changeResale(step, resale, data));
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
  await settle(
    { transaction, now, by: null },
    target,
    pricesCents ? outcomeOf(auction, pricesCents) : 'cancelled',
  );
}

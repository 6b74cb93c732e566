import { isDeepStrictEqual } from 'node:util';
import { releasesTo, takeReleasesIntoOffer } from '../arrears/releases';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import type { Auction, Prisma, Resale } from '../platform/prisma-client/client';
import { periodMw, type Target, targetOf } from './resale-steps';

/** Those that have left the ledger. One that is settled still counts, since a cancelled auction may be run again. */
export const IS_RESOLD = { status: { in: ['returned', 'settled'] } } satisfies Prisma.ResaleWhereInput;

const goesTo = (resale: Target, auction: Target): boolean =>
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

import * as z from 'zod';
import { auctionTitle } from '../../shared/auction/title';
import { lookupIn } from '../../shared/lookup-in';
import { energyOf, type Run } from '../../shared/rights/runs';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { officesOf } from '../participants/store';
import type { Queries } from '../platform/database/database';
import { readCursor } from '../platform/paging';

/** Where a long-term right was first won, and at what price. */
export interface Origin {
  auction: StoredAuction;
  title: string;
  priceCents: number;
}

export async function originsOf(
  queries: Queries,
  rows: readonly { rightId: string }[],
): Promise<(rightId: string) => Origin> {
  const rights = await queries.right.findMany({
    where: { id: { in: rows.map(({ rightId }) => rightId) } },
    select: { id: true, pricesCents: true, auction: true },
  });
  return lookupIn(
    rights.flatMap(({ id, pricesCents, auction: row }): [string, Origin][] => {
      if (!row) return [];
      const auction = readAuction(row);
      return [[id, { auction, title: auctionTitle(auction), priceCents: pricesCents[0] ?? 0 }]];
    }),
  );
}

export async function officesOn(queries: Queries, borderId: string): Promise<string[]> {
  return officesOf(await queries.border.findUniqueOrThrow({ where: { id: borderId } }));
}

export function volumeOf(runs: readonly Run[]): { leastMw: number; mostMw: number; mwh: number } {
  const figures = runs.map(([, , mw]) => mw);
  return { leastMw: Math.min(...figures), mostMw: Math.max(...figures), mwh: energyOf(runs) };
}

/** The rows after a cursor, the latest first. A cursor holds an id, since a rank would count other companies' rows. */
export async function rowsAfter(
  cursor: string | undefined,
  find: (id: string) => Promise<{ rank: bigint } | null>,
): Promise<{ rank?: { lt: bigint } }> {
  const id = readCursor(cursor, z.uuid());
  return id === undefined ? {} : { rank: { lt: (await find(id))?.rank ?? 0n } };
}

import type { ServerInfo } from '../../shared/api/accounts';
import type { Auction } from '../../shared/api/auctions';
import type { DemoAccounts } from '../../shared/api/demo';
import type { Ladder, Receipt } from '../../shared/api/ladders';
import type { Award, Curve, Result } from '../../shared/api/results';
import type { Connection } from './connection';

/** What to fetch and the key that it is cached under. All about one auction begins `['auction', id]`. */
export interface Query<T> {
  readonly queryKey: readonly unknown[];
  readonly queryFn: () => Promise<T>;
}

export function serverQuery(connection: Connection): Query<ServerInfo> {
  return { queryKey: ['server'], queryFn: () => connection.serverInfo() };
}

export function demoAccountsQuery({ call }: Connection): Query<DemoAccounts> {
  return { queryKey: ['server', 'demo-accounts'], queryFn: () => call('getDemoAccounts', {}) };
}

export function auctionQuery({ call }: Connection, auctionId: string): Query<Auction> {
  return { queryKey: ['auction', auctionId, 'facts'], queryFn: () => call('getAuction', { auctionId }) };
}

export function ladderQuery({ call }: Connection, auctionId: string): Query<Ladder> {
  return { queryKey: ['auction', auctionId, 'ladder'], queryFn: () => call('getLadder', { auctionId }) };
}

export function resultQuery({ call }: Connection, auctionId: string): Query<Result> {
  return { queryKey: ['auction', auctionId, 'result'], queryFn: () => call('getResult', { auctionId }) };
}

export function awardQuery({ call }: Connection, auctionId: string): Query<Award> {
  return { queryKey: ['auction', auctionId, 'award'], queryFn: () => call('getAward', { auctionId }) };
}

export function curveQuery({ call }: Connection, auctionId: string): Query<Curve> {
  return { queryKey: ['auction', auctionId, 'curve'], queryFn: () => call('getCurve', { auctionId }) };
}

/** The receipt of one attempt to submit, or `null` if the server does not have it. */
export function attemptQuery(
  { call }: Connection,
  auctionId: string,
  idempotencyKey: string,
): Query<Receipt | null> {
  return {
    queryKey: ['auction', auctionId, 'attempt', idempotencyKey],
    queryFn: async () =>
      (await call('listReceipts', { auctionId, query: { idempotencyKey } })).receipts[0] ?? null,
  };
}

/** Cleared auctions of the same direction and horizon, latest first; those of the same product lead. */
export function earlierAuctionsQuery(
  { call }: Connection,
  { direction, horizon, product }: Auction,
  having: 'own-bids' | 'curve',
): Query<Auction[]> {
  return {
    queryKey: ['auctions', 'earlier', direction, horizon, product, having],
    queryFn: async () => {
      const { auctions } = await call('listAuctions', {
        query: { phase: 'past', direction, horizon, having },
      });
      return auctions.sort(
        (first, second) => Number(second.product === product) - Number(first.product === product),
      );
    },
  };
}

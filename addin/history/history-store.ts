import { type DBSchema, openDB } from 'idb';
import type { PastAuction } from '../../shared/backtest/past-auction';

/** Whose curves these are, since they mark that company's own bids, and of which auctions. */
export type Series = [owner: string, direction: string, horizon: string, product: string];

export interface KeptAuction extends PastAuction {
  /** The auction's id, if it came from this server. */
  readonly auctionId?: string;
}

interface Schema extends DBSchema {
  curves: { key: [...Series, delivery: string]; value: KeptAuction };
}

const rangeOf = (series: Series): IDBKeyRange => IDBKeyRange.bound([...series, ''], [...series, '\uffff']);

/** In the pane's own storage and not in the workbook: a year of curves has more rows than a sheet. */
async function withCurves<Result>(
  work: (database: Awaited<ReturnType<typeof openDB<Schema>>>) => Promise<Result>,
): Promise<Result> {
  try {
    const database = await openDB<Schema>('tieline-history', 1, {
      upgrade: (created) => created.createObjectStore('curves'),
    });
    return await work(database).finally(() => database.close());
  } catch (cause) {
    throw new Error(
      "Past auctions cannot be kept on this computer. Allow this site's storage, or free some space.",
      { cause },
    );
  }
}

/** The earliest first. */
export function keptAuctions(series: Series): Promise<KeptAuction[]> {
  return withCurves((database) => database.getAll('curves', rangeOf(series)));
}

/** Each replaces whatever is kept for its delivery. */
export function keepAuctions(series: Series, auctions: readonly KeptAuction[]): Promise<unknown> {
  return withCurves((database) => {
    const { store, done } = database.transaction('curves', 'readwrite');
    return Promise.all([
      ...auctions.map((auction) => store.put(auction, [...series, auction.delivery])),
      done,
    ]);
  });
}

export function forgetAuctions(series: Series): Promise<void> {
  return withCurves((database) => database.delete('curves', rangeOf(series)));
}

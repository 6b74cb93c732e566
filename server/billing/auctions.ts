import { auctionTitle } from '../../shared/auction/title';
import { type Schedule, scheduleOf } from '../../shared/billing/schedule';
import { marketDay } from '../../shared/calendar/market-time';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { readAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';

/** What never changes once an auction has its result. */
export interface BilledAuction {
  id: string;
  title: string;
  priceUnit: string;
  closesAt: number;
  resultsOn: string;
  schedule: Schedule;
}

/** A run meets the same auctions for one participant after another, so it reads each once. */
export class BilledAuctions {
  private readonly known = new Map<string, BilledAuction>();

  async load(queries: Queries, ids: readonly string[]): Promise<void> {
    const missing = [...new Set(ids)].filter((id) => !this.known.has(id));
    if (missing.length === 0) return;
    const rows = await queries.auction.findMany({
      where: { id: { in: missing } },
      include: { result: { select: { publishedAt: true } } },
    });
    for (const { result, ...row } of rows) {
      const auction = readAuction(row);
      this.known.set(auction.id, {
        id: auction.id,
        title: auctionTitle(auction),
        priceUnit: auction.terms.priceUnit,
        closesAt: auction.closesAt.getTime(),
        resultsOn: marketDay((result?.publishedAt ?? auction.closesAt).getTime()).toString(),
        schedule: scheduleOf(readRulebook(auction.rulebook), auction),
      });
    }
  }

  get(id: string | null): BilledAuction {
    const auction = this.known.get(id ?? '');
    if (!auction) throw new Error(`The auction ${id ?? 'of an intraday right'} has not been loaded`);
    return auction;
  }
}

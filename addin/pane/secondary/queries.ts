import type { Auction } from '../../../shared/api/auctions';
import { type ApiRight, readHour } from '../../../shared/api/rights';
import type { Posting, Resale, Transfer, TransfereePage } from '../../../shared/api/secondary';
import { specify } from '../../../shared/auction/specification';
import { marketDay } from '../../../shared/calendar/market-time';
import { productRuns } from '../../../shared/rights/award';
import { hourAt } from '../../../shared/rights/hours';
import { isLongTerm } from '../../../shared/rights/ledger';
import { type Run, sumHourly, toRuns } from '../../../shared/rights/runs';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../../shared/rulebooks/rulebook';
import type { SecondaryTerms } from '../../../shared/secondary/terms';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';
import { movementsQuery, rightsQuery } from '../position/queries';

export function transfersQuery({ call }: Connection): Query<Transfer[]> {
  return {
    queryKey: ['transfers'],
    queryFn: async () =>
      (await allPages((query) => call('listTransfers', { query }))).flatMap(({ transfers }) => transfers),
  };
}

export function resalesQuery({ call }: Connection): Query<Resale[]> {
  return {
    queryKey: ['resales'],
    queryFn: async () =>
      (await allPages((query) => call('listResales', { query }))).flatMap(({ resales }) => resales),
  };
}

export function postingsQuery({ call }: Connection): Query<Posting[]> {
  return {
    queryKey: ['postings'],
    queryFn: async () =>
      (await allPages((query) => call('listPostings', { query }))).flatMap(({ postings }) => postings),
  };
}

export function transfereesQuery({ call }: Connection, borderId: string): Query<TransfereePage['companies']> {
  return {
    queryKey: ['participants', 'transferees', borderId],
    queryFn: async () =>
      (await allPages((query) => call('listTransferees', { borderId, query }))).flatMap(
        ({ companies }) => companies,
      ),
  };
}

/** A long-term right that has MW left, with what a form needs to know of it. */
export interface Tradable {
  readonly right: ApiRight;
  readonly auction: Auction;
  readonly rulebook: Rulebook;
  readonly terms: SecondaryTerms;
  /** From now on. */
  readonly held: readonly Run[];
  /** 1 MW in each hour of its product. */
  readonly product: readonly Run[];
}

export function tradablesQuery(connection: Connection): Query<Tradable[]> {
  return {
    queryKey: ['rights', 'tradable'],
    async queryFn() {
      const now = connection.clock.now();
      const filter = { from: marketDay(now).toString() };
      const rights = await rightsQuery(connection, filter).queryFn();
      const movements = await movementsQuery(connection, filter).queryFn();
      const auctions = new Map<string, Auction>();
      const tradables: Tradable[] = [];
      for (const right of rights) {
        const { auctionId } = right;
        const span = { from: Math.max(hourAt(now), readHour(right.startsAt)), to: readHour(right.endsAt) };
        if (auctionId === null || !isLongTerm(right.class) || span.from >= span.to) continue;
        const own = movements.filter(({ rightId }) => rightId === right.id).map(({ runs }) => runs);
        const held = toRuns(span.from, sumHourly(span, own));
        if (held.length === 0) continue;
        const auction = auctions.get(auctionId) ?? (await connection.call('getAuction', { auctionId }));
        auctions.set(auctionId, auction);
        const rulebook = readRulebook(auction.rulebook);
        const terms = rulebook.secondary;
        if (terms)
          tradables.push({ right, auction, rulebook, terms, held, product: productRuns(specify(auction)) });
      }
      return tradables;
    },
  };
}

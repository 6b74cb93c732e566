import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Cover, Eligibility } from '../../shared/api/cover';
import type { coverRoutes } from '../../shared/api/routes/cover';
import { at } from '../../shared/at';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { bidCoverFor } from '../../shared/participants/bid-cover';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { moneyText, sumMoney } from '../../shared/units/money';
import { seesCoverInUse } from '../access/participants';
import { requireParticipant } from '../access/roles';
import { findAuction, type StoredAuction } from '../auctions/auction';
import type { ApiHandlers } from '../handlers';
import { reasonsBarred } from '../participants/bidders';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { loadAccount, readMovement } from './account';
import { bookMovement } from './book';
import { loadPosition, type Position } from './check';
import { loadCommitments, unsettledOf } from './commitments';
import { creditTermsOf, loadCredit, loadCreditPosition } from './credit';
import { accountPresenter, bidCoverWith, type CoverPath, findAccount } from './present';

type Covered = NonNullable<Eligibility['cover']>;

async function readCover(
  { databases: { general }, clock }: Context,
  user: User,
  path: CoverPath,
): Promise<Cover> {
  const { company, key } = await findAccount(general, user, path);
  const accounts = (await accountPresenter(general, user, [company]))(company);
  const { held } = await loadAccount(general, key);
  const today = marketDay(await clock.now(general));
  const creditTerms = company.admissions
    .map(({ border }) => (border.officeId === key.officeId ? creditTermsOf(border) : null))
    .find(Boolean);
  const credit = creditTerms && (await loadCredit(general, key, creditTerms, today.toString()));
  const cover = {
    ...at(
      accounts.filter(({ officeId }) => officeId === key.officeId),
      0,
    ),
    unsettled: moneyText(unsettledOf(held, await loadCommitments(general, key))),
    ...(credit && { credit: { owed: moneyText(credit.owed), limit: moneyText(credit.limit) } }),
  };
  const terms = bidCoverWith(company, key.officeId);
  if (!terms || !seesCoverInUse(user, company.id)) return { ...cover, bidding: null };
  const tomorrow = today.add({ days: 1 });
  const { limit, uses } = await loadPosition(general, key, terms, tomorrow);
  const inUse = sumMoney(uses.map(({ amount }) => amount));
  return { ...cover, bidding: { inUse: moneyText(inUse), free: moneyText(limit.minus(inUse)) } };
}

function presentPosition({ vatPercent, limit, uses }: Position): Omit<Covered, 'officeId' | 'asOf'> {
  return {
    vatPercent,
    limit: moneyText(limit),
    uses: uses.map(({ auctionId, amount }) => ({ auctionId, amount: moneyText(amount) })),
  };
}

async function coverIn(
  queries: Queries,
  auction: StoredAuction,
  companyId: string,
): Promise<Eligibility['cover']> {
  const { officeId } = auction;
  const creditTerms = creditTermsOf(auction);
  if (creditTerms) {
    const position = await loadCreditPosition(queries, auction, companyId, creditTerms);
    return {
      officeId,
      asOf: auction.closesAt.toISOString(),
      isCreditLimit: true,
      ...presentPosition(position),
    };
  }
  const terms = bidCoverFor(readRulebook(auction.rulebook), auction);
  if (!terms) return null;
  const day = marketDay(auction.closesAt.getTime());
  const position = await loadPosition(queries, { companyId, officeId }, terms, day);
  return { officeId, asOf: instantText(marketInstant(day, terms.asOf)), ...presentPosition(position) };
}

export function coverHandlers(context: Context): ApiHandlers<typeof coverRoutes> {
  const { general } = context.databases;
  return {
    getCover: ({ caller, params }) => readCover(context, caller.user, params),
    bookCoverMovement: ({ caller, params, body }) => bookMovement(context, caller.user, params, body),

    async listCoverMovements({ caller, params, query: { limit, cursor } }) {
      const { key } = await findAccount(general, caller.user, params);
      const found = await general.coverMovement.findMany({
        where: { ...key, number: { gt: readCursor(cursor, z.int32()) } },
        orderBy: { number: 'asc' },
        take: limit + 1,
      });
      const { rows, nextCursor } = toPage(found, limit, ({ number }) => number);
      const movements = rows.map((row) => ({
        ...readMovement(row),
        number: row.number,
        at: row.at.toISOString(),
        amount: row.amount.toFixed(2),
      }));
      return { movements, nextCursor };
    },

    async getEligibility({ caller: { user }, params }) {
      const companyId = requireParticipant(user);
      const auction = await findAuction(general, params.auctionId, user);
      const barred = await reasonsBarred(general, auction, [companyId], await context.clock.now(general));
      return { barred: barred.get(companyId) ?? null, cover: await coverIn(general, auction, companyId) };
    },
  };
}

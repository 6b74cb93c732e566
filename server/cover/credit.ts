import { specify } from '../../shared/auction/specification';
import { fromApiBid } from '../../shared/api/ladders';
import { marketDay } from '../../shared/calendar/market-time';
import { withVat } from '../../shared/participants/bid-cover';
import {
  type Credit,
  creditLimit,
  creditUsedBy,
  creditWarning,
} from '../../shared/participants/credit-limit';
import type { CreditLimitTerms } from '../../shared/participants/terms';
import { readRulebook, rulebooks } from '../../shared/rulebooks/catalogue';
import { money, type Money, NO_MONEY, sumMoney } from '../../shared/units/money';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { findVersion } from '../ladders/store';
import type { Queries } from '../platform/database';
import { type AccountKey, loadAccount } from './account';
import type { Position } from './check';
import { loadCommitments, unsettledOf } from './commitments';
import { vatPercentOf } from './vat';

const WITH_LIMIT = rulebooks.filter(({ participation }) => participation.creditLimit).map(({ id }) => id);

export function creditTermsOf({ rulebook }: { rulebook: string }): CreditLimitTerms | null {
  return readRulebook(rulebook).participation.creditLimit;
}

/**
 * With VAT, under rulebooks with a credit limit: what bids in closed auctions can still cost, the hours of wins that
 * are not yet invoiced, and open invoices. One statement, so that what moves on meanwhile counts once. Nothing in it
 * is sealed.
 */
export async function owedOnCredit(queries: Queries, key: AccountKey, vatPercent: string): Promise<Money> {
  const { companyId, officeId } = key;
  const [row] = await queries.$queryRaw<[Record<'reserved' | 'uninvoiced' | 'open', string>]>`
    WITH held AS (
      SELECT id, state FROM "Auction" WHERE "officeId" = ${officeId}::uuid AND rulebook = ANY(${WITH_LIMIT}::text[])
    ), wins AS (
      SELECT won.id, won."endHour", award.amount,
        coalesce((SELECT max("endHour") FROM "BilledItem" WHERE "rightId" = won.id), won."firstHour") AS "billedUntil"
      FROM held JOIN "Right" won ON won."auctionId" = held.id AND "holderId" = ${companyId}::uuid AND "sourceId" IS NULL
      JOIN "Award" award ON award."auctionId" = held.id AND award."companyId" = ${companyId}::uuid
      WHERE state = 'cleared' AND award.amount > 0
    ), uninvoiced AS (
      SELECT wins.amount * greatest(sum((greatest(run.until, "billedUntil") - greatest(run.since, "billedUntil")) * mw), 0)
        / sum((run.until - run.since) * mw) FILTER (WHERE kind = 'award') AS amount
      FROM wins JOIN "RightMovement" ON "rightId" = wins.id
        AND (kind IN ('award', 'maintenance') OR (kind = 'forfeit' AND "causeId" IS NOT NULL)),
      LATERAL (
        SELECT (each ->> 0)::bigint AS since, (each ->> 1)::bigint AS until, (each ->> 2)::bigint AS mw
        FROM jsonb_array_elements(runs) each
      ) run
      WHERE "billedUntil" < wins."endHour" GROUP BY wins.id, wins.amount
    )
    SELECT (
      SELECT coalesce(sum((reserved ->> ${companyId})::numeric), 0)::text
      FROM held JOIN "Closing" ON "auctionId" = held.id WHERE state = 'closed'
    ) AS reserved, (SELECT round(coalesce(sum(amount), 0), 2)::text FROM uninvoiced) AS uninvoiced, (
      SELECT coalesce(sum(line.amount), 0)::text FROM "Invoice" invoice
      JOIN "Border" border ON border.id = invoice."borderId" AND rulebook = ANY(${WITH_LIMIT}::text[])
      JOIN "JournalLine" line ON line."invoiceId" = invoice.id AND account = 'participants'
      WHERE invoice."officeId" = ${officeId}::uuid AND invoice."companyId" = ${companyId}::uuid
    ) AS open`;
  return withVat(money(row.uninvoiced), vatPercent).plus(row.reserved).plus(row.open);
}

/** For a gate on this day. The same collateral stands for wins that used cover under another rulebook. */
export async function loadCredit(
  queries: Queries,
  key: AccountKey,
  terms: CreditLimitTerms,
  day: string,
): Promise<Credit & { owed: Money }> {
  const vatPercent = (await vatPercentOf(queries, key)) ?? '0';
  const { held } = await loadAccount(queries, key);
  const elsewhere = unsettledOf(held, await loadCommitments(queries, key));
  const owed = (await owedOnCredit(queries, key, vatPercent)).plus(elsewhere.gt(0) ? elsewhere : NO_MONEY);
  return { vatPercent, owed, limit: creditLimit(terms, held, day, owed) };
}

/** With what each of the company's sealed ladders uses, so it is for its own eyes. */
export async function loadCreditPosition(
  queries: Queries,
  auction: StoredAuction,
  companyId: string,
  terms: CreditLimitTerms,
): Promise<Position> {
  const { officeId, closesAt } = auction;
  const day = marketDay(closesAt.getTime()).toString();
  const { limit, vatPercent } = await loadCredit(queries, { companyId, officeId }, terms, day);
  const sealed = await queries.auction.findMany({
    where: {
      officeId,
      rulebook: { in: WITH_LIMIT },
      state: { in: ['published', 'held'] },
      ladders: { some: { companyId } },
    },
    orderBy: { id: 'asc' },
  });
  const uses: Position['uses'] = [];
  for (const row of sealed) {
    const bids = (await findVersion(queries, { companyId, auctionId: row.id }))?.bids ?? [];
    const amount = creditUsedBy(specify(readAuction(row)), bids.map(fromApiBid), vatPercent);
    if (bids.length > 0) uses.push({ auctionId: row.id, amount });
  }
  return { limit, vatPercent, uses };
}

export async function warnOfCredit(
  queries: Queries,
  auction: StoredAuction,
  companyId: string,
): Promise<string | undefined> {
  const terms = creditTermsOf(auction);
  if (!terms) return undefined;
  const { limit, uses } = await loadCreditPosition(queries, auction, companyId, terms);
  return creditWarning(limit, sumMoney(uses.map(({ amount }) => amount)));
}

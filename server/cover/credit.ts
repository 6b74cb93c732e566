import { worstCaseCost } from '../../shared/auction/amounts';
import type { Bid } from '../../shared/auction/bid';
import { specify } from '../../shared/auction/specification';
import { marketDay } from '../../shared/calendar/market-time';
import { withVat } from '../../shared/participants/bid-cover';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { type Credit, creditLimit, creditWarning } from '../../shared/participants/credit-limit';
import type { CreditLimitTerms } from '../../shared/participants/terms';
import { readRulebook, rulebooks } from '../../shared/rulebooks/catalogue';
import { money, type Money, NO_MONEY, sumMoney } from '../../shared/units/money';
import type { StoredAuction } from '../auctions/auction';
import { Prisma } from '../platform/prisma-client/client';
import { literals, type Statements } from '../platform/database/statements';
import {
  type AccountKey,
  type MovementJson,
  movementsJson,
  readAccount,
  readAccounts,
  readMovement,
} from './account';
import type { Position } from './check';
import { readCommitments, RECENT_WINS, unsettledOf, WINS_JSON, type WinsJson } from './commitments';
import { LadderUses, type OpenLadder, openLaddersJson } from './ladder-uses';
import { VAT_PERCENT } from './vat';

const WITH_LIMIT = rulebooks.filter(({ participation }) => participation.creditLimit).map(({ id }) => id);
const HAS_LIMIT = Prisma.sql`rulebook = ANY(${literals(WITH_LIMIT)})`;

export function creditTermsOf({ rulebook }: { rulebook: string }): CreditLimitTerms | null {
  return readRulebook(rulebook).participation.creditLimit;
}

type OwedJson = Record<'reserved' | 'uninvoiced' | 'open', string>;

const OWED_JSON = Prisma.sql`(
  WITH wins AS (
    SELECT won.id, won."endHour", award.amount,
      coalesce((SELECT max("endHour") FROM "BilledItem" WHERE "rightId" = won.id), won."firstHour") AS "billedUntil"
    FROM ${RECENT_WINS} WHERE ${HAS_LIMIT}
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
  SELECT json_build_object('reserved', (
    SELECT coalesce(sum((reserved ->> account."companyId"::text)::numeric), 0)::text
    FROM "Auction" JOIN "Closing" ON "auctionId" = id
    WHERE state = 'closed' AND "officeId" = account."officeId" AND ${HAS_LIMIT}
  ), 'uninvoiced', (SELECT round(coalesce(sum(amount), 0), 2)::text FROM uninvoiced), 'open', (
    SELECT coalesce(sum(line.amount), 0)::text FROM "Invoice" invoice
    JOIN "Border" border ON border.id = invoice."borderId" AND ${HAS_LIMIT}
    JOIN "JournalLine" line ON line."invoiceId" = invoice.id AND line.account = 'participants'
    WHERE invoice."officeId" = account."officeId" AND invoice."companyId" = account."companyId"
  )))`;

function readOwed({ uninvoiced, reserved, open }: OwedJson, vatPercent: string): Money {
  return withVat(money(uninvoiced), vatPercent).plus(reserved).plus(open);
}

/**
 * With VAT, under rulebooks with a credit limit: what bids in closed auctions can still cost, the hours of wins that
 * are not yet invoiced, and open invoices. One statement, so that what moves on meanwhile counts once. Nothing in it
 * is sealed.
 */
export async function owedOnCredit(
  statements: Statements,
  key: AccountKey,
  vatPercent: string,
): Promise<Money> {
  const { owed } = await readAccount<{ owed: OwedJson }>(statements, key, Prisma.sql`${OWED_JSON} AS owed`);
  return readOwed(owed, vatPercent);
}

interface CreditRow {
  vat: string | null;
  movements: MovementJson[];
  wins: WinsJson;
  owed: OwedJson;
}

// A credit limit asks only what is held now, so no instant parts the movements.
const CREDIT_COLUMNS = Prisma.sql`
  ${VAT_PERCENT} AS vat, ${movementsJson(0)} AS movements, ${WINS_JSON} AS wins, ${OWED_JSON} AS owed`;

/** The same collateral stands for wins that used cover under another rulebook. */
function readCredit(row: CreditRow, terms: CreditLimitTerms, day: string): Credit & { owed: Money } {
  const vatPercent = row.vat ?? '0';
  const held = holdingsAfter(row.movements.map(readMovement));
  const elsewhere = unsettledOf(held, readCommitments(row.wins));
  const owed = readOwed(row.owed, vatPercent).plus(elsewhere.gt(0) ? elsewhere : NO_MONEY);
  return { vatPercent, owed, limit: creditLimit(terms, held, day, owed) };
}

/** For a gate on this day. */
export async function loadCredit(
  statements: Statements,
  key: AccountKey,
  terms: CreditLimitTerms,
  day: string,
): Promise<Credit & { owed: Money }> {
  return readCredit(await readAccount<CreditRow>(statements, key, CREDIT_COLUMNS), terms, day);
}

/** The same for all the bidders at a gate, in one statement. */
export async function loadCredits(
  statements: Statements,
  officeId: string,
  companyIds: readonly string[],
): Promise<{ companyId: string; under: (terms: CreditLimitTerms, day: string) => Credit }[]> {
  const rows = await readAccounts<CreditRow>(statements, officeId, companyIds, CREDIT_COLUMNS);
  return rows.map((row) => ({
    companyId: row.companyId,
    under: (terms, day) => readCredit(row, terms, day),
  }));
}

const POSITION_COLUMNS = Prisma.sql`
  ${CREDIT_COLUMNS}, ${openLaddersJson(Prisma.sql`state IN ('published', 'held') AND ${HAS_LIMIT}`)} AS ladders`;
const creditUses = new LadderUses(worstCaseCost);

/** Spares reading a ladder again that has just been stored. */
export function noteCreditUse(auction: StoredAuction, contentHash: string, bids: readonly Bid[]): void {
  if (creditTermsOf(auction)) creditUses.note(contentHash, specify(auction), bids);
}

/** With what each of the company's sealed ladders uses, so it is for its own eyes. */
export async function loadCreditPosition(
  statements: Statements,
  { officeId, closesAt }: StoredAuction,
  companyId: string,
  terms: CreditLimitTerms,
): Promise<Position> {
  const key = { companyId, officeId };
  const row = await readAccount<CreditRow & { ladders: OpenLadder[] }>(statements, key, POSITION_COLUMNS);
  const { limit, vatPercent } = readCredit(row, terms, marketDay(closesAt.getTime()).toString());
  return { limit, vatPercent, uses: await creditUses.of(statements, row.ladders, vatPercent) };
}

export async function warnOfCredit(
  statements: Statements,
  auction: StoredAuction,
  companyId: string,
): Promise<string | undefined> {
  const terms = creditTermsOf(auction);
  if (!terms) return undefined;
  const { limit, uses } = await loadCreditPosition(statements, auction, companyId, terms);
  return creditWarning(limit, sumMoney(uses.map(({ amount }) => amount)));
}

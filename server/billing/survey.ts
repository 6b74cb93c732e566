import { type BilledRight, monthsOfRight } from '../../shared/billing/lines';
import { deliveryStart } from '../../shared/calendar/delivery';
import { marketDay } from '../../shared/calendar/market-time';
import { hourAt } from '../../shared/rights/hours';
import type { Run } from '../../shared/rights/runs';
import type { Books } from '../journal/journal';
import type { Compensation, Invoice, Resale } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import type { BilledAuction, BilledAuctions } from './auctions';
import { findUnused, type UnusedMonth } from './unused';
import { loadVat, type Vat } from './vat';

export interface SurveyedRight extends BilledRight {
  holderId: string;
  isWon: boolean;
  paidUntilHour: number;
  auction: BilledAuction;
  movements: { id: string; kind: string; causeId: string | null; runs: Run[] }[];
}

export type Billed = Pick<Invoice, 'id' | 'vatPercent' | 'vatNote'>;

/** What has happened to some of an office's participants, and may be waiting to be billed. */
export interface Survey extends Books {
  companyIds: readonly string[];
  today: string;
  auctions: BilledAuctions;
  /** In the order in which they arose. */
  rights: Map<string, SurveyedRight>;
  cuts: Compensation[];
  resales: (Resale & { key: string })[];
  unused: UnusedMonth[];
  /** By key, the invoices that bill the price of these rights, or the taking back of their hours. */
  billed: Map<string, Billed>;
  vatOf: (companyId: string, at: number) => Vat;
  hasMandate: (companyId: string) => boolean;
  isExcluded: (companyId: string, borderId: string) => boolean;
}

export const priceKey = (rightId: string, month: string): string => `price ${rightId} ${month}`;
export const takenBackKey = (movementId: string, month: string): string =>
  `taken-back ${movementId} ${month}`;

/** Those whose last month is not yet billed, and those that have had hours taken back. */
function findWon(
  { transaction, officeId }: Books,
  companyIds: readonly string[],
  today: string,
): Promise<{ id: string }[]> {
  return transaction.$queryRaw`
    SELECT won.id FROM "Right" won
    JOIN "Auction" auction ON auction.id = won."auctionId" AND auction."officeId" = ${officeId}::uuid AND state = 'cleared'
    WHERE won."holderId" = ANY(${companyIds}::uuid[]) AND won."sourceId" IS NULL AND 0 < ANY("pricesCents")
      AND NOT EXISTS (SELECT FROM "Award" WHERE "auctionId" = auction.id AND "companyId" = won."holderId" AND amount = 0)
      AND (class <> 'daily' OR won."endHour" <= ${hourAt(deliveryStart(today.slice(0, 7)))})
      AND (NOT EXISTS (SELECT FROM "BilledItem" WHERE "rightId" = won.id AND "endHour" = won."endHour")
        OR won.id IN (SELECT "rightId" FROM "RightMovement" WHERE "causeId" IS NOT NULL AND kind = 'forfeit'))`;
}

function findCuts(
  { transaction, officeId, now }: Books,
  companyIds: readonly string[],
): Promise<Compensation[]> {
  return transaction.$queryRaw`
    SELECT cut.* FROM "Compensation" cut
    JOIN "Curtailment" cause ON cause.id = "curtailmentId" AND "issuedAt" <= ${new Date(now)}
    JOIN "Right" held ON held.id = cut."rightId"
    JOIN "Auction" auction ON auction.id = held."auctionId" AND auction."officeId" = ${officeId}::uuid AND state = 'cleared'
    WHERE cut."holderId" = ANY(${companyIds}::uuid[]) AND (cut."priceCents" > 0 OR settlement = 'awaits-spread')
      AND NOT EXISTS (SELECT FROM "BilledItem" WHERE key = 'curtailment ' || cut.id)
    ORDER BY cut.rank`;
}

/** A resale can be priced anew, so its key names the pricing too. */
function findResales(
  { transaction, officeId, now }: Books,
  companyIds: readonly string[],
): Promise<Survey['resales']> {
  return transaction.$queryRaw`
    SELECT resale.*, pricing.key FROM "Resale" resale
    JOIN "Right" held ON held.id = resale."rightId"
    JOIN "Auction" auction ON auction.id = held."auctionId" AND auction."officeId" = ${officeId}::uuid AND state = 'cleared',
    LATERAL (SELECT concat_ws(' ', 'resale', resale.id, (extract(epoch FROM "settledAt") * 1000)::bigint, amount) AS key) pricing
    WHERE resale."holderId" = ANY(${companyIds}::uuid[]) AND status = 'settled' AND "settledAt" <= ${new Date(now)}
      AND NOT EXISTS (SELECT FROM "BilledItem" item WHERE item.key = pricing.key)
    ORDER BY resale.rank`;
}

async function loadRights(
  { transaction, now }: Books,
  ids: readonly string[],
  auctions: BilledAuctions,
): Promise<SurveyedRight[]> {
  const rows = await transaction.right.findMany({
    where: { id: { in: [...new Set(ids)] } },
    orderBy: { rank: 'asc' },
    include: {
      movements: {
        where: {
          OR: [
            { kind: { in: ['award', 'maintenance'] } },
            { kind: 'forfeit', causeId: { not: null }, bookedAt: { lte: new Date(now) } },
          ],
        },
        select: { id: true, kind: true, causeId: true, runs: true },
        orderBy: { rank: 'asc' },
      },
    },
  });
  await auctions.load(
    transaction,
    rows.flatMap(({ auctionId }) => auctionId ?? []),
  );
  return rows.map((row) => {
    const auction = auctions.get(row.auctionId);
    return {
      ...row,
      auction,
      title: auction.title,
      priceUnit: auction.priceUnit,
      isWon: row.sourceId === null,
      movements: row.movements.map((movement) => ({ ...movement, runs: runsOf(movement) })),
    };
  });
}

async function loadBilled(
  { transaction }: Books,
  rights: readonly SurveyedRight[],
): Promise<Survey['billed']> {
  const select = { key: true, invoice: { select: { id: true, vatPercent: true, vatNote: true } } };
  const prices = await transaction.billedItem.findMany({
    where: { rightId: { in: rights.map(({ id }) => id) } },
    select,
  });
  const keys = rights.flatMap((right) =>
    right.movements
      .filter(({ kind }) => kind === 'forfeit')
      .flatMap(({ id }) => monthsOfRight(right).map(({ month }) => takenBackKey(id, month))),
  );
  const takenBack = await transaction.billedItem.findMany({ where: { key: { in: keys } }, select });
  return new Map([...prices, ...takenBack].map(({ key, invoice }) => [key, invoice]));
}

export async function takeSurvey(
  books: Books,
  companyIds: readonly string[],
  auctions: BilledAuctions,
): Promise<Survey> {
  const { transaction, officeId, now } = books;
  const today = marketDay(now).toString();
  const won = await findWon(books, companyIds, today);
  const [cuts, resales] = [await findCuts(books, companyIds), await findResales(books, companyIds)];
  const unused = await findUnused(books, companyIds, today);
  const ids = [...won.map(({ id }) => id), ...[...cuts, ...resales, ...unused].map(({ rightId }) => rightId)];
  const rights = await loadRights(books, ids, auctions);
  const mandates = await transaction.bankAccount.findMany({
    where: { officeId, companyId: { in: [...companyIds] }, mandateId: { not: null } },
  });
  const exclusions = await transaction.admission.findMany({
    where: { companyId: { in: [...companyIds] }, status: 'excluded' },
  });
  return {
    ...books,
    ...{ companyIds, today, auctions, cuts, resales, unused },
    rights: new Map(rights.map((right) => [right.id, right])),
    billed: await loadBilled(books, rights),
    vatOf: await loadVat(transaction, officeId, companyIds),
    hasMandate: (id) => mandates.some(({ companyId }) => companyId === id),
    isExcluded: (id, borderId) =>
      exclusions.some((each) => each.companyId === id && each.borderId === borderId),
  };
}

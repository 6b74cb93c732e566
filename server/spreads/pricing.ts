import type { Cap } from '../../shared/api/spreads';
import { at } from '../../shared/at';
import { directionLabel } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { BY_SPREAD, type CompensationLine, totalsOf } from '../../shared/curtailment/compensation';
import { groupBy } from '../../shared/group-by';
import { monthsOf } from '../../shared/curtailment/periods';
import { priceBySpread } from '../../shared/curtailment/spread';
import { energyLabel, owedText } from '../../shared/curtailment/wording';
import { type Span, spanOf } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { money } from '../../shared/units/money';
import { tellCompanies } from '../events/events';
import { type NewNotice, notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import { capFigures, inDirection, loadCap, loadSpreads } from './store';

/** All that prices a new curtailment which pays the spread. */
export interface Pricing {
  spreads: Map<number, number>;
  caps: Cap[];
}

const spanOfYear = (year: number): Span => spanOf(readDelivery(String(year)));

export function isInYear(year: number): (line: Span) => boolean {
  const { from, to } = spanOfYear(year);
  return (line) => from <= line.from && line.from < to;
}

export async function loadPricing(queries: Queries, direction: string, span: Span): Promise<Pricing> {
  const caps: Cap[] = [];
  for (const year of new Set(monthsOf(span).map(({ month }) => Number(month.slice(0, 4)))))
    caps.push(await loadCap(queries, borderOf(direction), year));
  return { spreads: await loadSpreads(queries, direction, span), caps };
}

export function priced<Line extends CompensationLine>(lines: Line[], pricing: Pricing | null): Line[] {
  if (!pricing) return lines;
  return pricing.caps.flatMap(({ year, left }) =>
    priceBySpread(lines.filter(isInYear(year)), (hour) => pricing.spreads.get(hour), money(left)),
  );
}

interface OpenLine extends CompensationLine {
  id: string;
  curtailmentId: string;
  holderId: string;
  direction: string;
}

function noticesOf(lines: readonly OpenLine[], changed: readonly OpenLine[], now: number): NewNotice[] {
  const keyOf = ({ holderId, direction }: OpenLine): string => `${holderId} ${direction}`;
  const all = groupBy(lines, keyOf);
  return [...new Map(changed.map((line) => [keyOf(line), line]))].map(([key, { holderId, direction }]) => {
    const totals = totalsOf(all.get(key) ?? []);
    return {
      to: [holderId],
      at: now,
      kind: 'compensation-priced',
      title: `Compensation is priced: ${directionLabel(direction)}`,
      text: `${energyLabel(totals.mwh)} that were curtailed are not yet credited. ${owedText(totals) ?? 'No compensation is due'}. The compensation sheet under Curtailment has each hour.`,
    };
  });
}

/**
 * Prices anew what a border has not yet credited of a year's compensation. Curtailments draw on the cap in the order
 * of their issue. Call it under `lockBooks` and `lockRights`.
 */
export async function repriceYear(
  transaction: Queries,
  borderId: string,
  year: number,
  now: number,
): Promise<void> {
  const before = await transaction.$queryRaw<OpenLine[]>`
    SELECT cut.id, "curtailmentId", cut."holderId", cause.direction, cut."firstHour" AS "from", cut."endHour" AS "to",
      mwh, "priceCents", settlement
    FROM "Compensation" cut
    JOIN "Curtailment" cause ON cause.id = "curtailmentId" AND cause."borderId" = ${borderId}
    JOIN "Right" held ON held.id = cut."rightId"
    JOIN "Auction" auction ON auction.id = held."auctionId" AND state = 'cleared'
    WHERE month LIKE ${`${year}%`} AND settlement = ANY(${[...BY_SPREAD]}::text[])
      AND NOT EXISTS (SELECT FROM "BilledItem" WHERE key = 'curtailment ' || cut.id)
    ORDER BY cause.rank, cut.rank`;
  if (before.length === 0) return;
  const spreads = await loadSpreads(transaction, borderId, spanOfYear(year));
  const { amount, spent } = await capFigures(transaction, borderId, year);
  let left = amount.minus(spent).plus(totalsOf(before).paidOut);
  const after = [...groupBy(before, ({ curtailmentId }) => curtailmentId).values()].flatMap((own) => {
    const spreadAt = (hour: number): number | undefined => {
      const cents = spreads.get(hour);
      return cents === undefined ? cents : inDirection(at(own, 0).direction, cents);
    };
    const lines = priceBySpread(own, spreadAt, left);
    left = left.minus(totalsOf(lines).paidOut);
    return lines;
  });
  const changed = after.filter(
    ({ priceCents, settlement }, index) =>
      priceCents !== at(before, index).priceCents || settlement !== at(before, index).settlement,
  );
  if (changed.length === 0) return;
  await transaction.$executeRaw`
    UPDATE "Compensation" cut
    SET "priceCents" = line."priceCents", amount = cut.mwh::numeric * line."priceCents" / 100, settlement = line.settlement
    FROM jsonb_to_recordset(${JSON.stringify(changed)}::jsonb) AS line (id uuid, "priceCents" int, settlement text)
    WHERE cut.id = line.id`;
  await notify(transaction, ...noticesOf(after, changed, now));
  await tellCompanies(transaction, [...new Set(changed.map(({ holderId }) => holderId))], 'curtailments');
}

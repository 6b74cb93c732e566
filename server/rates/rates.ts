import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { RatePage, RateQuery } from '../../shared/api/rates';
import { dateLabel } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import {
  type DatedRate,
  isExchangeRate,
  RATE_LABELS,
  RATE_SERIES,
  rateOn,
  type RateSeries,
} from '../../shared/payments/rates';
import { money } from '../../shared/units/money';
import { requireOfficeFinance } from '../access/finance';
import { requireOfficeReader } from '../access/roles';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { DatedRate as StoredRate } from '../platform/prisma-client/client';

const seriesSchema = z.enum(RATE_SERIES);
// It catches a rate in basis points, or with a slipped decimal mark.
const MOST_PERCENT = 50;

function readRate({ series, day, value }: StoredRate): DatedRate {
  return { series: seriesSchema.parse(series), day, value: value.toFixed() };
}

/** `null` for a rate that is missing. That stops the item which needs it: it never counts as zero. */
export type RateLookup = (series: RateSeries, day: string) => string | null;

export async function loadRates(queries: Queries, officeId: string): Promise<RateLookup> {
  const rates = (await queries.datedRate.findMany({ where: { officeId } })).map(readRate);
  return (series, day) => rateOn(rates, series, day);
}

export function missingRateText(series: RateSeries, day: string): string {
  return `The ${RATE_LABELS[series]} for ${dateLabel(day)} is missing. Enter it under Payments → Rates.`;
}

function requirePlausible({ series, value }: DatedRate): void {
  if (isExchangeRate(series)) {
    if (money(value).lessThanOrEqualTo(0)) throw new InputError('value', 'Give an exchange rate above 0');
  } else if (money(value).abs().greaterThan(MOST_PERCENT)) {
    throw new InputError('value', `Give percent a year, from -${MOST_PERCENT} to ${MOST_PERCENT}`);
  }
}

/** A correction changes nothing that has been booked or invoiced at the earlier value. */
export function enterRate({ databases, clock }: Context, user: User, rate: DatedRate): Promise<undefined> {
  const officeId = requireOfficeFinance(user);
  requirePlausible(rate);
  const { series, day, value } = rate;
  const where = { officeId_series_day: { officeId, series, day } };
  return databases.general.$transaction(async (transaction) => {
    const before = await transaction.datedRate.findUnique({ where });
    if (before?.value.equals(value)) return undefined;
    await transaction.datedRate.upsert({ where, create: { officeId, ...rate }, update: { value } });
    await audit(transaction, {
      at: await clock.now(transaction),
      by: user,
      action: 'rate.entered',
      subject: RATE_LABELS[series],
      details: { day: dateLabel(day), value, ...(before && { before: before.value.toFixed() }) },
    });
    await tellCompanies(transaction, [officeId], 'finance');
    return undefined;
  });
}

export async function listRates(queries: Queries, user: User, query: RateQuery): Promise<RatePage> {
  const officeId = requireOfficeReader(user);
  const after = readCursor(query.cursor, z.tuple([z.iso.date(), seriesSchema]));
  const found = await queries.datedRate.findMany({
    where: {
      officeId,
      series: query.series,
      OR: after && [{ day: { lt: after[0] } }, { day: after[0], series: { gt: after[1] } }],
    },
    orderBy: [{ day: 'desc' }, { series: 'asc' }],
    take: query.limit + 1,
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ day, series }) => [day, series]);
  return { rates: rows.map(readRate), nextCursor };
}

import type { User } from '../../shared/api/accounts';
import {
  type Cap,
  type DirectedMonth,
  type NewCap,
  type NewSpreads,
  type SpreadMonth,
  spreadOrNull,
} from '../../shared/api/spreads';
import { directionLabel } from '../../shared/auction/title';
import { deliveryLabel, readDelivery } from '../../shared/calendar/delivery';
import { readSpread } from '../../shared/curtailment/spread';
import { InputError } from '../../shared/input-error';
import { hourLabel, spanOf } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { usesSpreads } from '../../shared/rulebooks/rulebook';
import { euros } from '../../shared/wording';
import { requireOperatorOn } from '../access/borders';
import { requireOfferReader } from '../access/nominations';
import { audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import { tellCompanies } from '../events/events';
import { lockBooksOn } from '../participants/obligations';
import { officesOf } from '../participants/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';
import { lockRights } from '../rights/ledger';
import { repriceYear } from './pricing';
import { inDirection, loadCap, loadSpreads } from './store';

function requireSpreads({ id, rulebook }: Border): void {
  if (usesSpreads(readRulebook(rulebook))) return;
  throw new Refusal('condition-not-met', `The rulebook of ${id} pays nothing by the day-ahead spread.`);
}

const yearOf = (month: string): number => Number(month.slice(0, 4));

async function presentMonth(queries: Queries, { direction, month }: DirectedMonth): Promise<SpreadMonth> {
  const { from, to } = spanOf(readDelivery(month));
  const entered = await loadSpreads(queries, direction, { from, to });
  const spreads = Array.from({ length: to - from }, (_, index) => spreadOrNull(entered.get(from + index)));
  return { direction, month, spreads, cap: await loadCap(queries, borderOf(direction), yearOf(month)) };
}

export async function getSpreads(queries: Queries, user: User, query: DirectedMonth): Promise<SpreadMonth> {
  const border = await findBorder(queries, borderOf(query.direction));
  requireOfferReader(user, border);
  requireSpreads(border);
  return presentMonth(queries, query);
}

/** Until the transaction ends, nothing on the border is billed or curtailed. */
async function lockPrices(transaction: Queries, user: User, direction: string): Promise<Border> {
  const border = await findBorder(transaction, borderOf(direction));
  requireOperatorOn(user, border);
  requireSpreads(border);
  await lockBooksOn(transaction, border);
  await lockRights(transaction, direction);
  return border;
}

/** An invoice is never changed, so neither are the figures that it rests on. */
async function requireNotCredited(
  queries: Queries,
  borderId: string,
  month: string,
  hour: number,
): Promise<void> {
  const credit = await queries.invoice.findFirst({
    where: { borderId, purpose: { in: ['curtailment', 'unused'] }, firstMonth: month },
    select: { number: true },
  });
  if (!credit) return;
  throw new Refusal(
    'wrong-status',
    `The spread of ${hourLabel(hour)} can no longer be changed: ${credit.number} has credited that month. Put the entered figure back. Missing hours can still be added.`,
  );
}

export function enterSpreads(
  { databases, clock }: Context,
  user: User,
  input: NewSpreads,
): Promise<SpreadMonth> {
  const { direction, month, spreads } = input;
  return databases.general.$transaction(async (transaction) => {
    const border = await lockPrices(transaction, user, direction);
    const [span, label] = [spanOf(readDelivery(month)), deliveryLabel(readDelivery(month))];
    if (spreads.length !== span.to - span.from)
      throw new InputError(
        'spreads',
        `${label} has ${span.to - span.from} hours. Give a figure or null for each`,
      );
    const before = await loadSpreads(transaction, direction, span);
    const news = spreads
      .flatMap((text, index) => (text === null ? [] : { hour: span.from + index, cents: readSpread(text) }))
      .filter(({ hour, cents }) => before.get(hour) !== cents);
    if (news.length === 0) return presentMonth(transaction, input);

    const corrected = news.filter(({ hour }) => before.has(hour)).map(({ hour }) => hour);
    if (corrected[0] !== undefined) await requireNotCredited(transaction, border.id, month, corrected[0]);
    await transaction.dayAheadSpread.deleteMany({ where: { borderId: border.id, hour: { in: corrected } } });
    await transaction.dayAheadSpread.createMany({
      data: news.map(({ hour, cents }) => ({
        borderId: border.id,
        hour,
        cents: inDirection(direction, cents),
      })),
    });
    const at = await clock.now(transaction);
    await repriceYear(transaction, border.id, yearOf(month), at);
    await audit(transaction, {
      at,
      by: user,
      action: 'spreads.entered',
      subject: directionLabel(direction),
      borderId: border.id,
      details: { month: label, newHours: news.length - corrected.length, correctedHours: corrected.length },
    });
    await tellCompanies(transaction, officesOf(border), 'curtailments');
    return presentMonth(transaction, input);
  });
}

export function setCap({ databases, clock }: Context, user: User, input: NewCap): Promise<Cap> {
  const { direction, year, amount } = input;
  return databases.general.$transaction(async (transaction) => {
    const border = await lockPrices(transaction, user, direction);
    const key = { borderId: border.id, year };
    await transaction.compensationCap.upsert({
      where: { borderId_year: key },
      create: { ...key, amount },
      update: { amount },
    });
    const at = await clock.now(transaction);
    await repriceYear(transaction, border.id, year, at);
    await audit(transaction, {
      at,
      by: user,
      action: 'compensation-cap.set',
      subject: border.id,
      borderId: border.id,
      details: { year, cap: euros(amount) },
    });
    await tellCompanies(transaction, officesOf(border), 'curtailments');
    return loadCap(transaction, border.id, year);
  });
}

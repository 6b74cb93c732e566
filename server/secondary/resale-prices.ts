import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { ResalePrices, ResaleTotal } from '../../shared/api/secondary';
import { readDelivery } from '../../shared/calendar/delivery';
import { dayLabel, marketInstant } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { spanOf } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { targetLabel } from '../../shared/secondary/profile';
import { amountOf } from '../../shared/secondary/resale-pay';
import { moneyText } from '../../shared/units/money';
import { priceTextToCents } from '../../shared/units/quantities';
import { requireOperatorOn } from '../access/borders';
import { requireOperator } from '../access/roles';
import { audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { lockRights } from '../rights/ledger';
import { payLinesOf } from './resale-steps';
import { priceResales } from './settle-resales';

/** Settles the resales to a daily auction that is held elsewhere. Entering them again corrects the amounts. */
export function enterResalePrices(
  { databases, clock }: Context,
  user: User,
  { direction, day, prices }: ResalePrices,
): Promise<ResaleTotal> {
  requireOperator(user);
  const target = { direction, delivery: day, product: 'base' };
  const { from, to } = spanOf(readDelivery(day));
  if (prices && prices.length > 1 && prices.length !== to - from)
    throw new InputError('prices', `This day has ${to - from} hours. Give one price, or ${to - from}`);
  return databases.general.$transaction(async (transaction) => {
    const border = await findBorder(transaction, borderOf(direction));
    requireOperatorOn(user, border);
    await lockRights(transaction, direction);
    const where = { ...target, isHeldElsewhere: true };
    if (
      !(await transaction.resale.findFirst({ where: { ...where, status: { notIn: ['withdrawn', 'void'] } } }))
    )
      throw new Refusal('not-found', `No resale waits for prices from the ${targetLabel(target)}.`);
    const now = await clock.now(transaction);
    const auctionDay = Temporal.PlainDate.from(day).subtract({ days: 1 });
    if (now < marketInstant(auctionDay))
      throw new Refusal(
        'wrong-status',
        `That auction is held on ${dayLabel(auctionDay)}. Enter its prices then.`,
      );
    await audit(transaction, {
      at: now,
      by: user,
      action: 'resale-prices.entered',
      subject: targetLabel(target),
      borderId: border.id,
      details: { prices: prices?.join(', ') ?? 'cancelled' },
    });
    const step = { transaction, now, by: user };
    const settled = await priceResales(step, target, prices?.map(priceTextToCents) ?? 'cancelled');
    return { resales: settled.length, amount: moneyText(amountOf(settled.flatMap(payLinesOf))) };
  });
}

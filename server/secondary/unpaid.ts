import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { readDelivery } from '../../shared/calendar/delivery';
import { findBorder } from '../borders/border';
import type { Queries } from '../platform/database/database';
import type { Loss } from '../rights/loss';
import { voidResale } from './resale-steps';
import { endTransfer } from './transfer-steps';

/** A right is only promised again in these hours. It ends the pending transfers and resales that need it paid for. */
export async function voidUnpaid(transaction: Queries, rightId: string, loss: Loss): Promise<void> {
  const step = { transaction, now: loss.at, by: null };
  const reason = `${loss.why}.`;
  const where = {
    rightId,
    status: 'pending',
    endHour: { gt: loss.span.from },
    deadline: { gt: new Date(loss.at) },
  } as const;
  for (const transfer of await transaction.transfer.findMany({ where }))
    await endTransfer(step, transfer, { status: 'void', reason });
  const { secondary } = readRulebook((await findBorder(transaction, borderOf(loss.direction))).rulebook);
  for (const resale of await transaction.resale.findMany({ where })) {
    const { horizon } = readDelivery(resale.delivery);
    if (secondary?.resale?.[horizon]?.needsPayment) await voidResale(step, resale, reason);
  }
}

import { Temporal } from 'temporal-polyfill';
import { at } from '../../shared/at';
import { spanOfDay } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { sumMw } from '../../shared/units/quantities';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { findRights } from '../rights/ledger';

/** The demo draws a daily offer first, so it gives the day the capacity from which that offer follows. */
export async function fitDayCapacity(transaction: Queries, auction: StoredAuction): Promise<void> {
  const { rulebook, horizon, direction, delivery: day, offeredMw } = auction;
  if (horizon !== 'daily' || !readRulebook(rulebook).nominations) return;
  const rights = await findRights(transaction, spanOfDay(Temporal.PlainDate.from(day)), {
    direction,
    class: { in: RIGHT_CLASSES.filter(isLongTerm) },
  });
  const mw = offeredMw.map((offered, hour) => offered + sumMw(rights.map(({ held }) => at(held, hour))));
  // A figure that a visitor has set stays.
  await transaction.dayCapacity.createMany({ data: { direction, day, mw }, skipDuplicates: true });
}

import { hourAt } from '../../shared/rights/hours';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { usesSpreads } from '../../shared/rulebooks/rulebook';
import type { Context } from '../platform/context';
import { inDirection } from '../spreads/store';
import { diceFor } from './dice';
import { SERIES } from './series';

/** Generated spreads around the usual price of each long-term series, up to now. Later ones are the operator's to enter. */
export async function seedSpreads({ databases: { general }, clock }: Context): Promise<void> {
  const now = hourAt(await clock.now(general));
  for (const { rulebook, direction, horizon, usualPriceCents } of SERIES) {
    if (horizon === 'daily' || !usesSpreads(readRulebook(rulebook))) continue;
    const { _min: first } = await general.right.aggregate({
      where: { direction },
      _min: { firstHour: true },
    });
    const dice = diceFor(`${direction} spreads`);
    const rows = Array.from({ length: Math.max(0, now - (first.firstHour ?? now)) }, (_, back) => ({
      borderId: borderOf(direction),
      hour: now - 1 - back,
      cents: inDirection(direction, dice.whole(-usualPriceCents, 3 * usualPriceCents)),
    }));
    await general.$executeRaw`
      INSERT INTO "DayAheadSpread"
      SELECT * FROM jsonb_populate_recordset(NULL::"DayAheadSpread", ${JSON.stringify(rows)}::jsonb)
      ON CONFLICT DO NOTHING`;
  }
}

import type { CurtailmentOrder } from '../../shared/api/curtailment';
import { at } from '../../shared/at';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { hourAt, startOf } from '../../shared/rights/hours';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { issueCurtailment } from '../curtailment/issue';
import { previewCurtailment } from '../curtailment/preview';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import { findRights } from '../rights/ledger';
import type { Cast } from './generated-auction';
import { SERIES } from './series';

const HOURS = 4;
// Any further back, an hour may be past its month's statement.
const DAYS_BACK = 4;

const DIRECTIONS = [
  ...new Set(
    SERIES.filter(({ rulebook }) => readRulebook(rulebook).curtailment.compensates).map(
      ({ direction }) => direction,
    ),
  ),
];

/** The latest morning on which the newcomer held something loses part of its capacity, and then all. */
async function findOrder({ databases, clock }: Context, holderId: string): Promise<CurtailmentOrder | null> {
  const now = await clock.now(databases.general);
  for (let days = 1; days <= DAYS_BACK; days++) {
    const from = hourAt(marketInstant(marketDay(now).subtract({ days }), '08:00'));
    const all = await findRights(
      databases.general,
      { from, to: from + HOURS },
      { direction: { in: DIRECTIONS } },
    );
    const own = all.filter((right) => right.holderId === holderId && at(right.held, HOURS - 1) > 0);
    const direction = DIRECTIONS.find((candidate) => own.some((right) => right.direction === candidate));
    if (!direction) continue;
    const heldMw = all.reduce(
      (mw, right) => mw + (right.direction === direction ? at(right.held, HOURS - 1) : 0),
      0,
    );
    const period = (start: number, share: number): CurtailmentOrder['periods'][number] => ({
      from: instantText(startOf(from + start)),
      to: instantText(startOf(from + start + HOURS / 2)),
      remainingMw: Math.floor((heldMw * share) / 10) * 10,
    });
    // Nothing remains in the second period, so whatever the newcomer holds is cut.
    const periods = [period(0, 0.6), period(HOURS / 2, 0)];
    return {
      direction,
      periods,
      isForceMajeure: false,
      cause: 'A transformer tripped (generated for the demo)',
    };
  }
  return null;
}

export async function seedCurtailment(context: Context, { operator, newcomer }: Cast): Promise<void> {
  const order = await findOrder(context, newcomer.company.id);
  if (!order) return;
  const { fingerprint } = await previewCurtailment(context, operator, order);
  await issueCurtailment(context, operator, { ...order, fingerprint });
}

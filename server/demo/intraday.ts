import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { freeIntraday } from '../intraday/capacity';
import { requestIntraday } from '../intraday/requests';
import type { Context } from '../platform/context';
import type { Cast } from './generated-auction';
import { FIRST_SERIES } from './series';

const WANTED_MW = 10;
const HOURS = 2;

/** Last evening, the newcomer took a little of what was left for today's first hours. */
export async function seedIntraday(context: Context, { newcomer }: Cast): Promise<void> {
  const { general } = context.databases;
  const { direction } = FIRST_SERIES;
  const day = marketDay(await context.clock.now(general));
  const evening = marketInstant(day.subtract({ days: 1 }), '19:00');
  const free = (await freeIntraday(general, direction, day, evening)) ?? [];
  const mw = free.map((freeMw, index) => (index < HOURS ? Math.min(freeMw, WANTED_MW) : 0));
  if (!mw.some((amount) => amount > 0)) return;
  const clock = { now: () => Promise.resolve(evening) };
  const request = { idempotencyKey: 'generated', direction, day: day.toString(), mw };
  await requestIntraday({ ...context, clock }, newcomer, request);
}

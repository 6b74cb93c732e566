import { Temporal } from 'temporal-polyfill';
import { fromApiRuns } from '../../../shared/api/rights';
import { spanOfDay } from '../../../shared/rights/hours';
import { sumHourly } from '../../../shared/rights/runs';
import type { Market, UserName } from '../../support/server';

export const all = (mw: number, hours = 24) => new Array<number>(hours).fill(mw);

export interface Day {
  direction: string;
  day: string;
}

export const onDay = ({ direction, day }: Day) => ({ query: { direction, from: day, to: day } });

export async function positionOn(market: Market, user: UserName, day: Day) {
  const { movements } = await market[user].call('listRightMovements', onDay(day));
  const span = spanOfDay(Temporal.PlainDate.from(day.day));
  const sum = (kind?: string) => {
    const counted = movements.filter((movement) => kind === undefined || movement.kind === kind);
    return [
      ...sumHourly(
        span,
        counted.map(({ runs }) => fromApiRuns(runs)),
      ),
    ];
  };
  return { held: sum(), lapse: sum('lapse'), forfeit: sum('forfeit') };
}

export async function noticesOf(market: Market, user: UserName, kind: string) {
  const { notices } = await market[user].call('listNotices', { query: { limit: 200 } });
  return notices.filter((notice) => notice.kind === kind).map(({ title, text }) => `${title}. ${text}`);
}

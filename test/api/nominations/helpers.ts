import { Temporal } from 'temporal-polyfill';
import { fromApiRuns } from '../../../shared/api/rights';
import { spanOfDay } from '../../../shared/rights/hours';
import { positionOf } from '../../../shared/rights/ledger';
import type { Market, UserName } from '../../support/server';

export const all = (mw: number, hours = 24) => new Array<number>(hours).fill(mw);

export interface Day {
  direction: string;
  day: string;
}

export const onDay = ({ direction, day }: Day) => ({ query: { direction, from: day, to: day } });

export async function positionOn(market: Market, user: UserName, day: Day) {
  const { movements } = await market[user].call('listRightMovements', onDay(day));
  const position = positionOf(
    spanOfDay(Temporal.PlainDate.from(day.day)),
    movements.map(({ kind, runs }) => ({ kind, runs: fromApiRuns(runs) })),
  );
  return { held: [...position.held], lapse: [...position.lapse], forfeit: [...position.forfeit] };
}

export async function noticesOf(market: Market, user: UserName, kind: string) {
  const { notices } = await market[user].call('listNotices', { query: { limit: 200 } });
  return notices.filter((notice) => notice.kind === kind).map(({ title, text }) => `${title}. ${text}`);
}

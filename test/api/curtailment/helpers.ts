import type { CurtailmentOrder } from '../../../shared/api/curtailment';
import type { Market, UserName } from '../../support/server';

/** Whole hours of a winter day, in Central European time. */
export function hours(day: string, from: number, to: number) {
  const time = (hour: number) => new Date(Date.parse(`${day}T00:00+01:00`) + hour * 3_600_000).toISOString();
  return { from: time(from), to: time(to) };
}

export function orderOf(direction: string, ...periods: CurtailmentOrder['periods']): CurtailmentOrder {
  return { direction, periods, isForceMajeure: false, cause: 'A line has tripped' };
}

export function preview(market: Market, body: CurtailmentOrder) {
  return market.operator.call('previewCurtailment', { body });
}

export async function confirmationOf(market: Market, order: CurtailmentOrder) {
  return { body: { ...order, fingerprint: (await preview(market, order)).fingerprint } };
}

export async function issue(market: Market, order: CurtailmentOrder) {
  return market.operator.call('issueCurtailment', await confirmationOf(market, order));
}

export async function linesOf(market: Market, user: UserName, month: string) {
  const { lines } = await market[user].call('listCompensation', { query: { month } });
  return lines.map((line) => `${line.class} ${line.mwh} × ${line.price} = ${line.amount} ${line.settlement}`);
}

/** The latest first. */
export async function noticesOf(market: Market, user: UserName, kind: string) {
  const { notices } = await market[user].call('listNotices', { query: { limit: 200 } });
  return notices.filter((notice) => notice.kind === kind).map(({ title, text }) => `${title} | ${text}`);
}

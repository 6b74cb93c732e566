import { randomUUID } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { marketInstant } from '../../../shared/calendar/market-time';
import { spanOfDay, startOf } from '../../../shared/rights/hours';
import { findRights } from '../../../server/rights/ledger';
import { travelTo } from '../../support/rights';
import { iso, type Market, type UserName } from '../../support/server';

export const flat = (mw: number, hours = 4) => new Array<number>(hours).fill(mw);

/** One day and direction, and on a border with sessions one of those. Each test has a day of its own. */
export function onDay(market: Market, direction: string, day: string, session?: number) {
  const query = { direction, day };
  const date = Temporal.PlainDate.from(day);
  const { general } = market.server.context.databases;
  const request = (mw: number[], more: object = {}) => ({
    body: { ...query, session, mw, idempotencyKey: randomUUID(), ...more },
  });
  const requests = async (who: UserName = 'operator') =>
    (await market[who].call('listIntradayRequests', { query })).requests;
  const schedules = async (who: UserName) =>
    (await market[who].call('listIntradaySchedules', { query })).schedules;
  return {
    query,
    request,
    requests,
    schedules,
    sessionId: `AT-CZ-${day}-${session ?? ''}`,
    goTo: (time: string, days = 0) => travelTo(market, marketInstant(date.add({ days }), time)),
    ask: (who: UserName, mw: number[], more?: object) =>
      market[who].call('requestIntraday', request(mw, more)),
    refusal: (who: UserName, mw: number[], more?: object) =>
      market[who].refused('requestIntraday', request(mw, more)),
    statuses: async () => (await requests()).map(({ status }) => status),
    free: async () =>
      (await market.trader.call('getIntradayDay', { query })).hours.map(({ freeMw }) => freeMw),
    /** What a company holds in each hour of the day, in intraday rights. */
    async held(company: 'A' | 'B' | 'C' | 'D') {
      const span = spanOfDay(date);
      const where = { direction, class: 'intraday', holderId: market.companies[company].id } as const;
      const rights = await findRights(general, span, where);
      return flat(0, span.to - span.from).map((_, index) =>
        rights.reduce((mw, { held }) => mw + held[index]!, 0),
      );
    },
    async schedule(who: UserName, mw: number[]) {
      const [own] = await schedules(who);
      return market[who].call('sendIntradaySchedule', { scheduleId: own!.id, body: { mw } });
    },
  };
}

export async function curtail(
  market: Market,
  { direction, day }: { direction: string; day: string },
  hour: number,
  remainingMw: number,
) {
  const end = spanOfDay(Temporal.PlainDate.from(day)).from + hour;
  const periods = [{ from: iso(startOf(end - 1)), to: iso(startOf(end)), remainingMw }];
  const body = { direction, periods, isForceMajeure: false, cause: 'A line is out' };
  const { fingerprint } = await market.operator.call('previewCurtailment', { body });
  await market.operator.call('issueCurtailment', { body: { ...body, fingerprint } });
}

/** The last one written. The API orders them by the clock, which each test sets back. */
export function latestNotice(market: Market, company: 'A' | 'B' | 'C') {
  return market.server.context.databases.general.notice.findFirstOrThrow({
    where: { companyId: market.companies[company].id },
    orderBy: { written: 'desc' },
  });
}

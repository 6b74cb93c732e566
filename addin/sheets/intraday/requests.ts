import type { IntradayDay, IntradayRequest } from '../../../shared/api/intraday';
import { timeLabel } from '../../../shared/calendar/market-time';
import { STATUS_LABELS } from '../../../shared/intraday/wording';
import { WHOLE_NUMBER } from '../columns';
import type { Register } from '../registers';
import { dayTitle, sourceFact } from './hours';

export function requestsKey({ direction, day }: IntradayDay): string {
  return `intraday requests ${direction} ${day}`;
}

/** New requests come at the end, so a row's number stays its own. */
export function requestsRegister(day: IntradayDay, requests: readonly IntradayRequest[]): Register {
  return {
    name: `Requests ${day.direction} ${day.day}`,
    title: `Intraday requests, ${dayTitle(day)}`,
    facts: [sourceFact(day)],
    note: 'In order of receipt. "MW 7" is what was asked for in the 7th hour of the day. Reasons are in the last column.',
    columns: [
      { header: 'No.', width: 64, numberFormat: WHOLE_NUMBER },
      { header: 'Company', width: 200 },
      { header: 'Received', width: 220 },
      { header: 'Outcome', width: 150 },
      ...day.hours.map(({ hour }) => ({ header: `MW ${hour}`, width: 78, numberFormat: WHOLE_NUMBER })),
      { header: 'Reason', width: 1_100 },
    ],
    rows: requests.map(({ company, receivedAt, status, firstHour, mw, reason }, index) => [
      index + 1,
      company.name,
      timeLabel(Date.parse(receivedAt), 'second'),
      STATUS_LABELS[status],
      ...day.hours.map(({ hour }) => (mw[hour - firstHour] ? (mw[hour - firstHour] ?? null) : null)),
      reason,
    ]),
    keyColumns: 1,
    frozenColumns: 2,
  };
}

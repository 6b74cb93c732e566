import type { IntradayDay, IntradayRequest } from '../../../shared/api/intraday';
import { timeLabel } from '../../../shared/calendar/market-time';
import { STATUS_LABELS } from '../../../shared/intraday/wording';
import { WHOLE_NUMBER } from '../parts/columns';
import { dayTitle } from '../nominations/nomination-sheet';
import type { Register } from '../parts/registers';
import { asOfFact } from '../parts/title-block';

export function requestsKey({ direction, day }: IntradayDay): string {
  return `intraday requests ${direction} ${day}`;
}

/** New requests come at the end, so a row's number stays its own. */
export function requestsRegister(day: IntradayDay, requests: readonly IntradayRequest[]): Register {
  const hasSessions = day.procedure === 'sessions';
  const longest = Math.max(...day.sessions.map(({ firstHour, lastHour }) => lastHour - firstHour + 1));
  const hours = hasSessions ? day.hours.slice(0, longest) : day.hours;
  return {
    name: `Requests ${day.direction} ${day.day}`,
    title: `Intraday requests, ${dayTitle(day)}`,
    facts: [asOfFact(Date.parse(day.asOf))],
    note: `In order of receipt. "MW 2" is what was asked for in the second hour of the ${hasSessions ? 'session' : 'day'}.`,
    columns: [
      { header: 'No.', width: 64, numberFormat: WHOLE_NUMBER },
      { header: 'Company', width: 200 },
      { header: 'Received', width: 264 },
      { header: 'Outcome', width: 168 },
      ...(hasSessions ? [{ header: 'Session', width: 88, numberFormat: WHOLE_NUMBER }] : []),
      ...hours.map(({ hour }) => ({ header: `MW ${hour}`, width: 78, numberFormat: WHOLE_NUMBER })),
      { header: 'Reason', width: 1_100 },
    ],
    rows: requests.map(({ company, receivedAt, status, session, mw, reason }, index) => [
      index + 1,
      company.name,
      timeLabel(Date.parse(receivedAt), 'second'),
      STATUS_LABELS[status],
      ...(hasSessions ? [session] : []),
      ...hours.map((_, place) => mw[place] ?? null),
      reason,
    ]),
    keyColumns: 1,
    frozenColumns: hasSessions ? 0 : 2,
  };
}

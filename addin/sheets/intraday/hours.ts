import type { IntradayDay, IntradayRequest } from '../../../shared/api/intraday';
import { isLate } from '../../../shared/auction/bid-rules';
import { timeLabel } from '../../../shared/calendar/market-time';
import { cellText, isBlank, quoted } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { TYPED_MW, WHOLE_NUMBER, type Column } from '../parts/columns';
import { HOUR_COLUMNS, HOUR_HEADER } from '../nominations/hourly-sheet';
import { dayTitle } from '../nominations/nomination-sheet';
import { readWholeMw } from '../parts/read-mw';
import type { Register } from '../parts/registers';
import type { CellFault, Table } from '../parts/table';
import { asOfFact } from '../parts/title-block';

const WANTED_HEADER = 'Request (MW)';
export const WANTED_COLUMN: Column = {
  header: WANTED_HEADER,
  width: 144,
  isInput: true,
  numberFormat: TYPED_MW,
};

type Hour = IntradayDay['hours'][number];

export function isOpen({ opensAt, closesAt }: Pick<Hour, 'opensAt' | 'closesAt'>, now: number): boolean {
  return now >= Date.parse(opensAt) && !isLate(now, Date.parse(closesAt));
}

export function hoursKey({ direction, day }: IntradayDay): string {
  return `intraday hours ${direction} ${day}`;
}

function gateText(day: IntradayDay, hour: Hour): string {
  const session = day.sessions.find(({ lastHour }) => hour.hour <= lastHour);
  if (session?.status === 'maintenance') return 'Not held: maintenance';
  if (session?.status === 'cancelled') return 'Cancelled';
  const [now, opensAt] = [Date.parse(day.asOf), Date.parse(hour.opensAt)];
  if (now < opensAt) return `Open from ${timeLabel(opensAt)}`;
  return isOpen(hour, now) ? `Open until ${timeLabel(Date.parse(hour.closesAt))}` : 'Closed';
}

/** Where requests are answered at once, a trader writes the next one in it. */
export function hoursRegister(day: IntradayDay, requests: readonly IntradayRequest[]): Register {
  const takesRequest = day.procedure === 'continuous';
  const accepted = requests.filter(({ status }) => status === 'accepted' || status === 'conditional');
  return {
    name: `Intraday ${day.direction} ${day.day}`,
    title: `Intraday capacity, ${dayTitle(day)}`,
    facts: [asOfFact(Date.parse(day.asOf))],
    note: `Accepted MW are before any curtailment.${takesRequest ? ' To request, fill in the yellow cells and send them from the pane.' : ''}`,
    columns: [
      ...HOUR_COLUMNS,
      ...(takesRequest ? [] : [{ header: 'Session', width: 88, align: 'center' as const }]),
      { header: 'Requests', width: 330 },
      { header: 'Free (MW)', width: 116, numberFormat: WHOLE_NUMBER },
      { header: 'Accepted (MW)', width: 152, numberFormat: WHOLE_NUMBER },
      ...(takesRequest ? [WANTED_COLUMN] : []),
    ],
    rows: day.hours.map((hour) => [
      hour.hour,
      hour.label,
      ...(takesRequest ? [] : [day.sessions.find(({ lastHour }) => hour.hour <= lastHour)?.number ?? null]),
      gateText(day, hour),
      hour.freeMw,
      accepted.reduce((sum, { firstHour, mw }) => sum + (mw[hour.hour - firstHour] ?? 0), 0),
    ]),
    keyColumns: 1,
    keepsInputs: true,
  };
}

/** The MW for each hour of the day. They may be sent only if there is no fault. */
export function readWanted(table: Table, day: IntradayDay): { mw: number[]; faults: CellFault[] } {
  const [hourColumn, column] = [table.requiredColumn(HOUR_HEADER), table.requiredColumn(WANTED_HEADER)];
  const wanted = new Map<Hour, number>();
  const faults: CellFault[] = [];
  for (const row of table.bodyRows.filter((each) => !isBlank(table.cell(each, column)))) {
    const named = table.cell(row, hourColumn);
    const hour = day.hours.find((each) => String(each.hour) === cellText(named));
    try {
      const mw = readWholeMw(table.cell(row, column), 'mw');
      if (mw === 0) continue;
      if (!hour) {
        throw new InputError(
          'mw',
          `Its row names ${quoted(named)}. Name an hour from 1 to ${day.hours.length}`,
        );
      }
      if (wanted.has(hour)) throw new InputError('mw', `Another row is for hour ${hour.hour} too. Empty one`);
      wanted.set(hour, mw);
      if (isLate(Date.parse(day.asOf), Date.parse(hour.closesAt))) {
        const gate = timeLabel(Date.parse(hour.closesAt));
        throw new InputError('mw', `Requests for hour ${hour.hour} closed on ${gate}. Empty the cell`);
      }
      if (mw > (hour.freeMw ?? 0)) {
        throw new InputError(
          'mw',
          `Only ${hour.freeMw ?? 0} MW are free in hour ${hour.hour}. Ask for no more`,
        );
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ cell: { row, column }, message: error.message });
    }
  }
  return { mw: day.hours.map((hour) => wanted.get(hour) ?? 0), faults };
}

import { Temporal } from 'temporal-polyfill';
import type { Nomination } from '../../../shared/api/nominations';
import { dayLabel, marketHours, timeLabel } from '../../../shared/calendar/market-time';
import { sumMw } from '../../../shared/units/quantities';
import { capitalised } from '../../wording';
import { WHOLE_NUMBER } from '../parts/columns';
import { versionSource } from '../position/entries';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { asOfFact } from '../parts/title-block';
import { mwColumn } from './hourly-sheet';

export interface DayList {
  readonly day: string;
  readonly hasAllVersions: boolean;
  readonly nominations: readonly Nomination[];
  readonly fetchedAt: number;
}

export function counterpartText({ eic, name }: Nomination['counterpart']): string {
  return name ?? eic;
}

/** All nominations of one day, a row for each. */
export function dayListRegister({ day, hasAllVersions, nominations, fetchedAt }: DayList): Register {
  const date = Temporal.PlainDate.from(day);
  return fitted({
    name: `${hasAllVersions ? 'Versions' : 'Nominations'} ${day}`,
    title: `Nominations in MW, ${dayLabel(date)}`,
    facts: [asOfFact(fetchedAt)],
    note: hasAllVersions
      ? 'Every version is here, so the rows do not add up. Of each nomination, the highest version stands.'
      : 'Only the versions that stand are here. Each can be replaced until its deadline.',
    columns: [
      { header: 'Direction', width: 96 },
      { header: 'Holder', width: 170 },
      { header: 'Rights', width: 86 },
      { header: 'Version', width: 86, align: 'center' },
      { header: 'Counterpart', width: 170 },
      { header: 'MWh', width: 76, numberFormat: WHOLE_NUMBER },
      ...marketHours(date).map(({ hour }) => mwColumn(`Hour ${hour}`)),
      { header: 'Received', width: 230 },
      { header: 'Source', width: 170 },
    ],
    rows: nominations.map((nomination) => [
      nomination.direction,
      nomination.holder.name,
      capitalised(nomination.kind),
      nomination.version,
      counterpartText(nomination.counterpart),
      sumMw(nomination.mw),
      ...nomination.mw,
      timeLabel(Date.parse(nomination.receivedAt), 'second'),
      versionSource(nomination),
    ]),
    keyColumns: hasAllVersions ? 4 : 3,
    frozenColumns: 3,
  });
}

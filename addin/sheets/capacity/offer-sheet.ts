import type { DailyOffer, DirectedDay } from '../../../shared/api/nominations';
import { at } from '../../../shared/at';
import { timeLabel } from '../../../shared/calendar/market-time';
import { leftOver } from '../../../shared/nominations/daily-offer';
import { cellAddress } from '../../workbook/address';
import { TYPED_MW } from '../parts/columns';
import type { Desk } from '../desk/desk';
import { HOUR_COLUMNS, HOUR_HEADER, hourRows, HourlySheet, mwColumn } from '../nominations/hourly-sheet';
import { dayTitle } from '../nominations/nomination-sheet';
import type { Register } from '../parts/registers';
import type { CellFault } from '../parts/table';
import { asOfFact } from '../parts/title-block';

const NEW_CAPACITY = 'Change to';
const HEADERS = {
  capacityMw: 'Capacity',
  limitMw: 'Curtailed to',
  nominatedMw: 'Nominated',
  notYetDueMw: 'Not yet due',
  oppositeMw: 'Opposite',
  proposedMw: 'Offer',
  resoldMw: 'Of it resold',
  lapsedMw: 'Of it lapsed',
} as const;
const FIELDS = Object.keys(HEADERS) as (keyof typeof HEADERS)[];
const TERMS = FIELDS.slice(0, FIELDS.indexOf('proposedMw'));

export function offerKey({ direction, day }: DirectedDay): string {
  return `daily offer ${direction} ${day}`;
}

function offerRegister(offer: DailyOffer, now: number): Register {
  const deadline = Date.parse(offer.deadline);
  const [capacity, ...others] = FIELDS.map((field) => mwColumn(HEADERS[field]));
  return {
    name: `Daily offer ${offer.direction} ${offer.day}`,
    title: `Proposed daily offer in MW, ${dayTitle(offer)}`,
    facts: [
      {
        label: 'Rights',
        text:
          now < deadline
            ? `They count as used, since they can be nominated until ${timeLabel(deadline)}`
            : `Nominations closed on ${timeLabel(deadline)}`,
      },
      asOfFact(now),
    ],
    note: 'Offer = Capacity + Opposite (at most "Curtailed to") − Nominated − Not yet due, and at least 0. Resold and lapsed MW are in it once.',
    columns: [
      ...HOUR_COLUMNS,
      ...(capacity ? [capacity] : []),
      { ...mwColumn(NEW_CAPACITY), numberFormat: TYPED_MW, isInput: true },
      ...others,
    ],
    rows: hourRows(offer.day, (index) =>
      FIELDS.map((field) => at(offer.hours, index)[field]).toSpliced(1, 0, null),
    ),
    keyColumns: 1,
    keepsInputs: true,
  };
}

async function readSheet({ registers }: Desk, offer: DailyOffer): Promise<HourlySheet> {
  return new HourlySheet(await registers.readTable(offerKey(offer), HOUR_HEADER), offer.hours.length);
}

/** `leftOver` as a formula, so that a new capacity shows its effect as it is typed. */
function offerFormula(sheet: HourlySheet, index: number): string {
  const cell = (header: string): string => cellAddress(at(sheet.cells(header), index));
  const [saved, typed] = [cell(HEADERS.capacityMw), cell(NEW_CAPACITY)];
  const capacity = `IF(ISNUMBER(${typed}),${typed},${saved})+${cell(HEADERS.oppositeMw)}`;
  const use = `-${cell(HEADERS.nominatedMw)}-${cell(HEADERS.notYetDueMw)}`;
  return `=IF(COUNT(${saved},${typed})=0,"",MAX(0,MIN(${capacity},${cell(HEADERS.limitMw)})${use}))`;
}

/** Brings the sheet up to date. What is typed in it stays, unless it has just been saved. */
export async function fillOfferSheet(
  desk: Desk,
  offer: DailyOffer,
  now: number,
  isSaved = false,
): Promise<void> {
  await desk.registers.fill(offerKey(offer), offerRegister(offer, now));
  const sheet = await readSheet(desk, offer);
  if (isSaved) await sheet.write(desk.workbook, NEW_CAPACITY, () => null);
  await sheet.write(desk.workbook, HEADERS.proposedMw, (index) => ({ formula: offerFormula(sheet, index) }));
}

export interface OfferDraft {
  /** What it was read against. */
  readonly offer: DailyOffer;
  readonly capacityMw: number[];
  readonly isCapacityChanged: boolean;
  readonly offeredMw: number[];
  readonly faults: readonly CellFault[];
}

/** `null` if the sheet no longer shows the server's sum. No figure is taken from a formula, which may have been edited. */
export async function checkOfferSheet(
  desk: Desk,
  offer: DailyOffer,
  now: number,
): Promise<OfferDraft | null> {
  const sheet = await readSheet(desk, offer);
  const { hours } = offer;
  const isCurrent = TERMS.every((field) =>
    sheet.shows(
      HEADERS[field],
      hours.map((hour) => hour[field]),
    ),
  );
  if (!isCurrent) return null;
  const { faults, table } = sheet;
  const typed = sheet.typedMw(NEW_CAPACITY);
  const capacityMw = sheet.cells(NEW_CAPACITY).map((cell, index) => {
    const mw = typed[index] ?? at(hours, index).capacityMw;
    if (mw === null && !faults.some((fault) => fault.cell.row === cell.row)) {
      faults.push({ cell, message: 'This hour has no capacity. Enter it here, or set a standing one' });
    }
    return mw ?? 0;
  });
  const offeredMw = hours.map((hour, index) => leftOver({ ...hour, capacityMw: at(capacityMw, index) }));
  if (faults.length === 0 && !sheet.shows(HEADERS.proposedMw, offeredMw)) return null;
  await desk.registers.markFaults(
    table,
    offerRegister(offer, now).columns,
    faults.map(({ cell }) => cell),
  );
  const isCapacityChanged = hours.some((hour, index) => hour.capacityMw !== capacityMw[index]);
  return { offer, capacityMw, isCapacityChanged, offeredMw, faults };
}

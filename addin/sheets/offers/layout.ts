import type { Auction } from '../../../shared/api/auctions';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { capitalised, counted, mwSpan } from '../../wording';
import type { Value } from '../parts/changes';
import { TYPED_MW, type Column } from '../parts/columns';
import type { Register } from '../parts/registers';

/** Saved workbooks are read by these headers, so they stay as they are. */
export const HEADERS = {
  auction: 'Auction',
  status: 'Publish as',
  mw: 'MW',
  contestUntil: 'New contest deadline',
  from: 'From',
  to: 'To',
  remaining: 'MW that remain',
} as const;

export const OFFER_KINDS = ['indicative', 'final'] as const;
/** The figures are the whole offer: resold MW are already in them, or cannot be offered for technical reasons. */
export const AS_TYPED = 'final, as typed';
export const MOST_HOURS = 25;

/** `resoldMw` is what holders have resold to it, for each period. */
export type OfferableAuction = Auction & { readonly resoldMw?: readonly number[] | undefined };

export const hourHeader = (hour: number): string => `H${hour}`;

const input = (header: string, width: number, numberFormat: string): Column => ({
  header,
  width,
  numberFormat,
  isInput: true,
});

export const OFFER_COLUMNS: readonly Column[] = [
  { header: HEADERS.auction, width: 190 },
  { header: 'Final offer due', width: 128 },
  { header: 'Published', width: 190 },
  { header: HEADERS.status, width: 116, choices: [...OFFER_KINDS, AS_TYPED], isInput: true },
  input(HEADERS.mw, 64, TYPED_MW),
  { header: 'Plus resold', width: 104, align: 'center' },
  ...Array.from({ length: MOST_HOURS }, (_, index) => input(hourHeader(index + 1), 58, TYPED_MW)),
  { header: 'Hours', width: 70, align: 'center' },
  { header: 'Gate', width: 128 },
  { header: 'Contest until', width: 128 },
  input(HEADERS.contestUntil, 168, '@'),
];

export const MAINTENANCE_COLUMNS: readonly Column[] = [
  input(HEADERS.auction, 190, '@'),
  input(HEADERS.from, 150, '@'),
  input(HEADERS.to, 150, '@'),
  input(HEADERS.remaining, 134, TYPED_MW),
];

const text = (instant: string): string => timeText(Date.parse(instant));

function publishedText({ offerStatus, offeredMw, maintenance, offerDueAt }: Auction, now: number): string {
  const overdue = offerStatus !== 'final' && now >= Date.parse(offerDueAt) ? '⚠ ' : '';
  if (offerStatus === 'none') return overdue ? '⚠ Nothing: overdue' : 'Nothing yet';
  const periods = maintenance.length > 0 ? `, ${counted(maintenance.length, 'period')}` : '';
  return `${overdue}${capitalised(offerStatus)}: ${mwSpan(offeredMw)}${periods}`;
}

function offerRow(auction: OfferableAuction, now: number): Value[] {
  const { resoldMw } = auction;
  // The inputs are the office's own MW. The review adds the resold ones.
  const offered =
    auction.offerStatus === 'none'
      ? []
      : auction.offeredMw.map((mw, period) => Math.max(0, mw - (resoldMw?.[period] ?? 0)));
  const isFlat = new Set(offered).size <= 1;
  return [
    auction.id,
    text(auction.offerDueAt),
    publishedText(auction, now),
    null,
    isFlat ? (offered[0] ?? null) : null,
    resoldMw ? mwSpan(resoldMw) : null,
    ...Array.from({ length: MOST_HOURS }, (_, period) => (isFlat ? null : (offered[period] ?? null))),
    auction.horizon === 'daily' ? auction.offeredMw.length : null,
    text(auction.closesAt),
    text(auction.contestUntil),
    null,
  ];
}

/** The inputs of the auctions in `staleIds` are replaced by the server's figures. */
export function offersRegister(
  auctions: readonly OfferableAuction[],
  now: number,
  staleIds: readonly string[] = [],
): Register {
  return {
    name: 'Offers',
    title: 'Offers',
    facts: [
      { label: 'From the server on', text: timeLabel(now, 'second') },
      { label: 'Unit', text: "Whole MW. Times are Central European, and Hn is the day's n-th hour" },
    ],
    note: `Enter MW, and for hours that differ H1 to H25. Choose "${HEADERS.status}" in each row to publish, then review in the pane. Resold MW are added, except to "${AS_TYPED}".`,
    columns: OFFER_COLUMNS,
    rows: auctions.map((auction) => offerRow(auction, now)),
    keyColumns: 1,
    keepsInputs: ([id]) => !staleIds.includes(String(id)),
    frozenColumns: 1,
  };
}

const SPARE_ROWS = 12;

/** `draftIds` has the auction of each row that the user already has. Those in `staleIds` get the server's periods instead. */
export function maintenanceRegister(
  auctions: readonly Auction[],
  draftIds: readonly string[] | null,
  staleIds: readonly string[] = [],
): Register {
  const longTerm = auctions.filter(({ horizon }) => horizon !== 'daily');
  const published = longTerm
    .filter(({ id }) => !draftIds || staleIds.includes(id))
    .flatMap(({ id, maintenance }) =>
      maintenance.map(({ from, to, offeredMw }) => [id, text(from), text(to), offeredMw]),
    );
  const spare = draftIds ? [] : Array.from({ length: SPARE_ROWS }, () => [null]);
  return {
    name: 'Maintenance',
    title: 'Maintenance periods',
    facts: [{ label: 'Times', text: 'Central European, on the full hour, such as 2027-03-08 07:00' }],
    note: "One row for each period of a long-term auction. They are published with that auction's row on the Offers sheet.",
    columns: MAINTENANCE_COLUMNS,
    rows: [
      ...(draftIds ?? []).filter((id) => id !== '' && !staleIds.includes(id)).map((id) => [id]),
      ...published,
      ...spare,
    ],
    keyColumns: 1,
    keepsInputs: ([id]) => !staleIds.includes(String(id)),
  };
}

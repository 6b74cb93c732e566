import { at } from '../at';
import { readOfferedMw } from '../auction/specification';
import type { Delivery, Horizon } from '../calendar/delivery';
import { bidColumnOf } from '../formats/bids/bid-columns';
import { BID_TABLE, readBidTable } from '../formats/bids/bid-table';
import { type Cell, cellText, isBlank, quoted } from '../formats/cell';
import { columnFinder, SYNONYMS } from '../formats/tables/columns';
import { decodeText } from '../formats/decode-text';
import { readTable } from '../formats/tables/read-table';
import { cellIn } from '../formats/tables/row-cells';
import type { Choices, Source } from '../formats/source';
import { cellName, type Table, type TableShape } from '../formats/tables/table';
import { InputError } from '../input-error';
import { deliveryInName, splitByDelivery } from './deliveries';
import { readJaoBids } from './jao';
import type { CurveBid } from './past-auction';
import { figuresByPeriod } from './period-cells';

export interface CurveOptions {
  readonly direction: string;
  readonly horizon: Horizon;
  /** The trader's name, in files that name their bidders. */
  readonly own?: string | undefined;
  readonly choices?: Choices;
}

/** What one file tells of one auction: its bids, its offer, or both. */
export interface CurvePart {
  readonly delivery: Delivery;
  readonly bids?: readonly CurveBid[];
  readonly offeredMw?: readonly (number | undefined)[];
}

const MAX_ROWS = 2_000_000;

const { columnOf, findColumns } = columnFinder(
  {
    delivery: 'delivery',
    direction: 'direction',
    hour: 'hour',
    offered: 'offered',
    requested: 'requested',
    awarded: 'allocated',
  },
  {
    delivery: `day|date|datum|tag|month|${SYNONYMS.day}`,
    direction: 'corridor|corridor code|richtung',
    hour: SYNONYMS.hour,
    offered: 'offer|offered capacity|atc|angebot',
    requested: 'total requested|total requested capacity|nachfrage',
    awarded: 'awarded|awarded quantity|allocated quantity|allocated capacity|won|zuschlag|zugeteilt',
  },
);

const CURVE_TABLE: TableShape = {
  isHeading: (cell) => BID_TABLE.isHeading(cell) || columnOf(cell) !== undefined,
  mayBeMerged: (cell) => columnOf(cell) === 'delivery' || (BID_TABLE.mayBeMerged?.(cell) ?? false),
  assertSize(rowCount) {
    if (rowCount > MAX_ROWS) throw new InputError('file', 'The file has more than 2,000,000 rows. Split it');
  },
};

function readMw(cell: Cell, place: string): number {
  try {
    return readOfferedMw(cell);
  } catch {
    throw new InputError('file', `${place} has ${quoted(cell)}. Give whole MW`);
  }
}

/** A row that cannot be read refuses the file: without it, every result would look better than it was. */
function bidsIn(
  table: Table,
  delivery: Delivery,
  awarded: number | undefined,
  { own, choices }: CurveOptions,
): CurveBid[] {
  const isDaily = delivery.horizon === 'daily';
  const read = readBidTable(table, {
    choices,
    ...(isDaily && { day: delivery.firstDay, needs: { hour: 'A daily auction needs the hour of each bid' } }),
  });
  const ownName = read.isNamed ? own?.trim().toLowerCase() : undefined;
  const bids = read.bids.map(({ bid, faults, row }) => {
    if (!bid) throw new InputError('file', `Row ${row}: ${at(faults, 0).message}`);
    const index = row - table.headerRow - 1;
    const cell = cellIn(table.rows[index] ?? [], awarded);
    const awardedMw =
      awarded === undefined ? undefined : isBlank(cell) ? 0 : readMw(cell, cellName(table, index, awarded));
    return { ...bid, awardedMw, isOwn: bid.participant.toLowerCase() === ownName };
  });
  return bids.sort((first, second) => (first.receivedAt ?? 0) - (second.receivedAt ?? 0));
}

function assertDirection(table: Table, column: number | undefined, direction: string): void {
  const letters = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '');
  const opposite = letters(direction.split('-').reverse().join(''));
  const index = table.rows.findIndex((cells) => {
    const text = cellText(cellIn(cells, column));
    return letters(text) === opposite || (/\w\W+\w/.test(text) && letters(text) !== letters(direction));
  });
  if (index < 0 || column === undefined) return;
  const found = `${cellName(table, index, column)} has ${quoted(table.rows[index]?.[column])}`;
  throw new InputError('file', `${found}, and the ladder is for ${direction}. Keep only that direction`);
}

function namedDelivery({ name }: Source, horizon: Horizon): Delivery {
  const delivery = deliveryInName(name, horizon);
  if (delivery) return delivery;
  const example = { yearly: '2027', quarterly: '2027-Q1', monthly: '2027-03', daily: '2027-03-09' }[horizon];
  throw new InputError(
    'file',
    `Nothing says which ${horizon} auction this is. Put its delivery in the file's name, as in ${example}, or in a column "delivery"`,
  );
}

const isJson = (bytes: Uint8Array): boolean =>
  /^[\s\0\ufeff\ufffd]*(\[[\s\0]*[{\]]|\{)/.test(new TextDecoder().decode(bytes.subarray(0, 200)));

/** JAO's JSON, or a table of bids, or a table of results with each period's offer. */
export async function readCurveFile(source: Source, options: CurveOptions): Promise<CurvePart[]> {
  const { direction, horizon, choices = {} } = options;
  if ('bytes' in source && isJson(source.bytes)) {
    const delivery = namedDelivery(source, horizon);
    return [{ delivery, bids: readJaoBids(decodeText(source.bytes).text, { direction, delivery }) }];
  }
  const { table } = await readTable(source, CURVE_TABLE, choices);
  const columns = findColumns(table.header);
  assertDirection(table, columns.direction, direction);
  const { offered: figure, hour } = columns;
  const isResults =
    figure !== undefined &&
    (columns.requested !== undefined || !table.header.some((cell) => bidColumnOf(cell) === 'mw'));
  const parts =
    columns.delivery === undefined
      ? [{ delivery: namedDelivery(source, horizon), table }]
      : splitByDelivery(table, columns.delivery, horizon, choices);
  return parts.map(({ delivery, table: part }) => ({
    delivery,
    bids: isResults ? undefined : bidsIn(part, delivery, columns.awarded, options),
    offeredMw:
      figure === undefined
        ? undefined
        : figuresByPeriod(part, { hour, figure }, { delivery, choices, kind: 'mw' }, readMw),
  }));
}

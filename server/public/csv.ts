import type { Curve } from '../../shared/api/results';
import { readDelivery } from '../../shared/calendar/delivery';
import { HOUR_MS, marketInstant, marketOffsetMs } from '../../shared/calendar/market-time';
import { BID_HEADINGS } from '../../shared/formats/bids/bid-columns';
import { csvHead, csvLine } from '../../shared/formats/write-csv';
import type { Outcome } from './published';

/** With its offset, which tells the two hours from 02:00 apart. */
function localTime(instant: number): string {
  const offsetMs = marketOffsetMs(instant);
  return `${new Date(instant + offsetMs).toISOString().slice(0, 19)}+0${offsetMs / HOUR_MS}:00`;
}

export const RESULTS_HEAD: string = csvHead(
  'auction office direction horizon product hour starts ends offered_mw requested_mw allocated_mw price price_unit bidders winners status'.split(
    ' ',
  ),
);

/** One line for each period. */
export function resultLines({ auction, periods }: Outcome): string {
  const { firstDay, dayAfter } = readDelivery(auction.delivery);
  const [start, end] = [marketInstant(firstDay), marketInstant(dayAfter)];
  const isHourly = auction.horizon === 'daily';
  const lines = periods.map((period, index) =>
    csvLine([
      auction.id,
      auction.office,
      auction.direction,
      auction.horizon,
      auction.product,
      isHourly ? index + 1 : undefined,
      localTime(start + index * HOUR_MS),
      localTime(isHourly ? start + (index + 1) * HOUR_MS : end),
      period.offeredMw,
      period.requestedMw,
      period.allocatedMw,
      period.price,
      auction.terms.priceUnit,
      period.bidders,
      period.winners,
      auction.isProvisional ? 'provisional' : 'final',
    ]),
  );
  return lines.join('');
}

/** In the columns that `tieline clear` reads. */
export function curveCsv({ bids }: Curve): string {
  const { hour, lastHour, mw, price, allOrNothing } = BID_HEADINGS;
  const lines = bids.map((bid) =>
    csvLine([
      bid.product ?? bid.hour,
      bid.lastHour,
      bid.mw,
      bid.price,
      bid.allOrNothing ? 'yes' : 'no',
      bid.allocatedMw,
    ]),
  );
  return csvHead([hour, lastHour, mw, price, allOrNothing, 'allocated_mw']) + lines.join('');
}

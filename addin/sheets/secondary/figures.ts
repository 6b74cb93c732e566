import { readBid } from '../../../shared/auction/read-bid';
import { isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { asWhole, readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';
import { MAX_MW, MAX_PRICE_CENTS } from '../../../shared/limits';
import { priceText, withThousands } from '../../../shared/units/quantities';

/** An empty cell is 0 MW. */
export function readMw(cell: Cell, least = 0): number {
  const reading = readNumber(isBlank(cell) ? 0 : cell);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= least && mw <= MAX_MW) return mw;
  const found = isBlank(cell) ? 'It is empty' : `${quoted(cell)} will not do`;
  throw new InputError('mw', `${found}. Give whole MW from ${least} to ${withThousands(MAX_MW)}`);
}

/** In cents. A price is read as a bid's is, so an empty cell is never 0. */
export function readPrice(cell: Cell): number {
  const { bid, faults } = readBid({ mw: 1, price: cell });
  if (bid) return bid.priceCents;
  const [fault] = faults;
  const range = `Give a price from 0.00 to ${withThousands(priceText(MAX_PRICE_CENTS))}`;
  throw new InputError('price', !fault || fault.code === 'price-out-of-range' ? range : fault.message);
}

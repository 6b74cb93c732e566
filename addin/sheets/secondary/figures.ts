import { readBid } from '../../../shared/auction/read-bid';
import { isBlank, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { MAX_PRICE_CENTS } from '../../../shared/limits';
import { priceText, withThousands } from '../../../shared/units/quantities';
import { readWholeMw } from '../parts/read-mw';

/** An empty cell is 0 MW. */
export function readMw(cell: Cell, least = 0): number {
  return isBlank(cell) && least === 0 ? 0 : readWholeMw(cell, 'mw', least);
}

/** In cents. A price is read as a bid's is, so an empty cell is never 0. */
export function readPrice(cell: Cell): number {
  const { bid, faults } = readBid({ mw: 1, price: cell });
  if (bid) return bid.priceCents;
  const [fault] = faults;
  const range = `Give a price from 0.00 to ${withThousands(priceText(MAX_PRICE_CENTS))}`;
  throw new InputError('price', !fault || fault.code === 'price-out-of-range' ? range : fault.message);
}

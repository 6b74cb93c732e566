import type { ApiBidLimit } from '../../../shared/api/guards';
import { readBid } from '../../../shared/auction/read-bid';
import { asWhole, readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';
import { MAX_MW } from '../../../shared/limits';
import { priceText } from '../../../shared/units/quantities';

export type LimitValues = Pick<ApiBidLimit, 'direction' | 'horizon'> & Record<'maxPrice' | 'maxMw', string>;

function readPrice(text: string): string {
  const { bid, faults } = readBid({ mw: 1, price: text });
  if (bid) return priceText(bid.priceCents);
  throw new InputError('maxPrice', faults.map(({ message }) => message).join('. '));
}

function readMw(text: string): number {
  const reading = readNumber(text);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= 0 && mw <= MAX_MW) return mw;
  throw new InputError('maxMw', 'Give whole MW from 0 to 100000, with no thousands mark');
}

/** An empty field is no limit. */
export function readLimit({ maxPrice, maxMw, ...scope }: LimitValues): ApiBidLimit {
  if (!maxPrice.trim() && !maxMw.trim()) throw new InputError('maxPrice', 'Give a price, MW, or both');
  return {
    ...scope,
    maxPrice: maxPrice.trim() ? readPrice(maxPrice) : null,
    maxMw: maxMw.trim() ? readMw(maxMw) : null,
  };
}

import { clearRows } from '../../shared/auction/bid-result';
import type { ClearingOptions } from '../../shared/auction/clear';
import { readBid } from '../../shared/auction/read-bid';
import { specify } from '../../shared/auction/specification';
import { readDelivery } from '../../shared/calendar/delivery';
import { readProduct } from '../../shared/calendar/products';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';

/** From `cz-at-2010 CZ-AT 2027-03`, which may end in a product. */
export function specificationOf(auction: string, offered: number | number[]) {
  const [rulebook = '', direction = '', delivery = '', product = 'base'] = auction.split(' ');
  const { horizon } = readDelivery(delivery);
  const terms = termsFor(readRulebook(rulebook), direction, horizon);
  return specify({ terms, horizon, delivery, product: readProduct(product), offeredMw: [offered].flat() });
}

/** From `A 30@5.00`, then perhaps `h7`, `h7-10` or `hpeak`, `whole` for all or nothing, and `t` with a time. */
export function rowOf(text: string) {
  const [participant = '', figures = '', ...rest] = text.split(' ');
  const [mw = '', price = ''] = figures.split('@');
  const after = (letter: string) => rest.find((word) => word.startsWith(letter))?.slice(1);
  const reading = readBid({ mw, price, hour: after('h'), allOrNothing: rest.includes('whole') });
  const time = after('t');
  const receivedAt = time === undefined ? undefined : Date.parse(time);
  return reading.bid ? { bid: { ...reading.bid, participant, receivedAt } } : reading;
}

export function clearText(
  auction: string,
  offered: number | number[],
  rows: string[],
  options?: ClearingOptions,
) {
  return clearRows(specificationOf(auction, offered), rows.map(rowOf), options);
}

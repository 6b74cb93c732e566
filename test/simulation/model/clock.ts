import { clear } from './auctions';
import { finalInvoices, issue, openOf } from './books';
import type { Market } from './market';
import { passNominationDeadlines } from './nominations';
import { passDealDeadlines } from './secondary';

/** Does all that happens by itself until then. No gate may lie in between. */
export function advance(market: Market, instant: number) {
  market.now = instant;
  for (const auction of market.auctions)
    if (!auction.result && auction.gate <= instant) clear(market, auction);
  passDealDeadlines(market);
  passNominationDeadlines(market);
  const finals = finalInvoices(
    market,
    (proForma) => proForma.changedOn < market.today && openOf(proForma) <= 0,
  );
  for (const invoice of finals) issue(market, invoice);
}

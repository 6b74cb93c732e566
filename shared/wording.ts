import { hoursLabel, type Bid } from './auction/bid';
import type { OfferStatus, Specification } from './auction/specification';
import { moneyText, type Money } from './units/money';
import { priceText, sumMw, withThousands } from './units/quantities';

/** `1 bid`, `1,200 bids`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withThousands(count)} ${count === 1 ? noun : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `12,000.00 EUR`. */
export function euros(amount: Money | string): string {
  return `${withThousands(typeof amount === 'string' ? amount : moneyText(amount))} EUR`;
}

function span(values: readonly number[], write: (value: number) => string): string {
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  return lowest === highest ? write(lowest) : `${write(lowest)} to ${write(highest)}`;
}

/** `40 MW`, or `0 to 40 MW` where the periods differ. */
export function mwSpan(mwByPeriod: readonly number[]): string {
  return `${span(mwByPeriod, withThousands)} MW`;
}

/** `40 MW`, `40 MW (indicative)` or `No offer yet`. */
export function offerLabel({
  offerStatus,
  offeredMw,
}: {
  offerStatus: OfferStatus;
  offeredMw: readonly number[];
}): string {
  if (offerStatus === 'none') return 'No offer yet';
  return mwSpan(offeredMw) + (offerStatus === 'indicative' ? ' (indicative)' : '');
}

/** Like `mwSpan`, with a day's energy, where there are hours to add up: `0 to 40 MW (480 MWh)`. */
export function mwAndEnergy(specification: Specification, mwByPeriod: readonly number[]): string {
  const energy = sumMw(mwByPeriod);
  const suffix = specification.isHourly && energy > 0 ? ` (${withThousands(energy)} MWh)` : '';
  return mwSpan(mwByPeriod) + suffix;
}

/** `5.00 EUR/MWh`, or `0.00 to 9.00 EUR/MWh` where the periods differ. */
export function priceSpan({ terms }: Specification, centsByPeriod: readonly number[]): string {
  return `${span(centsByPeriod, (cents) => withThousands(priceText(cents)))} ${terms.priceUnit}`;
}

/** `10 MW at 5.00 in hour 7`. */
export function bidLabel(bid: Bid): string {
  const hours = hoursLabel(bid);
  const kind = bid.allOrNothing ? ', all or nothing' : '';
  return `${withThousands(bid.mw)} MW at ${withThousands(priceText(bid.priceCents))}${hours && ` in ${hours}`}${kind}`;
}

/** What a person wrote, with a capital and a full stop, to stand beside our own sentences. */
export function asSentence(text: string): string {
  return capitalised(/[.!?]$/.test(text) ? text : `${text}.`);
}

import type { NewAuction } from '../../shared/api/auctions';
import { usualContestDeadline } from '../../shared/auction/contest';
import { cutOffOf } from '../../shared/auction/cut-off';
import { type Specification, type SpecificationInput, specify } from '../../shared/auction/specification';
import type { Product } from '../../shared/calendar/products';
import { InputError } from '../../shared/input-error';
import type { SetTime } from '../../shared/nominations/deadlines';
import { holderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../shared/rulebooks/rulebook';
import { checkDates, type AuctionDates } from '../../shared/auction/dates';
import type { Border } from '../platform/prisma-client/client';
import type { StoredAuction } from './auction';

export function auctionId(direction: string, delivery: string, product: Product, run = 1): string {
  const parts = [direction, delivery, product !== 'base' && product.toUpperCase(), run > 1 && `R${run}`];
  return parts.filter(Boolean).join('-');
}

/** The shared code names the offer after the command line's flag. */
export function specifyRequest(input: SpecificationInput): Specification {
  try {
    return specify(input);
  } catch (error) {
    const isOffer = error instanceof InputError && error.field === 'offered';
    throw isOffer ? new InputError('offeredMw', error.message) : error;
  }
}

function checkProduct({ isHourly, product, billedHours }: Specification): void {
  if (isHourly && product !== 'base') {
    throw new InputError('product', 'A daily auction sells every hour of its day. Leave the product out');
  }
  if (billedHours === 0)
    throw new InputError('product', `There are no ${product} hours. Choose another product`);
}

export function storedDates(dates: AuctionDates): Pick<StoredAuction, keyof AuctionDates> {
  return {
    offerDueAt: new Date(dates.offerDueAt),
    opensAt: new Date(dates.opensAt),
    closesAt: new Date(dates.closesAt),
    resultsDueAt: new Date(dates.resultsDueAt),
    contestUntil: new Date(dates.contestUntil),
  };
}

const instantOr = (text: string | undefined, usual: number): number =>
  text === undefined ? usual : Date.parse(text);

/** Checks a new auction against its border's rulebook, and copies the terms into it. */
export function draftAuction(
  input: NewAuction,
  border: Border,
  now: number,
  setTimes: readonly SetTime[] = [],
): StoredAuction {
  const { horizon, product = 'base', offeredMw } = input;
  const rulebook = readRulebook(border.rulebook);
  const direction = readDirection(rulebook, input.direction);
  const usual = termsFor(rulebook, direction, horizon);
  const terms = {
    ...usual,
    peak: { ...usual.peak, hours: input.peakHours ?? usual.peak.hours },
    publishesCurve: input.publishesCurve ?? usual.publishesCurve,
  };
  const specification = specifyRequest({ ...input, terms, product, offeredMw: offeredMw ?? [0] });
  checkProduct(specification);
  const closesAt = Date.parse(input.closesAt);
  const resultsDueAt = instantOr(input.resultsDueAt, closesAt);
  const dates = {
    offerDueAt: instantOr(input.offerDueAt, closesAt),
    opensAt: Math.max(now, instantOr(input.opensAt, now)),
    closesAt,
    resultsDueAt,
    contestUntil: instantOr(input.contestUntil, usualContestDeadline(terms, resultsDueAt)),
  };
  checkDates(dates, cutOffOf(rulebook, specification.delivery, setTimes), now);
  const delivery = specification.delivery.text;
  return {
    id: auctionId(direction, delivery, product),
    borderId: border.id,
    officeId: holderOf(border, terms),
    rulebook: rulebook.id,
    direction,
    horizon,
    delivery,
    product,
    run: 1,
    terms,
    offeredMw: [...specification.offeredMw],
    offerStatus: offeredMw ? 'final' : 'none',
    maintenance: [],
    isOfferAlerted: false,
    ...storedDates(dates),
    holdsAtGate: false,
    needsApproval: input.needsApproval ?? false,
    state: 'draft',
    reason: null,
  };
}

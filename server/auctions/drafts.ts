import type { User } from '../../shared/api/accounts';
import type { NewAuction } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { type Specification, type SpecificationInput, specify } from '../../shared/auction/specification';
import { marketInstant, timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../shared/rulebooks/rulebook';
import type { Product } from '../../shared/calendar/products';
import { requireOperator, requireOperatorOf } from '../accounts/access';
import { audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { findAuction, type StoredAuction } from './auction';
import { lockGate } from './gate';

export function auctionId(direction: string, delivery: string, product: Product): string {
  return [direction, delivery, ...(product === 'base' ? [] : [product.toUpperCase()])].join('-');
}

/** The shared code names the offer after the command line's flag. */
function specifyRequest(input: SpecificationInput): Specification {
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

function checkTimes({ delivery }: Specification, opensAt: number, closesAt: number, now: number): void {
  if (isLate(now, closesAt)) {
    throw new InputError('closesAt', `The gate is in the past. Set it after ${timeLabel(now, 'second')}`);
  }
  if (opensAt >= closesAt)
    throw new InputError('opensAt', 'Bidding must open before the gate. Set it earlier');
  const deliveryStart = marketInstant(delivery.firstDay);
  if (closesAt > deliveryStart) {
    throw new InputError(
      'closesAt',
      `Delivery begins on ${timeLabel(deliveryStart)}. Set the gate before that`,
    );
  }
}

/** Checks a new auction against its rulebook, and copies the terms into it. */
export function draftAuction(input: NewAuction, officeId: string, now: number): StoredAuction {
  const { horizon, product = 'base' } = input;
  const rulebook = readRulebook(input.rulebook);
  const direction = readDirection(rulebook, input.direction);
  const usual = termsFor(rulebook, direction, horizon);
  const terms = {
    ...usual,
    peak: { ...usual.peak, hours: input.peakHours ?? usual.peak.hours },
    publishesCurve: input.publishesCurve ?? usual.publishesCurve,
  };
  const specification = specifyRequest({ ...input, terms, product });
  const opensAt = input.opensAt === undefined ? now : Math.max(now, Date.parse(input.opensAt));
  const closesAt = Date.parse(input.closesAt);
  checkProduct(specification);
  checkTimes(specification, opensAt, closesAt, now);
  const delivery = specification.delivery.text;
  return {
    id: auctionId(direction, delivery, product),
    officeId,
    rulebook: rulebook.id,
    direction,
    horizon,
    delivery,
    product,
    offeredMw: [...specification.offeredMw],
    terms,
    opensAt: new Date(opensAt),
    closesAt: new Date(closesAt),
    state: 'draft',
  };
}

export function createAuction(
  { databases, clock }: Context,
  user: User,
  input: NewAuction,
): Promise<StoredAuction> {
  const officeId = requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    const auction = draftAuction(input, officeId, now);
    const { count } = await transaction.auction.createMany({ data: [auction], skipDuplicates: true });
    if (count === 0) {
      throw new Refusal(
        'auction-exists',
        `${auction.id} already exists. If it is a draft, discard it first.`,
      );
    }
    await audit(transaction, { at: now, by: user, action: 'auction.created', subject: auction.id });
    return auction;
  });
}

async function ownDraft(queries: Queries, user: User, id: string): Promise<StoredAuction> {
  const auction = await findAuction(queries, id, user);
  requireOperatorOf(user, auction);
  if (auction.state !== 'draft') throw new Refusal('wrong-status', `${id} is already published.`);
  return auction;
}

/** It is checked before the lock too, so that a request that must fail never makes a bid wait. */
async function lockDraft(transaction: Queries, user: User, id: string): Promise<StoredAuction> {
  requireOperator(user);
  await ownDraft(transaction, user, id);
  await lockGate(transaction, 'exclusive', id);
  return ownDraft(transaction, user, id);
}

export function publishAuction(
  { databases, clock }: Context,
  user: User,
  id: string,
): Promise<StoredAuction> {
  return databases.general.$transaction(async (transaction) => {
    const draft = await lockDraft(transaction, user, id);
    const now = await clock.now(transaction);
    if (isLate(now, draft.closesAt.getTime())) {
      throw new Refusal(
        'gate-closed',
        `The gate of ${id} has passed. Discard the draft and create it again.`,
      );
    }
    const change = { state: 'published', opensAt: new Date(Math.max(now, draft.opensAt.getTime())) } as const;
    await transaction.auction.update({ where: { id }, data: change });
    await audit(transaction, { at: now, by: user, action: 'auction.published', subject: id });
    await tellEveryone(transaction, { type: 'auction.published', auctionId: id });
    return { ...draft, ...change };
  });
}

export async function discardAuction({ databases, clock }: Context, user: User, id: string): Promise<void> {
  await databases.general.$transaction(async (transaction) => {
    await lockDraft(transaction, user, id);
    await transaction.auction.delete({ where: { id } });
    const at = await clock.now(transaction);
    await audit(transaction, { at, by: user, action: 'auction.discarded', subject: id });
  });
}

import { money, NO_MONEY, sumMoney, type Money } from '../units/money';
import { isRatedAtLeast, type Rating } from './ratings';
import type { GuaranteeTerms } from './terms';

export const MOVEMENT_LABELS = {
  'guarantee-lodged': 'Guarantee lodged',
  'guarantee-amended': 'Guarantee amended',
  'guarantee-drawn': 'Guarantee drawn',
  'release-requested': 'Release requested',
  'release-withdrawn': 'Request for release withdrawn',
  'guarantee-released': 'Guarantee released',
  'deposit-paid-in': 'Deposit paid in',
  'repayment-requested': 'Repayment requested',
  'repayment-withdrawn': 'Request for repayment withdrawn',
  'deposit-repaid': 'Deposit repaid',
  'deposit-drawn': 'Deposit used for another debt',
  'settled-from-deposit': 'Settled from the deposit',
  'settled-by-payment': 'Settled by payment',
  'settlement-reversed': 'Settlement reversed',
} as const;
export type MovementKind = keyof typeof MOVEMENT_LABELS;
export const MOVEMENT_KINDS = Object.keys(MOVEMENT_LABELS) as [MovementKind, ...MovementKind[]];

/** Movements that only add to a sum, so that any number of one kind may be taken as one, in any order. */
export const SUMMABLE_KINDS: readonly MovementKind[] = ['settled-from-deposit', 'settled-by-payment'];

export interface GuaranteeFacts {
  readonly id: string;
  readonly bank: string;
  readonly rating: Rating;
  /** The last day on which it is valid. */
  readonly expiresOn: string;
}

export interface Movement {
  readonly kind: MovementKind;
  readonly at: number;
  /** Never negative. For a guarantee, its whole amount, or else what is drawn on it. */
  readonly amount: Money;
  readonly reference: string;
  /** As it stands after the movement. */
  readonly guarantee: GuaranteeFacts | null;
}

export interface Guarantee extends GuaranteeFacts {
  readonly reference: string;
  readonly amount: Money;
  readonly releaseRequestedAt: number | null;
}

/** What one company holds with one office. Nothing in it follows from a bid. */
export interface Holdings {
  readonly guarantees: readonly Guarantee[];
  readonly deposit: Money;
  readonly repayment: { readonly amount: Money; readonly requestedAt: number } | null;
  /** All that has been paid on the invoices for wins that use cover. */
  readonly settled: Money;
}

const NOTHING_HELD: Holdings = { guarantees: [], deposit: NO_MONEY, repayment: null, settled: NO_MONEY };

function afterMovement(held: Holdings, { kind, at, amount, reference, guarantee }: Movement): Holdings {
  const { deposit, settled } = held;
  if (kind === 'guarantee-drawn') {
    const drawn = (each: Guarantee): Guarantee =>
      each.id === guarantee?.id ? { ...each, amount: each.amount.minus(amount) } : each;
    return { ...held, guarantees: held.guarantees.map(drawn) };
  }
  if (guarantee) {
    const others = held.guarantees.filter(({ id }) => id !== guarantee.id);
    const releaseRequestedAt = kind === 'release-requested' ? at : null;
    const standing = { ...guarantee, amount, reference, releaseRequestedAt };
    return { ...held, guarantees: kind === 'guarantee-released' ? others : [...others, standing] };
  }
  switch (kind) {
    case 'deposit-paid-in':
      return { ...held, deposit: deposit.plus(amount) };
    case 'repayment-requested':
      return { ...held, repayment: { amount, requestedAt: at } };
    case 'repayment-withdrawn':
      return { ...held, repayment: null };
    case 'deposit-repaid':
      return { ...held, deposit: deposit.minus(amount), repayment: null };
    case 'deposit-drawn':
      return { ...held, deposit: deposit.minus(amount) };
    case 'settled-from-deposit':
      return { ...held, deposit: deposit.minus(amount), settled: settled.plus(amount) };
    case 'settled-by-payment':
      return { ...held, settled: settled.plus(amount) };
    case 'settlement-reversed':
      return { ...held, settled: settled.minus(amount) };
    default:
      throw new Error(`A movement of the kind ${kind} names no guarantee`);
  }
}

/** The movements are in the order in which they were booked. */
export function holdingsAfter(movements: readonly Movement[]): Holdings {
  return movements.reduce(afterMovement, NOTHING_HELD);
}

/** The sum of the guarantees that are valid on this day, from a good enough bank, and not asked back. */
export function guaranteedOn(held: Holdings, day: string, lowestRating: Rating | null): Money {
  const counted = held.guarantees.filter(
    ({ expiresOn, rating, releaseRequestedAt }) =>
      expiresOn >= day && releaseRequestedAt === null && isRatedAtLeast(rating, lowestRating),
  );
  return sumMoney(counted.map(({ amount }) => amount));
}

/** The deposit that is not asked back, and the guarantees if they reach their minimum. */
export function coverOn(held: Holdings, day: string, { minimum, lowestRating }: GuaranteeTerms): Money {
  const guaranteed = guaranteedOn(held, day, lowestRating);
  const askedBack = held.repayment?.amount ?? NO_MONEY;
  const deposit = held.deposit.greaterThan(askedBack) ? held.deposit.minus(askedBack) : NO_MONEY;
  return guaranteed.lessThan(money(minimum)) ? deposit : deposit.plus(guaranteed);
}

/** Whether a participant may book it for itself: asking for cover back, or withdrawing that request. */
export function isParticipantsOwn(kind: MovementKind): boolean {
  return kind.endsWith('-requested') || kind.endsWith('-withdrawn');
}

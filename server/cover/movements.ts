import { randomUUID } from 'node:crypto';
import type { NewMovement } from '../../shared/api/cover';
import { dateLabel } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import { type Guarantee, type Movement, MOVEMENT_LABELS } from '../../shared/participants/cover-ledger';
import { euros } from '../../shared/wording';
import { money, type Money } from '../../shared/units/money';
import { Refusal } from '../platform/http/problem';
import type { Account } from './account';

/** All that decides whether a movement may be booked. The office reads the refusals, so no bid is among it. */
export interface Situation extends Account {
  today: string;
  unsettled: Money;
}

type Entry = Omit<Movement, 'kind' | 'at'>;
type Of<Key extends string> = Extract<NewMovement, Record<Key, unknown>>;

function requireAtMost(amount: Money, most: Money, what: string): void {
  if (amount.greaterThan(most))
    throw new InputError('amount', `${what} is ${euros(most)}. Give no more than that`);
}

function entryOf({
  id,
  bank,
  rating,
  expiresOn,
  amount,
  reference,
}: Omit<Guarantee, 'releaseRequestedAt'>): Entry {
  return { amount, reference, guarantee: { id, bank, rating, expiresOn } };
}

function lodge({ held, today }: Situation, request: Of<'bank'>): Entry {
  const { bank, reference, expiresOn } = request;
  if (expiresOn < today)
    throw new InputError('expiresOn', `That day has passed. Give ${today} or a later day`);
  const isSame = (other: Guarantee): boolean =>
    other.bank === bank && other.reference === reference && other.releaseRequestedAt === null;
  if (held.guarantees.some(isSame)) {
    throw new Refusal(
      'already-exists',
      `Guarantee ${reference} of ${bank} is already lodged. Amend it instead.`,
    );
  }
  return entryOf({ ...request, id: randomUUID(), amount: money(request.amount) });
}

function changeGuarantee({ held }: Situation, request: Of<'guaranteeId'>): Entry {
  const guarantee = held.guarantees.find(({ id }) => id === request.guaranteeId);
  if (!guarantee) throw new Refusal('not-found', 'There is no such guarantee. It may have been released.');
  const needsRequest = request.kind === 'release-withdrawn' || request.kind === 'guarantee-released';
  if (needsRequest !== (guarantee.releaseRequestedAt !== null)) {
    const stands = needsRequest ? 'has not been requested. That comes first' : 'is already requested';
    throw new Refusal('wrong-status', `The release of guarantee ${guarantee.reference} ${stands}.`);
  }
  if (request.kind !== 'guarantee-amended') return entryOf(guarantee);
  // Bids may rest on it, so it shrinks only by way of a release.
  const remedy = 'To lower that, lodge a new guarantee and release this one';
  if (guarantee.amount.greaterThan(request.amount)) {
    throw new InputError('amount', `It stands at ${euros(guarantee.amount)}. ${remedy}`);
  }
  if (request.expiresOn < guarantee.expiresOn) {
    throw new InputError('expiresOn', `It is valid until ${dateLabel(guarantee.expiresOn)}. ${remedy}`);
  }
  return entryOf({ ...guarantee, ...request, amount: money(request.amount) });
}

function requestedRepayment({ held }: Situation): Money {
  if (held.repayment) return held.repayment.amount;
  throw new Refusal('wrong-status', 'No repayment has been requested. That comes first.');
}

function pay(
  situation: Situation,
  { kind, reference, ...request }: Exclude<Of<'reference'>, Of<'bank'>>,
): Entry {
  const { held, movements } = situation;
  const amount = money(request.amount);
  if (movements.some((earlier) => earlier.kind === kind && earlier.reference === reference)) {
    throw new Refusal(
      'already-exists',
      `"${MOVEMENT_LABELS[kind]}" is already booked with the reference ${reference}.`,
    );
  }
  if (kind === 'deposit-repaid') {
    requireAtMost(amount, requestedRepayment(situation), 'The amount requested');
    requireAtMost(amount, held.deposit, 'The deposit');
  }
  return { amount, reference, guarantee: null };
}

/** What a request books, or its refusal. */
export function entryFor(situation: Situation, request: NewMovement): Entry {
  if (request.kind === 'guarantee-lodged') return lodge(situation, request);
  if ('guaranteeId' in request) return changeGuarantee(situation, request);
  if ('reference' in request) return pay(situation, request);
  const unreferenced = { reference: '', guarantee: null };
  if (request.kind === 'repayment-withdrawn')
    return { ...unreferenced, amount: requestedRepayment(situation) };
  const { deposit, repayment } = situation.held;
  if (repayment) {
    throw new Refusal(
      'wrong-status',
      `A repayment of ${euros(repayment.amount)} is already requested. Withdraw that first.`,
    );
  }
  requireAtMost(money(request.amount), deposit, 'The deposit');
  return { ...unreferenced, amount: money(request.amount) };
}

import type { User } from '../../../shared/api/accounts';
import type { Cover, NewMovement } from '../../../shared/api/cover';
import { isParticipantsOwn } from '../../../shared/participants/cover-ledger';
import type { Rating } from '../../../shared/participants/ratings';
import { money } from '../../../shared/units/money';
import { readAmount, readDay } from '../parts/read-field';

/** The other movements follow from invoices and their payments. */
type MovementKind = NewMovement['kind'];

export interface Booking {
  readonly kind: MovementKind;
  readonly guarantee?: Cover['guarantees'][number];
  /** What the form proposes. */
  readonly amount?: string;
}

export interface BookingValues {
  amount: string;
  reference: string;
  bank: string;
  rating: Rating;
  expiresOn: string;
}

const GOES_BACK = 'It goes back once every open auction in which bids use cover has its result.';
const MADE = 'Book it once the money has moved.';

export const BOOKING_TEXTS: Readonly<Record<MovementKind, readonly [title: string, explanation: string]>> = {
  'guarantee-lodged': ['Lodge a guarantee', 'It counts until the end of its last day.'],
  'guarantee-amended': ['Amend a guarantee', 'Raise or extend it, or record a new rating of its bank.'],
  'release-requested': [
    'Request a release',
    `From now on it does not count, and bids in open auctions that need it as a condition are left out. ${GOES_BACK}`,
  ],
  'release-withdrawn': ['Withdraw the request for release', 'The guarantee counts again.'],
  'guarantee-released': ['Release a guarantee', 'It goes back to the bank for good.'],
  'deposit-paid-in': ['Book a deposit', MADE],
  'repayment-requested': ['Request a repayment', `From now on no new bid can use this amount. ${GOES_BACK}`],
  'repayment-withdrawn': ['Withdraw the request for repayment', 'Bids can use the whole deposit again.'],
  'deposit-repaid': [
    'Book the repayment',
    'Book it before you pay: it is refused while bids or debts may rest on it.',
  ],
};

function mayBook({ role, company }: User, kind: MovementKind): boolean {
  if (role === 'finance' || role === 'operator') return company.kind === 'office' || isParticipantsOwn(kind);
  return role === 'administrator' && isParticipantsOwn(kind);
}

/** What this user can book now. */
export function bookingsFor(user: User, { guarantees, deposit, repayment }: Cover): Booking[] {
  const hasDeposit = money(deposit).greaterThan(0);
  const bookings: (Booking | false | null)[] = [
    repayment && { kind: 'deposit-repaid', amount: repayment.amount },
    { kind: 'deposit-paid-in' },
    { kind: 'guarantee-lodged' },
    repayment ? { kind: 'repayment-withdrawn' } : hasDeposit && { kind: 'repayment-requested' },
    ...guarantees.flatMap((guarantee) => {
      const kinds: MovementKind[] = guarantee.releaseRequestedAt
        ? ['guarantee-released', 'release-withdrawn']
        : ['guarantee-amended', 'release-requested'];
      return kinds.map((kind) => ({ kind, guarantee, amount: guarantee.amount }));
    }),
  ];
  return bookings.filter((booking) => !!booking).filter(({ kind }) => mayBook(user, kind));
}

export function readBooking({ kind, guarantee }: Booking, values: BookingValues): NewMovement {
  const { bank, reference, rating } = values;
  const guaranteeId = guarantee?.id ?? '';
  if (kind === 'repayment-withdrawn') return { kind };
  if (kind === 'release-requested' || kind === 'release-withdrawn' || kind === 'guarantee-released')
    return { kind, guaranteeId };
  const amount = readAmount(values.amount);
  if (kind === 'repayment-requested') return { kind, amount };
  if (kind !== 'guarantee-lodged' && kind !== 'guarantee-amended') return { kind, amount, reference };
  const terms = { amount, rating, expiresOn: readDay(values.expiresOn, 'expiresOn') };
  return kind === 'guarantee-lodged' ? { kind, bank, reference, ...terms } : { kind, guaranteeId, ...terms };
}

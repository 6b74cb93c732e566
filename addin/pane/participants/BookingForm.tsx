import type { ReactElement } from 'react';
import { RATINGS, ratingLabel } from '../../../shared/participants/ratings';
import { euros } from '../../wording';
import { useConnection } from '../context';
import { attempt } from '../parts/attempt';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Pair } from '../parts/Layout';
import { BOOKING_TEXTS, readBooking, type Booking, type BookingValues } from './bookings';
import { readAmount } from '../parts/read-field';
import { useChange } from './queries';

interface Props {
  readonly path: { readonly participantId: string; readonly officeId: string };
  readonly subtitle: string;
  readonly booking: Booking;
  readonly onBack: () => void;
  readonly onDone: () => void;
}

export function BookingForm({ path, booking, onDone, ...screen }: Props): ReactElement {
  const { call } = useConnection();
  const { kind, guarantee } = booking;
  const [title, explanation] = BOOKING_TEXTS[kind];
  const form = useChange<BookingValues, undefined>(
    {
      amount: booking.amount ?? '',
      reference: '',
      bank: '',
      rating: guarantee?.rating ?? 'unrated',
      expiresOn: guarantee?.expiresOn ?? '',
    },
    (values) => call('bookCoverMovement', { ...path, body: readBooking(booking, values) }),
    onDone,
  );
  const hasTerms = kind === 'guarantee-lodged' || kind === 'guarantee-amended';
  const hasAmount = hasTerms || !(guarantee || kind === 'repayment-withdrawn');
  const hasReference = hasAmount && !guarantee && kind !== 'repayment-requested';
  // The button repeats the amount as it was understood, since a booking is never deleted.
  const amount = hasAmount && attempt(() => readAmount(form.values.amount)).value;
  return (
    <FormScreen title={title} {...screen} form={form} action={amount ? `${title}: ${euros(amount)}` : title}>
      {guarantee && (
        <Facts
          facts={{
            Bank: guarantee.bank,
            Reference: guarantee.reference,
            Amount: hasAmount ? undefined : euros(guarantee.amount),
          }}
        />
      )}
      {kind === 'guarantee-lodged' && <TextField label="Bank" {...form.field('bank')} />}
      {hasAmount && <TextField label="Amount in EUR" inputMode="decimal" {...form.field('amount')} />}
      {hasReference && (
        <TextField
          label="Reference"
          hint={hasTerms ? "The bank's number for it" : 'Of the payment or invoice'}
          {...form.field('reference')}
        />
      )}
      {hasTerms && (
        <Pair>
          <ChoiceField
            label="The bank's rating"
            choices={RATINGS}
            describe={ratingLabel}
            {...form.field('rating')}
          />
          <TextField label="Valid until" placeholder="YYYY-MM-DD" {...form.field('expiresOn')} />
        </Pair>
      )}
      <Hint>{explanation}</Hint>
    </FormScreen>
  );
}

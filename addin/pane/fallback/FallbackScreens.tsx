import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { NewFallbackEntry } from '../../../shared/api/fallback';
import { formDeadline } from '../../../shared/auction/fallback';
import { specify } from '../../../shared/auction/specification';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { borderOf } from '../../../shared/rulebooks/border';
import { allPages } from '../../sync/all-pages';
import { useConnection } from '../context';
import { AuctionForm, type TaskProps } from '../parts/AuctionForm';
import { ChoiceField } from '../parts/fields';
import { Hint } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { ErrorNotice } from '../parts/Notice';
import { TimeField, typedInstant } from '../parts/TimeField';
import { useForm } from '../parts/use-form';
import { FallbackReview } from './FallbackReview';
import { lineExample, readFormLines } from './form-lines';

const EFFECTS = {
  'one-addition': 'A participant may send one form, with one bid a period. It is added to their ladder.',
  'whole-ladder': "It replaces the participant's ladder. With no bids, it withdraws it.",
};

/** In the pane and not in a sheet, so that no sealed bid stays behind in the operator's workbook. */
export function FallbackScreens(props: TaskProps): ReactElement | null {
  const { call, clock } = useConnection();
  const { auction } = props;
  const [terms, specification, borderId] = [
    auction.terms.fallback,
    specify(auction),
    borderOf(auction.direction),
  ];
  const admitted = useQuery({
    queryKey: ['participants', 'admitted', borderId],
    queryFn: async () =>
      (
        await allPages((page) =>
          call('listParticipants', { query: { ...page, borderId, status: 'admitted' } }),
        )
      )
        .flatMap(({ participants }) => participants)
        .sort((first, second) => first.name.localeCompare(second.name)),
  });
  const [entry, setEntry] = useState<NewFallbackEntry | null>(null);
  const form = useForm(
    // Only the day: the time decides among equal prices, so it is copied from the form and never proposed.
    () => ({
      companyId: '',
      channel: terms?.channels[0] ?? 'fax',
      deliveredAt: timeText(clock.now()).slice(0, 11),
      bids: '',
    }),
    (values) => {
      if (!values.companyId) throw new InputError('companyId', 'Choose the company that sent the form');
      const deliveredAt = typedInstant(values.deliveredAt, 'deliveredAt');
      return Promise.resolve({ ...values, deliveredAt, bids: readFormLines(specification, values.bids) });
    },
    setEntry,
  );
  if (!terms) return null;
  const nameOf = (id: string): string =>
    admitted.data?.find((company) => company.id === id)?.name ?? 'Choose…';
  if (entry)
    return (
      <FallbackReview
        {...props}
        terms={terms}
        entry={entry}
        companyName={nameOf(entry.companyId)}
        onBack={() => setEntry(null)}
      />
    );

  const deadline = timeLabel(formDeadline(terms, Date.parse(auction.closesAt)));
  return (
    <AuctionForm {...props} title="Enter a bid form" form={form} action="Review">
      <ErrorNotice error={admitted.error} />
      <ChoiceField
        label="Participant"
        choices={['', ...(admitted.data ?? []).map(({ id }) => id)]}
        describe={nameOf}
        {...form.field('companyId')}
      />
      {terms.channels.length > 1 && (
        <ChoiceField label="It came by" choices={terms.channels} {...form.field('channel')} />
      )}
      <TimeField
        label="Time of delivery"
        hint={`Such as 2027-03-26 09:45:10. Deadline: ${deadline}`}
        {...form.field('deliveredAt')}
      />
      <LongTextField
        label="Bids"
        hint={`One a line: ${lineExample(specification)}`}
        {...form.field('bids')}
      />
      <Hint>{EFFECTS[terms.form]}</Hint>
    </AuctionForm>
  );
}

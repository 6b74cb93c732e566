import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { dateLabel } from '../../../shared/calendar/wording';
import {
  type DatedRate,
  isExchangeRate,
  isFixedDaily,
  RATE_LABELS,
  RATE_SERIES,
} from '../../../shared/payments/rates';
import { allPages } from '../../sync/all-pages';
import { useConnection } from '../context';
import { readDay } from '../parts/read-field';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { useKeepsBooks, useToday } from './queries';

export function RatesScreen({ onBack }: { readonly onBack: () => void }): ReactElement {
  const connection = useConnection();
  const keepsBooks = useKeepsBooks();
  const form = useForm<DatedRate, unknown>(
    { series: 'ecb-refinancing', day: useToday(), value: '' },
    async (rate) => {
      // No rate reaches a thousand, so a comma can only be the decimal mark.
      const value = rate.value.replace('%', '').replace(',', '.').trim();
      await connection.call('enterRate', { body: { ...rate, value, day: readDay(rate.day, 'day') } });
      await connection.refetch(['finance']);
    },
  );
  const { series } = form.values;
  const { data: rates, error } = useQuery({
    queryKey: ['finance', 'rates', series],
    async queryFn() {
      const pages = await allPages((page) => connection.call('listRates', { query: { ...page, series } }));
      return pages.flatMap((page) => page.rates);
    },
  });
  const isExchange = isExchangeRate(series);
  const content = (
    <>
      <ChoiceField
        label="Rate"
        choices={RATE_SERIES}
        describe={(choice) => RATE_LABELS[choice]}
        {...form.field('series')}
      />
      {keepsBooks && (
        <Pair>
          <TextField label={isFixedDaily(series) ? 'For the day' : 'From the day'} {...form.field('day')} />
          <TextField
            label={isExchange ? 'For 1 EUR' : '% a year'}
            inputMode="decimal"
            {...form.field('value')}
          />
        </Pair>
      )}
      <Hint>
        {isFixedDaily(series) ? 'Each counts only for its own day.' : 'Each holds until the next.'} A
        correction changes nothing that is already booked.
      </Hint>
      <ErrorNotice error={error} />
      <Section title="Entered so far">
        {rates?.length === 0 && <Hint>None. Whatever needs this rate waits for it.</Hint>}
        <Rows
          label="Rates"
          items={rates ?? []}
          row={(rate) => ({
            title: dateLabel(rate.day),
            aside: isExchange ? rate.value : `${rate.value} %`,
            onClick: keepsBooks ? () => form.change(rate) : undefined,
          })}
        />
      </Section>
    </>
  );
  return keepsBooks ? (
    <FormScreen title="Rates" form={form} action="Enter the rate" onBack={onBack}>
      {content}
    </FormScreen>
  ) : (
    <Screen title="Rates" onBack={onBack}>
      {content}
    </Screen>
  );
}

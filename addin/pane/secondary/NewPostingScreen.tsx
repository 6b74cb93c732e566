import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type NewPosting, POSTING_SIDES } from '../../../shared/api/secondary';
import { directionLabel } from '../../../shared/auction/title';
import { deliveryAround } from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import { PRODUCTS } from '../../../shared/calendar/products';
import { directionsOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { priceText } from '../../../shared/units/quantities';
import { readMw, readPrice } from '../../sheets/secondary/figures';
import { useConnection, useWorkspace } from '../context';
import { Fetching } from '../parts/Fetching';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Pair } from '../parts/Layout';
import { LongTextField } from '../parts/LongTextField';
import { Screen } from '../parts/Screen';
import { TimeField, typedInstant } from '../parts/TimeField';
import { useForm } from '../parts/use-form';
import { readDays } from './transfer-form';

const TITLE = 'Post a wish';
// Past every rulebook's deadline for a transfer.
const LEAD_DAYS = 14;

interface Props {
  readonly onClose: () => void;
}

function PostingForm({
  directions,
  onClose,
}: Props & { readonly directions: readonly string[] }): ReactElement {
  const connection = useConnection();
  const form = useForm(
    () => {
      const first = marketDay(connection.clock.now()).add({ days: LEAD_DAYS });
      const last = deliveryAround(first, 'monthly').dayAfter.subtract({ days: 1 });
      const choices: Pick<NewPosting, 'side' | 'product'> = { side: 'buy', product: 'base' };
      const days = { firstDay: first.toString(), lastDay: last.toString() };
      return {
        ...choices,
        ...days,
        direction: directions[0] ?? '',
        mw: '',
        price: '',
        note: '',
        expiresAt: '',
      };
    },
    async ({ mw, price, note, expiresAt, ...values }) => {
      const { first, last } = readDays(values);
      const body = {
        ...values,
        firstDay: first,
        lastDay: last,
        mw: readMw(mw, 1),
        price: price.trim() ? priceText(readPrice(price)) : undefined,
        note: note.trim() || undefined,
        expiresAt: expiresAt.trim() ? typedInstant(expiresAt, 'expiresAt') : undefined,
      };
      await connection.call('createPosting', { body });
      await connection.refetch(['postings']);
    },
    onClose,
  );
  const { field } = form;
  return (
    <FormScreen title={TITLE} form={form} action="Post" onBack={onClose}>
      <Pair>
        <ChoiceField label="We want to" choices={POSTING_SIDES} {...field('side')} />
        <ChoiceField
          label="Direction"
          choices={directions}
          describe={directionLabel}
          {...field('direction')}
        />
        <TextField label="MW" inputMode="numeric" {...field('mw')} />
        <ChoiceField label="Product" choices={PRODUCTS} {...field('product')} />
        <TextField label="First day" {...field('firstDay')} />
        <TextField label="Last day" {...field('lastDay')} />
      </Pair>
      <TextField label="Price in EUR/MWh (optional)" inputMode="decimal" {...field('price')} />
      <LongTextField
        label="Note (optional)"
        hint="Such as whom to call. All on this border read it, with your company's name"
        {...field('note')}
      />
      <TimeField
        label="Expires (optional)"
        hint="Such as 2027-03-26 12:00. Otherwise at the first day's transfer deadline"
        {...field('expiresAt')}
      />
    </FormScreen>
  );
}

export function NewPostingScreen({ onClose }: Props): ReactElement {
  const { call } = useConnection();
  const participantId = useWorkspace().session.user.company.id;
  const { data, error } = useQuery({
    queryKey: ['participants', participantId],
    queryFn: () => call('getParticipant', { participantId }),
  });
  if (!data) return <Fetching title={TITLE} error={error} onBack={onClose} />;
  const directions = data.admissions
    .filter(({ status, rulebook }) => status === 'admitted' && readRulebook(rulebook).secondary)
    .flatMap(({ borderId }) => directionsOf(borderId));
  if (directions.length > 0) return <PostingForm directions={directions} onClose={onClose} />;
  return (
    <Screen title={TITLE} onBack={onClose}>
      <Hint>Your company is admitted to no border that has a secondary market. Ask the auction office.</Hint>
    </Screen>
  );
}

import type { ReactElement } from 'react';
import type { DailyOffer } from '../../../shared/api/nominations';
import { directionLabel } from '../../../shared/auction/title';
import { asWhole, readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';
import { useConnection } from '../context';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { useForm } from '../parts/use-form';

interface Props {
  readonly offer: DailyOffer;
  readonly onBack: () => void;
}

export function StandingScreen({ offer: { direction, standingMw }, onBack }: Props): ReactElement {
  const connection = useConnection();
  const form = useForm(
    { mw: String(standingMw ?? '') },
    async (values) => {
      const reading = readNumber(values.mw);
      const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
      if (mw === null || mw < 0) throw new InputError('mw', 'Give whole MW, 0 or more');
      await connection.call('setCapacity', { body: { direction, mw: [mw] } });
      await connection.refetch(['rights']);
    },
    onBack,
  );
  return (
    <FormScreen title={`Capacity of ${directionLabel(direction)}`} form={form} action="Save" onBack={onBack}>
      <TextField
        label="Standing capacity (MW)"
        inputMode="numeric"
        hint="All that can flow in an hour, long-term rights included. It holds on every day that has no figures of its own."
        {...form.field('mw')}
      />
    </FormScreen>
  );
}

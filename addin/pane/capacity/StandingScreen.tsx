import type { ReactElement } from 'react';
import type { DailyOffer } from '../../../shared/api/nominations';
import { directionLabel } from '../../../shared/auction/title';
import { readWholeMw } from '../../sheets/parts/read-mw';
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
      const mw = readWholeMw(values.mw, 'mw');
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

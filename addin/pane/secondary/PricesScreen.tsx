import { useState, type ReactElement } from 'react';
import type { Resale } from '../../../shared/api/secondary';
import { targetLabel } from '../../../shared/secondary/profile';
import { priceText } from '../../../shared/units/quantities';
import { readPrice } from '../../sheets/secondary/figures';
import { pricesGrid } from '../../sheets/secondary/grids';
import { useConnection } from '../context';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { useForm } from '../parts/use-form';
import { Confirm } from '../parts/Confirm';
import { useGrid } from './use-grid';

interface Props {
  readonly resale: Resale;
  /** All that go to the same auction. */
  readonly resales: readonly Resale[];
  readonly onClose: () => void;
}

export function PricesScreen({ resale, resales, onClose }: Props): ReactElement {
  const { call, clock } = useConnection();
  const { direction, delivery: day } = resale;
  const [cents, setCents] = useState<number[] | null>();
  const grid = useGrid(() => pricesGrid(direction, day, resales, clock.now()), readPrice);
  const form = useForm(
    { isCancelled: false },
    async ({ isCancelled }) => (isCancelled ? null : grid.read()),
    setCents,
  );

  if (cents !== undefined) {
    return (
      <Confirm
        title="Check the prices"
        action="Settle the resales"
        topic="resales"
        send={() =>
          call('enterResalePrices', { body: { direction, day, prices: cents?.map(priceText) ?? null } })
        }
        onDone={onClose}
        onBack={() => setCents(undefined)}
      >
        <Facts
          facts={{
            Auction: targetLabel(resale),
            Prices: cents
              ? `${priceText(Math.min(...cents))} to ${priceText(Math.max(...cents))} EUR/MWh`
              : 'None: it was cancelled',
            Resales: resales.length,
          }}
        />
        <Hint>Each holder is told what it is paid. You can correct the prices later.</Hint>
      </Confirm>
    );
  }
  return (
    <FormScreen
      title="Daily prices"
      subtitle={<Hint>{targetLabel(resale)}</Hint>}
      form={form}
      action="Review"
      onBack={onClose}
    >
      <Hint>Another office holds this auction. Enter its price for each hour in the sheet.</Hint>
      {!form.values.isCancelled && grid.panel}
      <CheckField label="The auction was cancelled" {...form.field('isCancelled')} />
    </FormScreen>
  );
}

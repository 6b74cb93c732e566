import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { readOfferedMw, type Specification } from '../../../shared/auction/specification';
import { type History, inferredOfferNote, readHistory } from '../../../shared/backtest/history';
import type { PastAuction } from '../../../shared/backtest/past-auction';
import { readValues, type ValueReading } from '../../../shared/backtest/values';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { withThousands } from '../../../shared/units/quantities';
import { counted } from '../../../shared/wording';
import { inSlices } from '../../history/slices';
import type { Workbook } from '../../workbook/workbook';
import { Action } from '../parts/Action';
import { TextField } from '../parts/fields';
import { ImportField } from '../parts/ImportField';
import { Facts, Hint, Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Screen } from '../parts/Screen';
import { useImport } from '../parts/use-import';
import { useWork } from './use-work';

export function HistoryFacts({ auctions }: { readonly auctions: readonly PastAuction[] }): ReactElement {
  const [first, last] = [auctions[0], auctions.at(-1)].map(
    (own) => own && deliveryLabel(readDelivery(own.delivery)),
  );
  const bids = auctions.reduce((sum, own) => sum + own.bids.mw.length, 0);
  return (
    <Facts
      facts={{
        Auctions: `${withThousands(auctions.length)}, with ${counted(bids, 'bid')}`,
        From: first,
        To: last,
      }}
    />
  );
}

interface Props<Reading> {
  readonly workbook: Workbook;
  readonly specification: Specification;
  readonly onTake: (reading: Reading) => Promise<unknown>;
  readonly onBack: () => void;
}

const CURVES_HINT =
  "JAO's JSON, or tables with hour, mw and price, with any files of results. Choose them all at once. Each needs its delivery in its name, as in 2027-03-09, or in a column.";

export function CurvesScreen({
  workbook,
  specification,
  direction,
  onTake,
  onBack,
}: Props<History> & { readonly direction: string }): ReactElement {
  const { terms, product, delivery } = specification;
  const [offered, setOffered] = useState('');
  const [own, setOwn] = useState('');
  const work = useWork();
  const input = useImport(async (source, choices, others) => {
    const offeredMw = offered.trim() ? readOfferedMw(offered) : undefined;
    const options = {
      terms,
      product,
      direction,
      horizon: delivery.horizon,
      offeredMw,
      own: own.trim(),
      choices,
    };
    const history = await work.run('reading', (reading) =>
      readHistory(inSlices([source, ...others], reading), options),
    );
    if (!history) throw new Error('Reading was stopped. Nothing is kept');
    return { ...history, notes: [...history.notes, ...inferredOfferNote(history.auctions)] };
  });
  const keep = useMutation({ mutationFn: onTake, onSuccess: onBack });
  const { value } = input;
  const changing = (set: (text: string) => void) => (text: string) => {
    set(text);
    input.clear();
  };
  const action = (
    <Action isDisabled={!value} isBusy={keep.isPending} onClick={() => value && keep.mutate(value)}>
      Keep {value ? counted(value.auctions.length, 'auction') : 'them'}
    </Action>
  );
  return (
    <Screen title="Add published curves" onBack={onBack} actions={work.controls ?? action}>
      <ErrorNotice error={keep.error} />
      <Pair>
        <TextField
          label="Offer (MW)"
          hint="Only if no file has it"
          value={offered}
          onChange={changing(setOffered)}
        />
        <TextField label="Your name" hint="Only if bids are named" value={own} onChange={changing(setOwn)} />
      </Pair>
      <ImportField workbook={workbook} input={input} hint={CURVES_HINT} takesSeveral>
        {({ auctions }) => <HistoryFacts auctions={auctions} />}
      </ImportField>
    </Screen>
  );
}

export function ValuesScreen({ workbook, specification, onTake, onBack }: Props<ValueReading>): ReactElement {
  const { isHourly, delivery } = specification;
  const input = useImport((source, choices) => readValues(source, delivery.horizon, choices));
  const { value } = input;
  const columns = isHourly ? 'hour and value, and delivery if they differ by day' : 'delivery and value';
  return (
    <Screen
      title="Your values"
      onBack={onBack}
      actions={
        <Action isDisabled={!value} onClick={() => value && void onTake(value).then(onBack)}>
          Use these values
        </Action>
      }
    >
      <Hint>
        What a MWh of capacity is worth to you, such as the price spread. The values never leave this
        computer.
      </Hint>
      <ImportField workbook={workbook} input={input} hint={`In EUR/MWh, under the headings ${columns}.`}>
        {({ count, isByDelivery }) => (
          <Facts
            facts={{
              Values: withThousands(count),
              For: isByDelivery ? 'The deliveries named' : 'Every auction',
            }}
          />
        )}
      </ImportField>
    </Screen>
  );
}

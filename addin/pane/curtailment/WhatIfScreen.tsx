import { Spinner } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { LossEstimate, LossQuery } from '../../../shared/api/curtailment';
import { directionLabel } from '../../../shared/auction/title';
import { marketDay } from '../../../shared/calendar/market-time';
import { settlementText } from '../../../shared/curtailment/compensation';
import { readPeriod, spanOfPeriods } from '../../../shared/curtailment/periods';
import { costOf, energyLabel, spanLabel } from '../../../shared/curtailment/wording';
import { priceTextToCents, withThousands } from '../../../shared/units/quantities';
import { euros } from '../../../shared/wording';
import { readWholeMw } from '../../sheets/parts/read-mw';
import { useConnection } from '../context';
import { ChoiceField, TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint, Pair } from '../parts/Layout';
import { ErrorNotice, Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { TimeField, typedInstant } from '../parts/TimeField';
import { useForm } from '../parts/use-form';
import { useDirections } from './use-directions';

const MOST_LISTED = 100;

interface Answer {
  readonly query: LossQuery;
  readonly estimate: LossEstimate;
}

const hoursOf = (period: Record<'from' | 'to', string>): string =>
  spanLabel(spanOfPeriods([readPeriod(period)]));

function AnswerScreen({ query, estimate, onBack }: Answer & { readonly onBack: () => void }): ReactElement {
  return (
    <Screen
      title={`If you lose ${withThousands(query.mw)} MW of ${directionLabel(query.direction)}`}
      subtitle={<Hint>{hoursOf(query)}</Hint>}
      onBack={onBack}
    >
      {estimate.mwh === 0 ? (
        <Notice intent="info">You hold nothing in these hours. Go back and try others.</Notice>
      ) : (
        <>
          <Facts
            facts={{
              'Cut from your rights': energyLabel(estimate.mwh),
              'Compensation, net of VAT': euros(costOf(estimate)),
              'Not yet priced': estimate.unpricedMwh ? energyLabel(estimate.unpricedMwh) : undefined,
            }}
          />
          <Rows
            label="Rights that would be cut"
            items={estimate.lines}
            limit={MOST_LISTED}
            row={({ title, mwh, price, amount, settlement, ...period }) => ({
              title,
              aside: settlement === 'awaits-spread' ? undefined : euros(amount),
              detail: (
                <>
                  {hoursOf(period)}
                  <br />
                  {energyLabel(mwh)}
                  {settlement !== 'awaits-spread' && ` × ${price} EUR/MWh`}.{' '}
                  {settlementText({ settlement, priceCents: priceTextToCents(price) })}.
                </>
              ),
            })}
          />
          <Hint>
            This assumes no force majeure and no cap. How much you would really lose depends on what others
            hold.
          </Hint>
        </>
      )}
    </Screen>
  );
}

export function WhatIfScreen({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { call, clock } = useConnection();
  const directions = useDirections();
  const [answer, setAnswer] = useState<Answer | null>(null);
  const form = useForm(
    () => {
      const tomorrow = marketDay(clock.now()).add({ days: 1 }).toString();
      return { direction: '', from: `${tomorrow} 08:00`, to: `${tomorrow} 20:00`, mw: '' };
    },
    async ({ direction, from, to, mw }): Promise<Answer> => {
      const query = {
        direction: direction || (directions.data?.[0] ?? ''),
        from: typedInstant(from, 'from'),
        to: typedInstant(to, 'to'),
        mw: readWholeMw(mw, 'mw', 1),
      };
      return { query, estimate: await call('estimateCompensation', { query }) };
    },
    setAnswer,
  );
  if (answer) return <AnswerScreen {...answer} onBack={() => setAnswer(null)} />;
  return (
    <FormScreen title="What if I lose capacity?" form={form} action="Work it out" onBack={onClose}>
      <ErrorNotice error={directions.error} />
      {directions.isPending && <Spinner size="small" label="Fetching the borders" />}
      <Pair>
        <ChoiceField
          label="Direction"
          choices={directions.data ?? []}
          describe={directionLabel}
          {...form.field('direction')}
        />
        <TextField label="MW lost" hint="In each hour" inputMode="numeric" {...form.field('mw')} />
      </Pair>
      <TimeField label="From" {...form.field('from')} />
      <TimeField label="To" {...form.field('to')} />
    </FormScreen>
  );
}

import { Select } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import { at } from '../../../shared/at';
import type { DemandStep } from '../../../shared/auction/preview';
import type { Specification } from '../../../shared/auction/specification';
import { marketHours } from '../../../shared/calendar/market-time';
import { DemandChart } from './DemandChart';

interface Props {
  readonly specification: Specification;
  readonly demand: readonly (readonly DemandStep[])[];
  readonly pricesCents: readonly number[];
}

const ownSteps = (steps: readonly DemandStep[]): string =>
  steps.flatMap((step) => (step.isOwn ? `${step.mw}@${step.priceCents}` : [])).join();

/** The demand curve, for a daily auction with a choice of hour. It turns to the hour whose bids were last changed. */
export function DemandByHour({ specification, demand, pricesCents }: Props): ReactElement {
  const { isHourly, delivery, offeredMw, terms } = specification;
  const hours = useMemo(() => (isHourly ? marketHours(delivery.firstDay) : []), [isHourly, delivery]);
  const own = demand.map(ownSteps);
  const [shown, setShown] = useState({ own, period: Math.max(0, own.findIndex(Boolean)) });
  const changed = own.findIndex((steps, period) => steps !== shown.own[period]);
  if (changed >= 0) setShown({ own, period: changed });
  const { period } = shown;

  return (
    <>
      {isHourly && (
        <Select
          size="small"
          aria-label="Hour of the curve"
          value={period}
          onChange={(_, { value }) => setShown({ own, period: Number(value) })}
        >
          {hours.map(({ hour, label }) => (
            <option key={hour} value={hour - 1}>
              Hour {hour}, {label}
            </option>
          ))}
        </Select>
      )}
      <DemandChart
        demand={at(demand, period)}
        offeredMw={at(offeredMw, period)}
        priceCents={at(pricesCents, period)}
        priceUnit={terms.priceUnit}
      />
    </>
  );
}

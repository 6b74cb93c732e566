import type { Bid } from '../../../shared/auction/bid';
import { buildSteps } from '../../../shared/auction/ladder-builder';
import { readBid, readHours } from '../../../shared/auction/read-bid';
import type { Specification } from '../../../shared/auction/specification';
import { InputError } from '../../../shared/input-error';
import type { FillScope } from '../../sheets/ladder/fill';

export interface StepsForm {
  readonly mw: string;
  readonly from: string;
  readonly to: string;
  readonly steps: string;
  readonly hours: string;
}

export interface Fill {
  readonly bids: readonly Bid[];
  readonly scope: FillScope;
}

/** `all`, a product, or a list such as `1-6, 9, 22 to 24`. */
function chosenHours({ productPeriods }: Specification, text: string): number[] {
  const day = productPeriods.base.map((period) => period + 1);
  const hours = text.split(/[,;]/).flatMap((part) => {
    const named = readHours(/^\s*all\s*$/i.test(part) ? 'base' : part);
    if (named?.product) return productPeriods[named.product].map((period) => period + 1);
    const [first = 0, last = first] = [named?.hour, named?.lastHour];
    if (first >= 1 && first <= last && last <= day.length) return day.slice(first - 1, last);
    throw new InputError(
      'hours',
      `"${part.trim()}" is not among hours 1 to ${day.length}. Enter them like 1-6, 9`,
    );
  });
  if (hours.length === 0) throw new InputError('hours', 'This day has no such hours. Enter them like 9-20');
  return [...new Set(hours)];
}

function readEnd(mw: string, price: string, priceField: 'from' | 'to'): Bid {
  const { bid, faults } = readBid({ mw, price });
  if (bid) return bid;
  throw new InputError(faults[0]?.field === 'mw' ? 'mw' : priceField, faults[0]?.message ?? '');
}

/** The bids that the form describes. An `InputError` names the field to mend. */
export function readStepsForm(specification: Specification, form: StepsForm): Fill {
  const from = readEnd(form.mw, form.from, 'from');
  const to = readEnd(form.mw, form.to, 'to');
  const steps = buildSteps({
    totalMw: from.mw,
    fromCents: from.priceCents,
    toCents: to.priceCents,
    steps: Number(form.steps),
  });
  if (!specification.isHourly) return { bids: steps, scope: 'all' };
  const hours = chosenHours(specification, form.hours);
  return { bids: hours.flatMap((hour) => steps.map((step) => ({ ...step, hour }))), scope: hours };
}

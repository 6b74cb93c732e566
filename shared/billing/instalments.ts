import { at } from '../at';
import { readBid } from '../auction/read-bid';
import { readDelivery } from '../calendar/delivery';
import { readProduct } from '../calendar/products';
import { monthsOf } from '../curtailment/periods';
import type { Cell } from '../formats/cell';
import { InputError } from '../input-error';
import { productRuns } from '../rights/award';
import { spanOf } from '../rights/hours';
import { energyOf, toHourly, toRuns } from '../rights/runs';
import { readRulebook } from '../rulebooks/catalogue';
import { readDirection, termsFor } from '../rulebooks/rulebook';
import { cost, type Money } from '../units/money';
import { dueDay, dueRuleOf, invoiceDay, scheduleOf } from './schedule';

/** As a person gives it, in flags or in cells. */
export interface YearlyRight {
  readonly rulebook: string;
  readonly direction: string;
  readonly delivery: string;
  readonly mw: Cell;
  readonly price: Cell;
  /** Default: base. */
  readonly product?: string;
}

export interface Instalment {
  readonly month: string;
  readonly hours: number;
  readonly mwh: number;
  /** Net of VAT. */
  readonly amount: Money;
  /** `null` where it depends on the day of the results. */
  readonly due: string | null;
}

/** What a yearly right costs, month by month, with no maintenance and no prepayment. */
export function instalments(right: YearlyRight): Instalment[] {
  const rulebook = readRulebook(right.rulebook);
  const direction = readDirection(rulebook, right.direction);
  if (!rulebook.horizons.includes('yearly'))
    throw new InputError(
      'rulebook',
      `${rulebook.id} has no yearly auctions, so it has no instalments. Name another`,
    );
  const [terms, delivery] = [termsFor(rulebook, direction, 'yearly'), readDelivery(right.delivery, 'yearly')];
  const { mw, priceCents } = readMwAndPrice(right);
  const product = productRuns({ delivery, terms, product: readProduct(right.product ?? 'base') });
  const schedule = scheduleOf(rulebook, { direction, terms, delivery: delivery.text });
  // The results come some time in the year before.
  const resultsOn = delivery.firstDay.subtract({ years: 1 }).toString();
  return monthsOf(spanOf(delivery)).map(({ month, ...span }) => {
    const hours = energyOf(toRuns(span.from, toHourly(span, product)));
    const issuedOn = invoiceDay(schedule, month, resultsOn);
    const rule = dueRuleOf(schedule, month);
    const mayAwaitResults = issuedOn < delivery.firstDay.toString();
    const isDueKnown = !mayAwaitResults || rule.rule === 'in-month';
    return {
      month,
      hours,
      mwh: hours * mw,
      amount: cost(priceCents, mw, hours),
      due: isDueKnown ? dueDay(schedule, rule, { month, issuedOn, resultsOn }) : null,
    };
  });
}

function readMwAndPrice({ mw, price }: YearlyRight): { mw: number; priceCents: number } {
  const reading = readBid({ mw, price });
  if (reading.bid) return reading.bid;
  const { field, message } = at(reading.faults, 0);
  throw new InputError(field, message.replace('. Bid ', '. Give '));
}

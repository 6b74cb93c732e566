import type { NewAuction } from '../../../shared/api/auctions';
import { specify } from '../../../shared/auction/specification';
import { deliveryAround, type Horizon } from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import type { Product } from '../../../shared/calendar/products';
import { readTime } from '../../../shared/calendar/read-time';
import { InputError } from '../../../shared/input-error';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../../shared/rulebooks/rulebook';

export interface AuctionForm {
  readonly rulebook: string;
  readonly direction: string;
  readonly horizon: Horizon;
  readonly product: Product;
  readonly delivery: string;
  readonly offered: string;
  /** Central European, such as `2027-03-26 09:45`. */
  readonly gate: string;
  readonly publishesCurve: boolean;
}

// Any two areas give the same terms, where a rulebook serves any border.
const ANY_DIRECTION = 'AA-BB';

/** The form for a rulebook and horizon: the first period whose eve is still to come, with its gate on that eve. */
export function proposeAuction(
  now: number,
  choice: Pick<AuctionForm, 'rulebook'> & Partial<AuctionForm>,
): AuctionForm {
  const rulebook = readRulebook(choice.rulebook);
  const { directions, horizons } = rulebook;
  const direction =
    directions === 'any'
      ? (choice.direction ?? '')
      : (directions.find((name) => name === choice.direction) ?? directions[0] ?? '');
  const horizon = horizons.find((name) => name === choice.horizon) ?? 'monthly';
  const terms = termsFor(rulebook, directions === 'any' ? ANY_DIRECTION : direction, horizon);
  const { dayAfter } = deliveryAround(marketDay(now).add({ days: 1 }), horizon);
  return {
    rulebook: rulebook.id,
    direction,
    horizon,
    product: choice.product ?? 'base',
    delivery: deliveryAround(dayAfter, horizon).text,
    offered: choice.offered ?? '',
    gate: `${dayAfter.subtract({ days: 1 }).toString()} ${terms.gateTime}`,
    publishesCurve: terms.publishesCurve,
  };
}

/** The request that the form describes. An `InputError` names the field to mend. */
export function readAuctionForm(form: AuctionForm): NewAuction {
  const { horizon, publishesCurve } = form;
  const rulebook = readRulebook(form.rulebook);
  const direction = readDirection(rulebook, form.direction);
  const product = horizon === 'daily' ? undefined : form.product;
  if (form.offered.trim() === '') throw new InputError('offered', 'Enter the MW on offer, such as 200');
  const { delivery, offeredMw } = specify({
    terms: termsFor(rulebook, direction, horizon),
    horizon,
    delivery: form.delivery,
    product: product ?? 'base',
    offeredMw: form.offered.trim().split(/[\s,;]+/),
  });
  const closesAt = new Date(readTime(form.gate.trim(), 'gate')).toISOString();
  return {
    direction,
    horizon,
    product,
    delivery: delivery.text,
    offeredMw: [...offeredMw],
    closesAt,
    publishesCurve,
  };
}

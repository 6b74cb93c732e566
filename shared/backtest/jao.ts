import * as z from 'zod';
import { at } from '../at';
import { readBid } from '../auction/read-bid';
import type { Delivery } from '../calendar/delivery';
import { marketHours } from '../calendar/market-time';
import { quoted } from '../formats/cell';
import { InputError } from '../input-error';
import type { CurveBid } from './past-auction';

const figure = z.union([z.number(), z.string().max(60)]);

const recordSchema = z.object({
  productIdentification: z.string(),
  corridorCode: z.string().nullish(),
  price: figure,
  quantity: figure,
  awardedQuantity: z.int().min(0).nullish(),
  currency: z.string().nullish(),
});

const refusal = (index: number, problem: string): InputError =>
  new InputError('file', `Record ${index + 1}: ${problem}`);

function parse(text: string): unknown[] {
  let records: unknown;
  try {
    records = JSON.parse(text);
  } catch {
    throw new InputError('file', 'It begins like JSON, but is broken or was cut short. Download it again');
  }
  if (Array.isArray(records)) return records;
  throw new InputError('file', "It is JSON, but no list of bids. Download an auction's bids from JAO");
}

/** JAO numbers hours by the clock: the long day adds `B03DST`, and the short one has no `B03`. */
function hourNames({ horizon, firstDay }: Delivery): Map<string, number> {
  const names = new Map<string, number>();
  for (const { hour, clockHour } of horizon === 'daily' ? marketHours(firstDay) : []) {
    const name = `B${String(clockHour + 1).padStart(2, '0')}`;
    names.set(names.has(name) ? `${name}DST` : name, hour);
  }
  return names;
}

/** The bids that JAO publishes for one auction. They name neither its offer nor its delivery. */
export function readJaoBids(text: string, wanted: { direction: string; delivery: Delivery }): CurveBid[] {
  const { direction, delivery } = wanted;
  const hours = hourNames(delivery);
  return parse(text).flatMap((entry, index): CurveBid[] => {
    const parsed = recordSchema.safeParse(entry);
    if (!parsed.success) {
      const field = String(parsed.error.issues[0]?.path[0] ?? 'productIdentification');
      throw refusal(index, `"${field}" is missing or not as JAO writes it. Download the file again`);
    }
    const { corridorCode, currency, quantity, price, awardedQuantity, productIdentification } = parsed.data;
    if (corridorCode && corridorCode.toUpperCase() !== direction)
      throw refusal(
        index,
        `It is for ${quoted(corridorCode)}, and the ladder for ${direction}. Leave the file out`,
      );
    // Padding.
    if (Number(quantity) === 0) return [];
    if (currency && currency !== 'EUR')
      throw refusal(index, `Its price is in ${quoted(currency)}. Use a file in EUR`);
    const name = productIdentification.slice(0, 20).replace(/-+$/, '');
    const hour = hours.get(name);
    if (delivery.horizon === 'daily' ? hour === undefined : /^B\d/.test(name))
      throw refusal(
        index,
        `${delivery.text} has no product ${quoted(name)}. Check the date in the file's name`,
      );
    const { bid, faults } = readBid({ mw: quantity, price, hour });
    if (!bid) throw refusal(index, at(faults, 0).message);
    return [{ ...bid, awardedMw: awardedQuantity ?? undefined }];
  });
}

import { marketDay } from '../../../shared/calendar/market-time';
import { parseTime } from '../../../shared/calendar/read-time';
import { readNumber } from '../../../shared/formats/number';
import { InputError } from '../../../shared/input-error';
import { money, moneyText } from '../../../shared/units/money';

// With its cents, no more than the 15 digits that a double keeps exactly.
const TOO_MUCH = 1e12;

/** An amount as people write it, in the API's form. */
export function readAmount(text: string): string {
  const reading = readNumber(text);
  if (reading.kind === 'ambiguous') {
    throw new InputError(
      'amount',
      `"${text}" could be ${reading.asDecimal} or ${reading.asThousands}. Write it without the mark, or add the cents`,
    );
  }
  const amount =
    reading.kind === 'number' &&
    reading.value > 0 &&
    reading.value < TOO_MUCH &&
    money(String(reading.value));
  if (amount && amount.decimalPlaces() <= 2) return moneyText(amount);
  throw new InputError('amount', 'Give an amount above 0 in euros and whole cents, such as 50000.00');
}

/** A day as people write it, in the API's form. */
export function readDay(text: string, field: string): string {
  const { instant } = parseTime(`${text.trim()} 12:00`);
  if (instant === undefined) throw new InputError(field, 'Write a day like 2027-03-28');
  return marketDay(instant).toString();
}

declare const unit: unique symbol;

/** Whole megawatts. */
export type Mw = number & { readonly [unit]: 'MW' };

/** A price in whole euro cents. Amounts are `Decimal`s, since they outgrow a double. */
export type Cents = number & { readonly [unit]: 'cents' };

function whole(value: number, what: string): number {
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`${value} is not whole ${what}`);
  return value;
}

export function toMw(value: number): Mw {
  return whole(value, 'MW') as Mw;
}

export function toCents(value: number): Cents {
  return whole(value, 'cents') as Cents;
}

export function sumMw(values: readonly number[]): Mw {
  return toMw(values.reduce((sum, value) => sum + value, 0));
}

/** `1250` is `12.50`: the form of a price in JSON, files and sentences. */
export function priceText(priceCents: number): string {
  return `${Math.floor(priceCents / 100)}.${String(priceCents % 100).padStart(2, '0')}`;
}

/** The reverse of `priceText`, for text that Tieline itself wrote. */
export function priceTextToCents(text: string): Cents {
  if (!/^\d+\.\d\d$/.test(text)) throw new RangeError(`${text} is not a price with two decimals`);
  return toCents(Number(text.slice(0, -3)) * 100 + Number(text.slice(-2)));
}

/** For people: `21900000.00` is `21,900,000.00`. */
export function withThousands(figure: string | number): string {
  const text = String(figure);
  if (!/\d{4}/.test(text)) return text;
  const [integer = '', decimals] = text.split('.');
  const grouped = integer.replace(/\B(?=(\d{3})+$)/g, ',');
  return decimals === undefined ? grouped : `${grouped}.${decimals}`;
}

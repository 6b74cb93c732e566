/** The names are stored, and part of the API. */
export const RATE_LABELS = {
  'ecb-refinancing': 'ECB refinancing rate',
  'oenb-base': 'OeNB base rate',
  'euribor-3m': '3-month EURIBOR',
  'eur-skk': 'EUR/SKK exchange rate',
} as const;
export type RateSeries = keyof typeof RATE_LABELS;
export const RATE_SERIES = Object.keys(RATE_LABELS) as [RateSeries, ...RateSeries[]];

/** Each currency other than the euro, with the series that gives its units for one euro. */
export const EXCHANGE_SERIES = { SKK: 'eur-skk' } as const satisfies Record<string, RateSeries>;
export type OtherCurrency = keyof typeof EXCHANGE_SERIES;
export const OTHER_CURRENCIES = Object.keys(EXCHANGE_SERIES) as [OtherCurrency, ...OtherCurrency[]];

export function isExchangeRate(series: RateSeries): boolean {
  return Object.values<RateSeries>(EXCHANGE_SERIES).includes(series);
}

/** A market fixes these anew each day, where a central bank's rate stands until it is changed. */
export function isFixedDaily(series: RateSeries): boolean {
  return series === 'euribor-3m' || isExchangeRate(series);
}

export interface DatedRate {
  readonly series: RateSeries;
  readonly day: string;
  /** Percent a year, or units of the currency for one euro. */
  readonly value: string;
}

/** A rate holds until the next one, and a daily fixing only on its own day. `null` if there is none. */
export function rateOn(rates: readonly DatedRate[], series: RateSeries, day: string): string | null {
  const holds = (rate: DatedRate): boolean => (isFixedDaily(series) ? rate.day === day : rate.day <= day);
  const candidates = rates.filter((rate) => rate.series === series && holds(rate));
  return candidates.sort((a, b) => a.day.localeCompare(b.day)).at(-1)?.value ?? null;
}

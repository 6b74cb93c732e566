import type { BillingTerms } from '../billing/terms';
import type { ArrearsTerms } from '../arrears/terms';
import type { Horizon } from '../calendar/delivery';
import { InputError } from '../input-error';
import type { Participation } from '../participants/terms';
import type { CurrencyTerms } from '../payments/currency';
import type { Timetable } from '../timetable/terms';
import type { CurtailmentTerms } from '../curtailment/terms';
import type { SecondaryTerms } from '../secondary/terms';
import type { NominationTerms } from '../nominations/terms';
import type { IntradayTerms } from '../intraday/terms';
import { termsSchema, type Terms } from './terms';

/** Terms that differ in one direction, one horizon, or both. */
export interface Variant {
  readonly direction?: string;
  readonly horizon?: Horizon;
  readonly terms: Partial<Terms>;
}

export interface Rulebook {
  readonly id: string;
  readonly title: string;
  readonly directions: readonly string[] | 'any';
  readonly horizons: readonly Horizon[];
  readonly terms: Terms;
  /** Applied in order. */
  readonly variants: readonly Variant[];
  readonly timetable: Timetable;
  readonly participation: Participation;
  readonly arrears: ArrearsTerms;
  readonly billing: BillingTerms;
  readonly curtailment: CurtailmentTerms;
  /** Each is `null` where the rulebook has no such thing. */
  readonly otherCurrency: CurrencyTerms | null;
  readonly secondary: SecondaryTerms | null;
  readonly nominations: NominationTerms | null;
  readonly intraday: IntradayTerms | null;
}

const DIRECTION = /^([A-Z][A-Z0-9_]{1,11})-(?!\1$)[A-Z][A-Z0-9_]{1,11}$/;

/** `AT-SI` is from Austria to Slovenia. */
export function readDirection(rulebook: Rulebook, text: string): string {
  const direction = text.trim().toUpperCase();
  if (rulebook.directions === 'any') {
    if (DIRECTION.test(direction)) return direction;
    throw new InputError('direction', `"${text}" is not a direction. Name two areas, as in DE-CH`);
  }
  if (rulebook.directions.includes(direction)) return direction;
  const known = rulebook.directions.join(' or ');
  throw new InputError('direction', `${rulebook.id} has no direction "${text}". Use ${known}`);
}

export function termsFor(rulebook: Rulebook, directionText: string, horizon: Horizon): Terms {
  const direction = readDirection(rulebook, directionText);
  if (!rulebook.horizons.includes(horizon)) {
    const known = rulebook.horizons.join(' or ');
    throw new InputError('horizon', `${rulebook.id} has no ${horizon} auctions. Use ${known}`);
  }
  return termsSchema.parse(
    rulebook.variants
      .filter((variant) => (variant.direction ?? direction) === direction)
      .filter((variant) => (variant.horizon ?? horizon) === horizon)
      .reduce((terms, variant) => ({ ...terms, ...variant.terms }), rulebook.terms),
  );
}

/** Whether its operator enters day-ahead spreads. */
export function usesSpreads({ curtailment, nominations }: Rulebook): boolean {
  return curtailment.paysSpread === true || nominations?.paysUnused === true;
}

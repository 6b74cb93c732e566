import type { Rulebook } from '../rulebook';
import { usualDailyTerms, usualTerms } from '../usual-terms';
import { billing } from './billing';
import { curtailment } from './curtailment';
import { nominations } from './nominations';
import { secondary } from './secondary';
import { participation } from './participation';
import { arrears } from './arrears';
import { timetable } from './timetable';

/** Modelled on the harmonised allocation rules. `docs/rules/eu-har.md` lists what is unconfirmed. */
export const euHar: Rulebook = {
  id: 'eu-har',
  title: 'Modelled on the European harmonised allocation rules',
  directions: 'any',
  horizons: ['yearly', 'quarterly', 'monthly', 'daily'],
  terms: {
    ...usualTerms,
    marginalRule: 'equal-split',
    totalWithinOffer: true,
    distinctPrices: true,
    publishesCurve: true,
    // Ours: no country's holidays fit every border, but no invoice should fall due on these days.
    workingDays: { holidaysOf: [], closedOn: ['01-01', '12-25', '12-26'] },
  },
  variants: [{ horizon: 'daily', terms: { ...usualDailyTerms, gateTime: '09:30' } }],
  timetable,
  participation,
  arrears,
  otherCurrency: null,
  billing,
  curtailment,
  secondary,
  nominations,
  intraday: null,
};

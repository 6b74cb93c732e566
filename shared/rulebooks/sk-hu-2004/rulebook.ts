import type { Rulebook } from '../rulebook';
import { usualTerms } from '../usual-terms';
import { curtailment } from './curtailment';
import { secondary } from './secondary';
import { nominations } from './nominations';
import { billing } from './billing';
import { participation } from './participation';
import { arrears } from './arrears';
import { timetable } from './timetable';

export const skHu2004: Rulebook = {
  id: 'sk-hu-2004',
  title: 'Slovakia–Hungary, 2004 rules',
  directions: ['HU-SK', 'SK-HU'],
  horizons: ['monthly'],
  terms: {
    ...usualTerms,
    priceUnit: 'EUR/MW',
    // Figure 1.
    marginalRule: 'stop',
    maxBidsInPeriod: 20,
    bidWithinOffer: true,
    // A later application replaces the earlier one whole.
    unchangedBidsKeepTime: false,
    peak: { ...usualTerms.peak, days: { holidaysOf: ['SK'], closedOn: [] } },
    heldBy: 'SK',
    workingDays: { holidaysOf: ['SK'], closedOn: [] },
    fallback: { channels: ['envelope', 'fax'], minutesBeforeGate: 0, form: 'whole-ladder' },
  },
  variants: [],
  timetable,
  participation,
  arrears,
  // At the rate of the National Bank of Slovakia.
  otherCurrency: { currency: 'SKK', country: 'SK', rateDaysBefore: 1 },
  billing,
  curtailment,
  secondary,
  nominations,
  intraday: null,
};

import type { Rulebook } from '../rulebook';
import { usualDailyTerms, usualTerms } from '../usual-terms';
import { curtailment } from './curtailment';
import { secondary } from './secondary';
import { nominations } from './nominations';
import { intraday } from './intraday';
import { billing } from './billing';
import { participation } from './participation';
import { arrears } from './arrears';
import { timetable } from './timetable';

export const czAt2010: Rulebook = {
  id: 'cz-at-2010',
  title: 'Czech Republic–Austria, 2010 rules',
  directions: ['AT-CZ', 'CZ-AT'],
  horizons: ['yearly', 'monthly', 'daily'],
  terms: {
    ...usualTerms,
    // Annex 4A. Only the yearly and monthly auctions have a peak product, and APG holds those.
    peak: { ...usualTerms.peak, days: { holidaysOf: ['AT'], closedOn: [] } },
    heldBy: 'AT',
    workingDays: { holidaysOf: ['AT'], closedOn: [] },
  },
  variants: [
    { horizon: 'daily', terms: { ...usualDailyTerms, heldBy: 'CZ' } },
    // Art. 6.1.
    { horizon: 'daily', terms: { cancelsUnfinished: true } },
    // Art. 6.3.
    { horizon: 'daily', terms: { maxBidsInPeriod: 10, bidWithinOffer: true, gateTime: '09:45' } },
  ],
  timetable,
  participation,
  arrears,
  otherCurrency: null,
  billing,
  curtailment,
  secondary,
  nominations,
  intraday,
};

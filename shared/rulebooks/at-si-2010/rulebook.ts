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

export const atSi2010: Rulebook = {
  id: 'at-si-2010',
  title: 'Austria–Slovenia, 2010 rules',
  directions: ['AT-SI', 'SI-AT'],
  horizons: ['yearly', 'monthly', 'daily'],
  terms: {
    ...usualTerms,
    // Art. 1: peak follows Austrian working days in both directions.
    peak: { ...usualTerms.peak, days: { holidaysOf: ['AT'], closedOn: [] } },
    workingDays: { holidaysOf: ['AT', 'SI'], closedOn: [] },
    // Art. 3.3 leaves the time to each specification. Ours is as long as that for contesting.
    answerWindow: { workingDays: 2 },
  },
  variants: [
    { horizon: 'daily', terms: { ...usualDailyTerms, answerWindow: { minutes: 30 } } },
    // Art. 10.
    { horizon: 'daily', terms: { cancelsUnfinished: true } },
    { direction: 'AT-SI', terms: { heldBy: 'AT' } },
    // Art. 10.
    {
      direction: 'SI-AT',
      terms: { heldBy: 'SI', fallback: { channels: ['fax'], minutesBeforeGate: 15, form: 'one-addition' } },
    },
    // Art. 7.2 b, 8.2 b, 9.2 b.
    { direction: 'SI-AT', terms: { zeroPriceAllowed: false, allOrNothingAllowed: true } },
    // Art. 9.1, 9.2 a.
    { direction: 'AT-SI', horizon: 'daily', terms: { blockBidsAllowed: true, gateTime: '09:20' } },
    { direction: 'SI-AT', horizon: 'daily', terms: { gateTime: '09:15' } },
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

import type { WorkingDays } from '../../calendar/working-days';
import type { Rulebook } from '../rulebook';
import { usualTerms } from '../usual-terms';
import { curtailment } from './curtailment';
import { secondary } from './secondary';
import { nominations } from './nominations';
import { billing } from './billing';
import { participation } from './participation';
import { arrears } from './arrears';
import { timetable } from './timetable';

// Annex 4.
const workingDays: WorkingDays = { holidaysOf: ['AT'], closedOn: ['12-24', '12-31'] };

export const atCh2010: Rulebook = {
  id: 'at-ch-2010',
  title: 'Austria–Switzerland, 2010 rules',
  directions: ['AT-CH', 'CH-AT'],
  horizons: ['yearly', 'monthly'],
  terms: {
    ...usualTerms,
    // Art. 5.6.
    dominanceCap: { aboveOfferMw: 30, percentWithTwo: 60, percentWithMore: 40 },
    peak: { ...usualTerms.peak, days: workingDays },
    heldBy: 'AT',
    workingDays,
  },
  variants: [],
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

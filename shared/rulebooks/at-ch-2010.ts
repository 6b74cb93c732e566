import type { Rulebook } from './rulebook';
import { usualTerms } from './usual-terms';

export const atCh2010: Rulebook = {
  id: 'at-ch-2010',
  title: 'Austria–Switzerland, 2010 rules',
  directions: ['AT-CH', 'CH-AT'],
  horizons: ['yearly', 'monthly'],
  terms: {
    ...usualTerms,
    // Art. 5.6.
    dominanceCap: { aboveOfferMw: 30, percentWithTwo: 60, percentWithMore: 40 },
    // Annex 4.
    peak: { ...usualTerms.peak, days: { holidaysOf: ['AT'], closedOn: ['12-24', '12-31'] } },
  },
  variants: [],
};

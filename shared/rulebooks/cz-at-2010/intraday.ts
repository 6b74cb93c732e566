import type { IntradayTerms } from '../../intraday/terms';

// Art. 6.6 and Annex 10.
export const intraday: IntradayTerms = {
  procedure: 'sessions',
  // Art. 2.2.8.
  publishesCapacity: true,
  clockHours: 4,
  // For the session from midnight: 18:00, 21:30, 21:55, 22:15 and 22:30. The text gives the last step no time.
  clockMinutesBefore: {
    opensAt: 360,
    closesAt: 150,
    assessmentAt: 125,
    acceptanceAt: 105,
    matchingAt: 90,
    repeatedMatchingAt: 75,
  },
  mostRequests: 10,
  leastMw: 1,
  assessedBy: 'CZ',
  matchedBy: 'AT',
  faultsToExclude: 3,
  maintenance: { weekday: 2, workingDays: { holidaysOf: ['CZ'], closedOn: [] } },
};

import type { Timetable } from '../../timetable/terms';

// Art. 4.1, 4.3, 5.1, 5.3.
const longTerm = { offerDue: { days: -5, at: '12:00' }, results: { days: 0, at: '18:00' } };

export const timetable: Timetable = {
  schedules: [
    { horizon: 'yearly', gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 9 }, ...longTerm },
    { horizon: 'monthly', gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 19 }, ...longTerm },
    // Art. 6 and Annex 4B.
    {
      horizon: 'daily',
      gateDay: { rule: 'day-ahead', auctionDays: { holidaysOf: ['AT'], closedOn: ['12-24', '12-31'] } },
      offerDue: { days: 0, at: '08:58' },
      opens: { days: 0, at: '09:00' },
      results: { days: 0, at: '09:58' },
    },
  ],
  // Annexes 2 and 3. Their days for the offer all keep the distance above.
  annex: {
    '2010': '2009-12-09',
    '2010-01': '2009-12-15',
    '2010-02': '2010-01-18',
    '2010-03': '2010-02-16',
    '2010-04': '2010-03-17',
    '2010-05': '2010-04-19',
    '2010-06': '2010-05-19',
    '2010-07': '2010-06-16',
    '2010-08': '2010-07-19',
    '2010-09': '2010-08-18',
    '2010-10': '2010-09-15',
    '2010-11': '2010-10-19',
    '2010-12': '2010-11-16',
  },
  // Annex 4C.
  invoiceDays: { CZ: { holidaysOf: ['CZ'], closedOn: [] } },
};

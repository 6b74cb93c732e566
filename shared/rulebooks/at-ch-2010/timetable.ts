import type { Timetable } from '../../timetable/terms';

// Art. 8.1, 9.1.
const results = { workingDays: 1, at: '18:00' };

export const timetable: Timetable = {
  schedules: [
    {
      horizon: 'yearly',
      gateDay: { rule: 'in-month', monthsBefore: 2, latestDay: 25 },
      offerDue: { days: -9, at: '12:00' },
      results,
    },
    {
      horizon: 'monthly',
      gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 15 },
      offerDue: { days: -7, at: '12:00' },
      results,
    },
  ],
  // Annexes 2 and 3. Their days for the offer and the results all keep the distances above.
  annex: {
    '2010': '2009-11-25',
    '2010-01': '2009-12-14',
    '2010-02': '2010-01-14',
    '2010-03': '2010-02-11',
    '2010-04': '2010-03-15',
    '2010-05': '2010-04-15',
    '2010-06': '2010-05-17',
    '2010-07': '2010-06-14',
    '2010-08': '2010-07-14',
    '2010-09': '2010-08-16',
    '2010-10': '2010-09-14',
    '2010-11': '2010-10-13',
    '2010-12': '2010-11-15',
  },
};

import type { Timetable } from '../../timetable/terms';

// Art. 7.1.
const yearly = {
  horizon: 'yearly',
  gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 10 },
  offerDue: { days: -7, at: '18:00' },
} as const;

// Art. 8.1.
const monthly = {
  horizon: 'monthly',
  gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 16 },
  offerDue: { days: -5, at: '18:00' },
} as const;

const daily = { horizon: 'daily', gateDay: { rule: 'day-ahead' } } as const;

// Art. 7.3 b, 8.3 b, 9.1 b.
const fromSlovenia = { direction: 'SI-AT', results: { minutes: 30 } };

const eveningBefore = { days: -1, at: '18:00' };

export const timetable: Timetable = {
  schedules: [
    { ...yearly, ...fromSlovenia },
    { ...monthly, ...fromSlovenia },
    // Art. 9.1 b. Bidding opens when the indicative offer is due.
    {
      ...daily,
      ...fromSlovenia,
      offerDue: { days: 0, at: '08:45' },
      indicativeOfferDue: eveningBefore,
      opens: eveningBefore,
    },
    { ...yearly, results: { workingDays: 2, at: '18:00' } },
    { ...monthly, results: { days: 0, at: '18:00' } },
    // Art. 9.1 a.
    {
      ...daily,
      offerDue: { days: 0, at: '09:15' },
      opens: { days: 0, at: '07:00' },
      results: { days: 0, at: '09:30' },
    },
  ],
  // Annex 2. Its days for the offer and the yearly results all keep the distances above.
  annex: {
    '2010': '2009-12-10',
    '2010-01': '2009-12-15',
    '2010-02': '2010-01-13',
    '2010-03': '2010-02-16',
    '2010-04': '2010-03-16',
    '2010-05': '2010-04-13',
    '2010-06': '2010-05-12',
    '2010-07': '2010-06-15',
    '2010-08': '2010-07-14',
    '2010-09': '2010-08-17',
    '2010-10': '2010-09-15',
    '2010-11': '2010-10-13',
    '2010-12': '2010-11-16',
  },
};

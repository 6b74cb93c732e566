import type { Timetable } from '../../timetable/terms';

const results = { minutes: 30 };
const twoWorkingDaysBefore = { workingDays: -2, at: '12:00' };

export const timetable: Timetable = {
  schedules: [
    {
      horizon: 'yearly',
      gateDay: { rule: 'in-month', monthsBefore: 2, latestDay: 25 },
      offerDue: { days: -7, at: '12:00' },
      results,
    },
    {
      horizon: 'quarterly',
      gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 10 },
      offerDue: twoWorkingDaysBefore,
      results,
    },
    {
      horizon: 'monthly',
      gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 20 },
      offerDue: twoWorkingDaysBefore,
      results,
    },
    { horizon: 'daily', gateDay: { rule: 'day-ahead' }, offerDue: { days: 0, at: '09:00' }, results },
  ],
  annex: {},
};

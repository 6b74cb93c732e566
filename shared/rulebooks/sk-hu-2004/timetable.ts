import type { Timetable } from '../../timetable/terms';

export const timetable: Timetable = {
  schedules: [
    // About ten working days are left: five to pay, and five to give notice of a transfer.
    {
      horizon: 'monthly',
      gateDay: { rule: 'in-month', monthsBefore: 1, latestDay: 12 },
      offerDue: { days: -7, at: '12:00' },
      results: { days: 0, at: '18:00' },
    },
  ],
  // The dates were in Appendix 3, which our copy of the rules lacks.
  annex: {},
};

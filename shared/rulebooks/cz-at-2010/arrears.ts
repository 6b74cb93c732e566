import { type ArrearsTerms, NO_SANCTIONS } from '../../arrears/terms';

// Art. 2.2, 7. What is lost is the capacity that is still only promised.
const longTerm = {
  interest: { rate: 'oenb-base', margin: '8', fixedOn: 'first-working-day' },
  onHoliday: 'before',
  drawsGuarantee: true,
  takes: 'rights-concerned',
  sparesPaidHours: true,
  excludes: true,
  owesFallInPrice: true,
  owesCosts: true,
} as const;

export const arrears: ArrearsTerms = {
  late: [
    // Art. 7.1, 7.2.
    { ...longTerm, scope: { horizons: ['yearly'] }, lastDay: { rule: 'next-day-of-month', day: 20 } },
    { ...longTerm, scope: { horizons: ['monthly'] }, lastDay: { rule: 'in-month-after-issue', day: 5 } },
    // Art. 8: the debt is enforced, and nothing else is named.
    {
      ...NO_SANCTIONS,
      scope: {},
      interest: { rate: 'euribor-3m', margin: '3', fixedOn: 'first-working-day' },
      lastDay: { rule: 'end-of-month-after-delivery' },
      owesCosts: true,
    },
  ],
  // Art. 3.1.
  guaranteeDuty: { scope: {}, workingDays: 5, parts: 12 },
};

import type { ArrearsTerms } from '../../arrears/terms';

export const arrears: ArrearsTerms = {
  // Art. 5.7, 10.3.
  late: [
    {
      scope: {},
      interest: { rate: 'oenb-base', margin: '8', fixedOn: 'first-working-day' },
      lastDay: { rule: 'next-day-of-month', day: 20 },
      onHoliday: 'before',
      drawsGuarantee: true,
      takes: 'all-won',
      sparesPaidHours: false,
      excludes: true,
      // It owes the whole price instead, which billing goes on invoicing.
      owesFallInPrice: false,
      owesCosts: true,
    },
  ],
  // Art. 10.1.
  guaranteeDuty: { scope: {}, workingDays: 5, parts: 1 },
};

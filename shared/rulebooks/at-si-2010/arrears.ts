import { type ArrearsTerms, NO_SANCTIONS } from '../../arrears/terms';

export const arrears: ArrearsTerms = {
  late: [
    // Art. 3.5, 11.1.
    {
      ...NO_SANCTIONS,
      scope: { direction: 'AT-SI' },
      interest: { rate: 'ecb-refinancing', margin: '5', fixedOn: 'day-of-invoice' },
      lastDay: { rule: 'next-day-of-month', day: 20 },
      onHoliday: 'before',
      drawsGuarantee: true,
      takes: 'all-won',
      excludes: true,
      owesFallInPrice: true,
    },
    // Art. 5.2, 11.2 c. Only a company that bids against a guarantee can be late here.
    {
      ...NO_SANCTIONS,
      scope: { horizons: ['daily'] },
      interest: null,
      lastDay: { rule: 'days-after-due', days: 0 },
      drawsGuarantee: true,
      excludes: true,
    },
    // Art. 11.2 d, e.
    {
      ...NO_SANCTIONS,
      scope: {},
      interest: null,
      lastDay: { rule: 'days-after-due', days: 0 },
      takes: 'rights-concerned',
      excludes: true,
      owesFallInPrice: true,
    },
  ],
  // Art. 4.2 b.
  guaranteeDuty: { scope: { direction: 'AT-SI' }, workingDays: 5, parts: 12 },
};

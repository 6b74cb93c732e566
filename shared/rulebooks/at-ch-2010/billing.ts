import { type BillingTerms, FIVE_AFTER_RESULTS, FIVE_WORKING_DAYS, PAID_OUT } from '../../billing/terms';

// Art. 10.2, 10.3.
const apg = { collects: true, due: FIVE_WORKING_DAYS, prepayment: FIVE_AFTER_RESULTS } as const;

export const billing: BillingTerms = {
  charges: [
    {
      ...apg,
      scope: { horizons: ['yearly'] },
      cycle: {
        rule: 'instalments',
        atOnce: 2,
        monthsBefore: 2,
        due: { rule: 'in-month', monthsBefore: 2, day: 'first-working-day' },
      },
    },
    { ...apg, scope: {}, cycle: { rule: 'after-results' } },
  ],
  // Art. 12.1. A credit waits for the next invoice, and is paid out if none has come by then.
  credits: [{ ...PAID_OUT, paidWithinDays: 45, netting: { against: {}, when: 'always' } }],
  // Art. 5.7, 7.2.
  billsHoursTakenBack: true,
};

import { type BillingTerms, FIVE_AFTER_RESULTS, FIVE_WORKING_DAYS, PAID_OUT } from '../../billing/terms';

// Art. 7, 7.2.
const apg = { collects: true, due: FIVE_WORKING_DAYS, prepayment: FIVE_AFTER_RESULTS } as const;

export const billing: BillingTerms = {
  charges: [
    // Art. 7.1: April is invoiced in January, and paid on the first working day of February.
    {
      ...apg,
      scope: { horizons: ['yearly'] },
      cycle: {
        rule: 'instalments',
        atOnce: 2,
        monthsBefore: 3,
        due: { rule: 'in-month', monthsBefore: 2, day: 'first-working-day' },
      },
    },
    { ...apg, scope: { horizons: ['monthly'] }, cycle: { rule: 'after-results' } },
    // Art. 8.
    { scope: {}, cycle: { rule: 'after-month' }, due: { rule: 'days', days: 14 }, onHoliday: 'after' },
  ],
  // Art. 10.2, Annex 5.
  credits: [{ ...PAID_OUT, document: 'statement', paidWithinDays: 14 }],
  billsHoursTakenBack: false,
};

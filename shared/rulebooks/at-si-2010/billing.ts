import { type BillingTerms, FIVE_AFTER_RESULTS, FIVE_WORKING_DAYS, PAID_OUT } from '../../billing/terms';

// Art. 11.1. It names no day for what is invoiced straight after the results, so that follows APG's other borders.
const apg = { collects: true, onHoliday: 'before' } as const;
const apgLongTerm = { ...apg, due: FIVE_WORKING_DAYS, prepayment: FIVE_AFTER_RESULTS };

// Art. 11.2 d, e, f.
const eles = { disputeWorkingDays: 5 };
const beforeNextAuction = { rule: 'before-next-auction', days: 2 } as const;
const elesLongTerm = { ...eles, isProForma: true, due: beforeNextAuction } as const;

export const billing: BillingTerms = {
  charges: [
    {
      ...apgLongTerm,
      scope: { direction: 'AT-SI', horizons: ['yearly'] },
      cycle: {
        rule: 'instalments',
        atOnce: 2,
        monthsBefore: 2,
        due: { rule: 'in-month', monthsBefore: 2, day: 10 },
      },
    },
    {
      ...apgLongTerm,
      scope: { direction: 'AT-SI', horizons: ['monthly'] },
      cycle: { rule: 'after-results' },
    },
    { ...apg, scope: { direction: 'AT-SI' }, cycle: { rule: 'after-month' }, due: { rule: 'days', days: 5 } },
    {
      ...elesLongTerm,
      scope: { horizons: ['yearly'] },
      cycle: { rule: 'instalments', atOnce: 2, monthsBefore: 1, due: beforeNextAuction },
    },
    { ...elesLongTerm, scope: { horizons: ['monthly'] }, cycle: { rule: 'after-results' } },
    // Art. 11.2 c.
    {
      ...eles,
      scope: {},
      cycle: { rule: 'after-month' },
      due: { rule: 'days', days: 8 },
      drawsDeposit: true,
    },
  ],
  credits: [
    {
      ...PAID_OUT,
      scope: { direction: 'AT-SI' },
      netting: { against: { direction: 'AT-SI', horizons: ['yearly'] }, when: 'only-if-collected' },
    },
    // Art. 11.2 g.
    { ...PAID_OUT, document: 'statement', paidWithinDays: 15, curtailmentBearsVat: false },
  ],
  billsHoursTakenBack: false,
};

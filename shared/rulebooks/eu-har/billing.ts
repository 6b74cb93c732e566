import { type BillingTerms, FIVE_WORKING_DAYS, PAID_OUT } from '../../billing/terms';

const invoiceDay = { rule: 'invoice-day', workingDay: 10 } as const;

// As JAO bills. That long-term rights are invoiced a month ahead is our reading.
export const billing: BillingTerms = {
  charges: [
    { scope: { horizons: ['daily'] }, cycle: { ...invoiceDay, monthsAfter: 1 }, due: FIVE_WORKING_DAYS },
    { scope: {}, cycle: { ...invoiceDay, monthsAfter: -1 }, due: FIVE_WORKING_DAYS },
  ],
  credits: [{ ...PAID_OUT, paidWithinDays: 45, netting: { against: {}, when: 'always' } }],
  billsHoursTakenBack: false,
};

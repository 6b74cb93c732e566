import { type BillingTerms, FIVE_AFTER_RESULTS, PAID_OUT } from '../../billing/terms';

// "Payment for congestion management".
export const billing: BillingTerms = {
  charges: [{ scope: {}, cycle: { rule: 'after-results' }, due: FIVE_AFTER_RESULTS }],
  credits: [PAID_OUT],
  billsHoursTakenBack: false,
};

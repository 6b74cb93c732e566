import type { ApiPayment } from '../api/payments';

export function paymentLabel({ amount, refundOfId }: ApiPayment): 'Payment' | 'Payout' | 'Refund' {
  if (refundOfId) return 'Refund';
  return amount.startsWith('-') ? 'Payout' : 'Payment';
}

import type { InvoiceHead } from '../../../shared/api/invoices';
import { dateText } from '../../../shared/calendar/wording';
import { daysOverdue, STANDING_LABELS, standingOf } from '../../../shared/settlement/standing';
import { counted } from '../../wording';

export function standingText(invoice: InvoiceHead, today: string): string {
  const days = daysOverdue(invoice, today);
  if (days !== null) return `⚠ ${counted(days, 'day')} overdue`;
  const standing = standingOf(invoice, today);
  if (standing === 'due') return `Due on ${dateText(invoice.dueOn)}`;
  return standing === 'open' ? `Open until ${dateText(invoice.dueOn)}` : STANDING_LABELS[standing];
}

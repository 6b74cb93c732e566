import type { User } from '../../shared/api/accounts';
import type { BooksClosing } from '../../shared/api/books';
import { addMonths, monthAt } from '../../shared/calendar/days';
import { monthText } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import type { Context } from '../platform/context';
import { keepBooks } from './bookkeeping';
import { closedThrough } from './journal';

export function closeMonth(context: Context, user: User, month: string): Promise<BooksClosing> {
  return keepBooks(context, user, async ({ transaction, officeId, now }) => {
    const closed = await closedThrough(transaction, officeId);
    if (closed !== null && month <= closed) return { closedThrough: closed };
    if (month >= monthAt(now)) {
      throw new InputError(
        'month',
        `${monthText(month)} is not over. Name ${addMonths(monthAt(now), -1)} or an earlier month`,
      );
    }
    await transaction.closedMonth.create({ data: { officeId, month, closedAt: new Date(now) } });
    await audit(transaction, { at: now, by: user, action: 'month.closed', subject: monthText(month) });
    await tellCompanies(transaction, [officeId], 'finance');
    return { closedThrough: month };
  });
}

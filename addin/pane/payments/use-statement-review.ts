import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { Temporal } from 'temporal-polyfill';
import { type ReviewedLine, reviewStatement, TWIN_DAYS } from '../../../shared/payments/statement-review';
import type { Statement } from '../../../shared/statements/line';
import { openInvoicesOf } from '../../../shared/statements/open-invoices';
import { allPages } from '../../sync/all-pages';
import { newIdempotencyKey } from '../../sync/submission';
import { useConnection } from '../context';

const shifted = (day: string | undefined, days: number): string | undefined =>
  day && Temporal.PlainDate.from(day).add({ days }).toString();

/** Matches one statement against the books, and again whenever they change, except while `isPaused`. */
export function useStatementReview({ lines }: Statement, isPaused: boolean): UseQueryResult<ReviewedLine[]> {
  const { call } = useConnection();
  const [reading] = useState(newIdempotencyKey);
  return useQuery({
    queryKey: ['finance', 'statement', reading],
    enabled: !isPaused,
    gcTime: 0,
    async queryFn() {
      if (lines.length === 0) return [];
      const days = lines.flatMap(({ valueOn, bookedOn }) => [valueOn, bookedOn]).sort();
      const span = { from: shifted(days[0], -TWIN_DAYS), to: shifted(days.at(-1), TWIN_DAYS) };
      const invoices = await allPages((page) =>
        call('listInvoices', { query: { ...page, having: 'open-amount' } }),
      );
      const payments = await allPages((page) => call('listPayments', { query: { ...page, ...span } }));
      const heads = invoices.flatMap((page) => page.invoices);
      return reviewStatement(
        lines,
        openInvoicesOf(heads, 'office'),
        payments.flatMap((page) => page.payments),
      );
    },
  });
}

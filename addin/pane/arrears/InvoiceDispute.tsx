import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { InvoiceHead } from '../../../shared/api/invoices';
import { allPages } from '../../sync/all-pages';
import { useConnection, useWorkspace } from '../context';
import { ButtonRow } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { SmallButton } from '../parts/SmallButton';
import { arrearsArea } from './area';
import { ARREARS } from './queries';
import { disputeRow } from './rows';

interface Props {
  readonly invoice: InvoiceHead;
  readonly today: string;
  readonly onDispute: () => void;
}

/** On an invoice's screen: its dispute, or the way to raise one. */
export function InvoiceDispute({ invoice, today, onDispute }: Props): ReactElement | null {
  const { call } = useConnection();
  const { user } = useWorkspace().session;
  const { data: pages } = useQuery({
    queryKey: [...ARREARS, 'disputes'],
    queryFn: () => allPages((query) => call('listDisputes', { query })),
    enabled: arrearsArea.isFor(user),
    // Or it would offer a dispute again just after one was sent.
    gcTime: 0,
  });
  if (!pages) return null;
  const own = pages.flatMap(({ disputes }) => disputes).filter((each) => each.invoice.id === invoice.id);
  if (own.length > 0)
    return (
      <Rows label="Dispute" items={own} row={(each) => ({ ...disputeRow(each, false), title: 'Dispute' })} />
    );
  const isInTime = invoice.disputeUntil === null || invoice.disputeUntil >= today;
  if (!isInTime || user.company.kind !== 'participant' || user.role !== 'finance') return null;
  return (
    <ButtonRow>
      <SmallButton onClick={onDispute}>Dispute it</SmallButton>
    </ButtonRow>
  );
}

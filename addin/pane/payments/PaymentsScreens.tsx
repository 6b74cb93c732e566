import { Spinner } from '@fluentui/react-components';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import type { ApiPayment } from '../../../shared/api/payments';
import { dateLabel } from '../../../shared/calendar/wording';
import { euros } from '../../../shared/wording';
import { paymentsRegister } from '../../sheets/payments/payments';
import { allPages } from '../../sync/all-pages';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { AccountsScreen } from './AccountsScreen';
import { BookScreen } from './BookScreen';
import { DebitScreens } from './DebitScreens';
import { PaymentScreen } from './PaymentScreen';
import { useKeepsBooks } from './queries';
import { RatesScreen } from './RatesScreen';
import { StatementScreens } from './StatementScreens';

const PARTS = [
  {
    title: 'Bank statement',
    detail: 'Match it to the invoices, and book it',
    Part: StatementScreens,
    isFor: 'keeper',
  },
  {
    title: 'Direct debits',
    detail: 'Make the file for the bank, and record returns',
    Part: DebitScreens,
    isFor: 'keeper',
  },
  { title: 'Bank accounts', detail: 'IBANs and direct-debit mandates', Part: AccountsScreen, isFor: 'all' },
  {
    title: 'Rates',
    detail: 'For interest, and for payments in another currency',
    Part: RatesScreen,
    isFor: 'office',
  },
] as const;

function detailOf({ valueOn, reversal, invoices, unallocated, refundOfId }: ApiPayment): string {
  const rest = unallocated === '0.00' ? [] : [`${euros(unallocated)} unallocated`];
  const use = refundOfId
    ? 'Refund'
    : [...invoices.map(({ number }) => number), ...rest].join(', ') || 'Refunded';
  return `${dateLabel(valueOn)} · ${reversal ? 'Reversed' : use}`;
}

export function PaymentsScreens(): ReactElement {
  const { call, clock } = useConnection();
  const { session, desk, go } = useWorkspace();
  const keepsBooks = useKeepsBooks();
  const isOffice = session.user.company.kind === 'office';
  const [place, setPlace] = useState<'book' | (typeof PARTS)[number] | { paymentId: string }>();
  const list = useInfiniteQuery({
    queryKey: ['finance', 'payments'],
    queryFn: ({ pageParam }) => call('listPayments', { query: { cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
  });
  const sheet = useMutation({
    async mutationFn() {
      const all = (await allPages((query) => call('listPayments', { query }))).flatMap(
        (page) => page.payments,
      );
      await desk.registers.open('payments', paymentsRegister(all.reverse(), isOffice, clock.now()));
    },
  });
  const payments = list.data?.pages.flatMap((page) => page.payments) ?? [];
  const onBack = (): void => setPlace(undefined);

  if (place === 'book')
    return <BookScreen onBack={onBack} onDone={({ id }) => setPlace({ paymentId: id })} />;
  if (place && 'Part' in place) return <place.Part onBack={onBack} />;
  const payment = place && payments.find(({ id }) => id === place.paymentId);
  if (payment) return <PaymentScreen payment={payment} onBack={onBack} />;
  const audience = { all: true, office: isOffice, keeper: keepsBooks };
  return (
    <Screen
      title="Payments"
      onBack={() => go(MENU)}
      actions={
        <>
          {keepsBooks && <Action onClick={() => setPlace('book')}>Book a payment</Action>}
          <Action isSecondary={keepsBooks} isBusy={sheet.isPending} onClick={() => sheet.mutate()}>
            Open the payments sheet
          </Action>
        </>
      }
    >
      <ErrorNotice error={sheet.error ?? list.error} />
      <Rows
        label="Tasks"
        items={PARTS.filter(({ isFor }) => audience[isFor])}
        row={(part) => ({ title: part.title, detail: part.detail, onClick: () => setPlace(part) })}
      />
      <Section title="Latest payments">
        {list.isPending && <Spinner size="small" label="Fetching the payments" />}
        {list.data && payments.length === 0 && <Hint>No payment has been booked.</Hint>}
        <Rows
          label="Payments"
          items={payments}
          row={(each) => ({
            title: (isOffice ? each.company : each.office).name,
            aside: euros(each.amount),
            detail: detailOf(each),
            onClick: () => setPlace({ paymentId: each.id }),
          })}
        />
      </Section>
      {list.hasNextPage && (
        <Action isSecondary isBusy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
          Show earlier payments
        </Action>
      )}
    </Screen>
  );
}

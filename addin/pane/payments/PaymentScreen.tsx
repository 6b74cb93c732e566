import { useState, type ReactElement } from 'react';
import type { ApiPayment } from '../../../shared/api/payments';
import { timeLabel } from '../../../shared/calendar/market-time';
import { dateLabel } from '../../../shared/calendar/wording';
import { paymentLabel } from '../../../shared/payments/wording';
import { money, sumMoney } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import { euros } from '../../../shared/wording';
import { Action } from '../parts/Action';
import { Facts, Section } from '../parts/Layout';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { AllocateScreen, RefundScreen, ReverseScreen } from './AmendScreens';
import { useKeepsBooks } from './queries';

const TASKS = { allocate: AllocateScreen, refund: RefundScreen, reverse: ReverseScreen };

interface Props {
  readonly payment: ApiPayment;
  readonly onBack: () => void;
}

export function PaymentScreen({ payment, onBack }: Props): ReactElement {
  const [task, setTask] = useState<keyof typeof TASKS>();
  const keepsBooks = useKeepsBooks();
  if (task) {
    const Task = TASKS[task];
    return <Task payment={payment} onClose={() => setTask(undefined)} />;
  }
  const { foreign, reversal, invoices, unallocated } = payment;
  const hasRest = unallocated !== '0.00';
  const refunded = money(payment.amount)
    .minus(unallocated)
    .minus(sumMoney(invoices.map(({ amount }) => money(amount))));
  const isRefunded = !reversal && !payment.refundOfId && refunded.gt(0);
  const actions = (
    <>
      {hasRest && <Action onClick={() => setTask('allocate')}>Allocate to invoices</Action>}
      {hasRest && (
        <Action isSecondary onClick={() => setTask('refund')}>
          Book a refund
        </Action>
      )}
      <Action isSecondary onClick={() => setTask('reverse')}>
        Reverse the {paymentLabel(payment).toLowerCase()}
      </Action>
    </>
  );
  return (
    <Screen
      title={`${paymentLabel(payment)} of ${euros(payment.amount.replace('-', ''))}`}
      onBack={onBack}
      actions={keepsBooks && !reversal && actions}
    >
      {reversal && (
        <Notice intent="warning" title={`Reversed on ${timeLabel(Date.parse(reversal.at))}`}>
          {reversal.reason}
        </Notice>
      )}
      <Facts
        facts={{
          Participant: payment.company.name,
          Office: payment.office.name,
          'Value date': dateLabel(payment.valueOn),
          Reference: payment.reference,
          ...(foreign && {
            'Paid as': `${withThousands(foreign.amount)} ${foreign.currency} at ${foreign.rate}`,
          }),
          Booked: timeLabel(Date.parse(payment.bookedAt)),
          ...(isRefunded && { Refunded: euros(refunded) }),
          ...(hasRest && { Unallocated: euros(unallocated) }),
        }}
      />
      {invoices.length > 0 && (
        <Section title="What it settles">
          <Rows
            label="Invoices"
            items={invoices}
            row={({ number, amount }) => ({ title: number, aside: euros(amount) })}
          />
        </Section>
      )}
    </Screen>
  );
}

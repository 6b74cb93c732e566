import type { ReactElement } from 'react';
import type { InterestRun, OverdueItem } from '../../../shared/api/arrears';
import { dateLabel } from '../../../shared/calendar/wording';
import { money, sumMoney } from '../../../shared/units/money';
import { counted, euros } from '../../../shared/wording';
import { useConnection } from '../context';
import { Action } from '../parts/Action';
import { FormScreen } from '../parts/FormScreen';
import { Facts, Hint } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { Notice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';

const IN_ONE_REQUEST = 200;

export function OverdueScreen({
  item,
  onClose,
}: {
  readonly item: OverdueItem;
  readonly onClose: () => void;
}): ReactElement {
  const { lastDayToPay, interest, interestCharged, open } = item;
  return (
    <Screen title={item.invoice.number} subtitle={<Hint>{item.company.name}</Hint>} onBack={onClose}>
      <Facts
        facts={{
          Open: euros(open),
          Due: dateLabel(item.dueOn),
          'Late by': counted(item.daysLate, 'day'),
          Reminders: item.reminders,
          'Default after': lastDayToPay && open !== '0.00' ? dateLabel(lastDayToPay) : undefined,
          'Interest charged': interestCharged === '0.00' ? undefined : euros(interestCharged),
          'Interest to charge': interest === null ? undefined : euros(interest),
        }}
      />
      {item.lacksRate ? (
        <Notice intent="warning">{item.interestBasis}.</Notice>
      ) : (
        <Hint>{item.interestBasis}.</Hint>
      )}
    </Screen>
  );
}

interface Props {
  readonly items: readonly OverdueItem[];
  readonly onClose: () => void;
}

export function InterestScreen({ items, onClose }: Props): ReactElement {
  const { call } = useConnection();
  const among = (includesOpen: boolean): OverdueItem[] =>
    items.filter(({ open }) => includesOpen || open === '0.00');
  const form = useForm({ includesOpen: among(false).length === 0 }, async ({ includesOpen }) => {
    const ids = among(includesOpen).map(({ invoice }) => invoice.id);
    const runs: InterestRun[] = [];
    while (ids.length > 0)
      runs.push(await call('chargeInterest', { body: { invoiceIds: ids.splice(0, IN_ONE_REQUEST) } }));
    return { issued: runs.flatMap((run) => run.issued), stopped: runs.flatMap((run) => run.stopped) };
  });
  if (form.reply) {
    const { issued, stopped } = form.reply;
    return (
      <Screen title="Interest" onBack={onClose} actions={<Action onClick={onClose}>Done</Action>}>
        <Notice intent={issued.length > 0 ? 'success' : 'info'}>
          {counted(issued.length, 'document')} issued.
        </Notice>
        <Rows
          label="Issued"
          items={issued}
          row={({ number, amount }) => ({ title: number, aside: euros(amount) })}
        />
        {stopped.map(({ invoice, message }) => (
          <Notice key={invoice.id} intent="warning" title={`Nothing charged on ${invoice.number}`}>
            {message}
          </Notice>
        ))}
      </Screen>
    );
  }
  const chosen = among(form.values.includesOpen);
  const total = sumMoney(chosen.map(({ interest }) => money(interest ?? '0')));
  return (
    <FormScreen
      title="Charge interest"
      form={form}
      action={`${total.lt(0) ? 'Credit' : 'Invoice'} ${euros(total.abs())}`}
      onBack={onClose}
    >
      <CheckField
        label="Also on invoices that are still open"
        hint="Book the latest payments first, or a credit note will have to follow"
        {...form.field('includesOpen')}
      />
      <Rows
        label="Interest to charge"
        items={chosen}
        row={({ company, invoice, interest, interestBasis }) => ({
          title: company.name,
          aside: interest === null ? 'No rate' : euros(interest),
          detail: `${invoice.number}. ${interestBasis}.`,
        })}
      />
    </FormScreen>
  );
}

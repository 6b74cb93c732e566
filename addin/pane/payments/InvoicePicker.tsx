import { Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Shares } from '../../../shared/api/payments';
import { dateLabel } from '../../../shared/calendar/wording';
import { InputError } from '../../../shared/input-error';
import { PURPOSE_LABELS } from '../../../shared/settlement/invoice';
import { money, sumMoney } from '../../../shared/units/money';
import { euros } from '../../../shared/wording';
import { readAmount } from '../parts/read-field';
import { attempt } from '../parts/attempt';
import { TextField } from '../parts/fields';
import { Hint, Section } from '../parts/Layout';
import { CheckField } from '../parts/CheckField';
import { ErrorNotice, Notice } from '../parts/Notice';
import { useOpenInvoices } from './queries';

/** In the order of ticking, each with the amount as typed. */
export type Ticked = readonly {
  readonly invoiceId: string;
  readonly number: string;
  readonly amount: string;
}[];

export function readShares(ticked: Ticked): Shares {
  return ticked.map(({ invoiceId, number, amount }) => {
    const { value, error } = attempt(() => (amount.trim() ? readAmount(amount) : undefined));
    if (error) throw new InputError('invoices', `${number}: ${error.message}`);
    return { invoiceId, amount: value };
  });
}

interface Props {
  readonly companyId: string;
  readonly value: Ticked;
  readonly onChange: (value: Ticked) => void;
  readonly error: string | undefined;
}

export function InvoicePicker({ companyId, value, onChange, error }: Props): ReactElement {
  const { data: invoices = [], isLoading, ...query } = useOpenInvoices(companyId);
  const chosen = invoices.filter(({ id }) => value.some(({ invoiceId }) => invoiceId === id));
  return (
    <Section
      title="What it settles"
      aside={chosen.length > 0 && euros(sumMoney(chosen.map(({ open }) => money(open))))}
    >
      <ErrorNotice error={query.error} />
      {error && <Notice intent="error">{error}</Notice>}
      {isLoading && <Spinner size="small" label="Fetching the open invoices" />}
      {query.isSuccess && (
        <Hint>
          {invoices.length === 0
            ? 'Nothing is open. Money that comes in is kept as unallocated.'
            : 'They are settled in the order of ticking. What is left over is kept as unallocated.'}
        </Hint>
      )}
      {invoices.map(({ id, number, open, purpose, dueOn }) => {
        const own = value.find(({ invoiceId }) => invoiceId === id);
        return (
          <div key={id}>
            <CheckField
              label={`${number}: ${euros(open)}`}
              hint={`${PURPOSE_LABELS[purpose]}, due ${dateLabel(dueOn)}`}
              value={own !== undefined}
              onChange={(isOn) =>
                onChange(
                  isOn ? [...value, { invoiceId: id, number, amount: '' }] : value.filter((it) => it !== own),
                )
              }
            />
            {own && (
              <TextField
                label={`Part for ${number} (EUR)`}
                placeholder="As much as possible"
                inputMode="decimal"
                value={own.amount}
                onChange={(amount) => onChange(value.map((it) => (it === own ? { ...own, amount } : it)))}
              />
            )}
          </div>
        );
      })}
    </Section>
  );
}

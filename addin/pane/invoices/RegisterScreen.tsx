import { Spinner } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { monthSchema } from '../../../shared/api/fields';
import type { InvoiceHead } from '../../../shared/api/invoices';
import { ageing, openTotal, STANDING_LABELS, standingOf } from '../../../shared/settlement/standing';
import { subjectText } from '../../../shared/settlement/words';
import { money } from '../../../shared/units/money';
import { invoiceRegister, REGISTER_KEY } from '../../sheets/invoices/register';
import { euros } from '../../wording';
import { billingArea } from '../billing/area';
import { MENU, useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ChoiceField, TextField } from '../parts/fields';
import { Facts, Hint, Pair } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { SaveButton } from '../parts/SaveButton';
import { Screen } from '../parts/Screen';
import { registerQuery } from './queries';
import { standingText } from './standing-text';

const MOST_LISTED = 50;
const SCOPES = { unsettled: 'Not settled', month: 'By month' } as const;

export interface RegisterChoice {
  /** Until the user chooses: what is not settled, if there is any. */
  readonly scope?: keyof typeof SCOPES;
  /** As typed. */
  readonly month: string;
}

function Summary({
  unsettled,
  today,
}: {
  readonly unsettled: readonly InvoiceHead[];
  readonly today: string;
}): ReactElement {
  if (unsettled.length === 0) return <Hint>Nothing is open.</Hint>;
  const total = (standing: string): ReturnType<typeof openTotal> =>
    openTotal(unsettled.filter((invoice) => standingOf(invoice, today) === standing));
  const sums = [
    ...ageing(unsettled, today).map(({ band, amount }) => [`Overdue ${band.toLowerCase()}`, amount] as const),
    ['Due within a week', total('due')] as const,
    ['Due later', total('open')] as const,
    [STANDING_LABELS.credit, total('credit')] as const,
  ].filter(([, amount]) => !amount.isZero());
  return (
    <Facts
      facts={Object.fromEntries(
        [...sums, ['Open in all', openTotal(unsettled)] as const].map(([label, amount]) => [
          label,
          euros(amount),
        ]),
      )}
    />
  );
}

interface Props {
  readonly today: string;
  readonly choice: RegisterChoice;
  readonly follow: ReactNode;
  readonly onChoice: (choice: RegisterChoice) => void;
  readonly onOpen: (invoiceId: string) => void;
}

export function RegisterScreen({ today, choice, follow, onChoice, onOpen }: Props): ReactElement {
  const connection = useConnection();
  const { session, desk, go } = useWorkspace();
  const isOffice = session.user.company.kind === 'office';
  const unsettled = useQuery(registerQuery(connection));
  const scope = choice.scope ?? (unsettled.data?.length === 0 ? 'month' : 'unsettled');
  const { data: month, error } = scope === 'month' ? monthSchema.safeParse(choice.month.trim()) : {};
  const listed = useQuery({ ...registerQuery(connection, month), enabled: !error });
  const opening = useMutation({
    async mutationFn() {
      const invoices = await registerQuery(connection, month).queryFn();
      const listing = {
        month,
        isOffice,
        today,
        now: connection.clock.now(),
        dateSystem: await desk.workbook.dateSystem(),
      };
      await desk.registers.open(REGISTER_KEY + (month ?? 'unsettled'), invoiceRegister(invoices, listing));
    },
  });
  const invoices = error ? undefined : listed.data;
  return (
    <Screen
      title="Invoices"
      onBack={() => go(MENU)}
      actions={
        <>
          <ErrorNotice error={opening.error} />
          <Action isDisabled={!invoices} isBusy={opening.isPending} onClick={() => opening.mutate()}>
            Open the register as a sheet
          </Action>
          {follow}
        </>
      }
    >
      {unsettled.data && <Summary unsettled={unsettled.data} today={today} />}
      <Pair>
        <ChoiceField
          label="Show"
          choices={['unsettled', 'month'] as const}
          describe={(each) => SCOPES[each]}
          value={scope}
          onChange={(next) => onChoice({ ...choice, scope: next })}
        />
        {scope === 'month' && (
          <TextField
            label="Month of issue"
            value={choice.month}
            onChange={(typed) => onChoice({ scope, month: typed })}
            error={error?.issues[0]?.message}
          />
        )}
      </Pair>
      {month && !!invoices?.length && (
        <SaveButton key={month} file={() => connection.call('exportInvoiceRegister', { query: { month } })}>
          Save the month as .xlsx
        </SaveButton>
      )}
      <ErrorNotice error={listed.error ?? unsettled.error} />
      {listed.isLoading && <Spinner size="small" label="Fetching the invoices" />}
      {month && invoices?.length === 0 && (
        <Hint>
          None was issued in this month. Enter an earlier one
          {billingArea.isFor(session.user) && ', or see what is due under Billing in the menu'}.
        </Hint>
      )}
      {invoices && (
        <Rows
          label="Invoices"
          items={
            month
              ? invoices.toReversed()
              : invoices.toSorted((first, second) => first.dueOn.localeCompare(second.dueOn))
          }
          limit={MOST_LISTED}
          row={(invoice) => ({
            title: invoice.number,
            aside: euros(invoice.gross),
            detail: [
              standingText(invoice, today),
              !money(invoice.open).isZero() &&
                invoice.open !== invoice.gross &&
                `${euros(invoice.open)} left`,
              (isOffice ? invoice.recipient : invoice.issuer).name,
              subjectText(invoice),
            ]
              .filter(Boolean)
              .join(' · '),
            onClick: () => onOpen(invoice.id),
          })}
        />
      )}
    </Screen>
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ApiInvoice } from '../../../shared/api/invoices';
import { dateText } from '../../../shared/calendar/wording';
import { KIND_LABELS } from '../../../shared/settlement/invoice';
import {
  deliveryText,
  inFours,
  METHOD_LABELS,
  periodText,
  subjectText,
} from '../../../shared/settlement/words';
import { money } from '../../../shared/units/money';
import { INVOICE_KEY, invoiceSheet } from '../../sheets/invoices/invoice';
import { euros } from '../../wording';
import { InvoiceDispute } from '../arrears/InvoiceDispute';
import { DisputeScreen } from '../arrears/DisputeScreens';
import { billingArea } from '../billing/area';
import { CorrectionScreen } from '../billing/CorrectionScreen';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { Fetching } from '../parts/Fetching';
import { ButtonRow, Facts, Hint, Section } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { Rows } from '../parts/Rows';
import { SaveButton } from '../parts/SaveButton';
import { Screen } from '../parts/Screen';
import { SmallButton } from '../parts/SmallButton';
import { pricedText } from './LineScreen';
import { invoiceQuery } from './queries';
import { standingText } from './standing-text';

const MOST_LISTED = 30;

function Payment({ invoice }: { readonly invoice: ApiInvoice }): ReactElement {
  const { iban } = money(invoice.gross).isNegative() ? invoice.recipient : invoice.issuer;
  return (
    <Section title="Payment">
      <Facts
        facts={{
          Issued: dateText(invoice.issuedOn),
          Due: dateText(invoice.dueOn),
          'Before the exclusion':
            invoice.printedDueOn === invoice.dueOn ? undefined : dateText(invoice.printedDueOn),
          'Dispute by': invoice.disputeUntil ? dateText(invoice.disputeUntil) : undefined,
          Method: METHOD_LABELS[invoice.method],
          IBAN: iban ? inFours(iban) : undefined,
          Reference: inFours(invoice.reference),
        }}
      />
      <Rows
        label="What has settled it"
        items={invoice.settlements}
        row={({ valueOn, amount, text }) => ({
          title: dateText(valueOn),
          aside: euros(amount),
          detail: text,
        })}
      />
    </Section>
  );
}

interface Props {
  readonly invoiceId: string;
  readonly today: string;
  readonly follow: ReactNode;
  readonly onOpen: (chosen: { invoiceId: string; line?: number }) => void;
  readonly onBack: () => void;
}

export function InvoiceScreen({ invoiceId, today, follow, onOpen, onBack }: Props): ReactElement {
  const connection = useConnection();
  const { session, desk } = useWorkspace();
  const query = invoiceQuery(connection, invoiceId);
  const { data: invoice, error } = useQuery(query);
  const opening = useMutation({
    mutationFn: async () =>
      desk.registers.open(
        INVOICE_KEY + invoiceId,
        invoiceSheet(await query.queryFn(), connection.clock.now()),
      ),
  });
  const [isCorrecting, setCorrecting] = useState(false);
  const [isDisputing, setDisputing] = useState(false);
  if (!invoice) return <Fetching title="Invoice" error={error} onBack={onBack} />;
  if (isCorrecting) {
    const show = (creditNoteId: string): void => {
      setCorrecting(false);
      onOpen({ invoiceId: creditNoteId });
    };
    return <CorrectionScreen invoice={invoice} onIssued={show} onBack={() => setCorrecting(false)} />;
  }
  if (isDisputing)
    return <DisputeScreen disputes={[]} invoice={invoice} onClose={() => setDisputing(false)} />;
  const { follows } = invoice;
  const party =
    session.user.company.kind === 'office' ? `To ${invoice.recipient.name}` : `From ${invoice.issuer.name}`;
  return (
    <Screen
      title={`${KIND_LABELS[invoice.kind]} ${invoice.number}`}
      subtitle={<Hint>{`${party} · ${subjectText(invoice)}, ${periodText(invoice)}`}</Hint>}
      onBack={onBack}
      actions={
        <>
          <ErrorNotice error={opening.error} />
          <Action isBusy={opening.isPending} onClick={() => opening.mutate()}>
            Open it as a sheet
          </Action>
          {follow}
        </>
      }
    >
      <Facts
        facts={{
          Net: euros(invoice.net),
          [`VAT at ${invoice.vatPercent}%`]: euros(invoice.vat),
          Total: euros(invoice.gross),
          Open: euros(invoice.open),
          Status: standingText(invoice, today),
        }}
      />
      {invoice.vatNote && <Hint>{invoice.vatNote}</Hint>}
      <SaveButton file={() => connection.call('getInvoicePdf', { invoiceId })}>Save the PDF</SaveButton>
      {follows && (
        <ButtonRow>
          <SmallButton
            onClick={() => onOpen({ invoiceId: follows.id })}
          >{`It refers to ${follows.number}`}</SmallButton>
        </ButtonRow>
      )}
      {billingArea.isFor(session.user) && money(invoice.net).gt(0) && (
        <ButtonRow>
          <SmallButton onClick={() => setCorrecting(true)}>Correct it by a credit note</SmallButton>
        </ButtonRow>
      )}
      <InvoiceDispute invoice={invoice} today={today} onDispute={() => setDisputing(true)} />
      <Payment invoice={invoice} />
      <Section title="Lines">
        <Rows
          label="Lines"
          items={[...invoice.lines.entries()]}
          limit={MOST_LISTED}
          row={([index, line]) => ({
            title: line.text,
            aside: euros(line.amount),
            detail: (
              <>
                <div>{deliveryText(line)}</div>
                {pricedText(line)}
              </>
            ),
            onClick: () => onOpen({ invoiceId, line: index + 1 }),
          })}
        />
      </Section>
    </Screen>
  );
}

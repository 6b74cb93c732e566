import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { marketDay } from '../../../shared/calendar/market-time';
import { quoted } from '../../../shared/formats/cell';
import { selectedRow } from '../../sheets/invoices/selected-row';
import { useConnection, useWorkspace } from '../context';
import { Action } from '../parts/Action';
import { ErrorNotice } from '../parts/Notice';
import { InvoiceScreen } from './InvoiceScreen';
import { LineScreen } from './LineScreen';
import { RegisterScreen, type RegisterChoice } from './RegisterScreen';

interface Chosen {
  readonly invoiceId: string;
  /** Counted from 1. */
  readonly line?: number;
}

export function InvoicesScreens(): ReactElement {
  const { call, clock } = useConnection();
  const { desk } = useWorkspace();
  const today = marketDay(clock.now()).toString();
  const [choice, setChoice] = useState<RegisterChoice>({ month: today.slice(0, 7) });
  const [chosen, setChosen] = useState<Chosen>();
  const following = useMutation({
    async mutationFn(): Promise<Chosen> {
      const row = await selectedRow(desk);
      if ('line' in row) return row;
      const [invoice] = (await call('listInvoices', { query: row })).invoices;
      if (invoice) return { invoiceId: invoice.id };
      throw new Error(`No invoice has the reference ${quoted(row.reference)}. Open the register again.`);
    },
    onSuccess: setChosen,
  });
  const choose = (next?: Chosen): void => {
    following.reset();
    setChosen(next);
  };
  const follow = (
    <>
      <ErrorNotice error={following.error} />
      <Action isSecondary isBusy={following.isPending} onClick={() => following.mutate()}>
        Follow the selected row
      </Action>
    </>
  );

  if (!chosen) {
    return (
      <RegisterScreen
        {...{ today, follow, choice }}
        onChoice={setChoice}
        onOpen={(invoiceId) => choose({ invoiceId })}
      />
    );
  }
  const { invoiceId, line } = chosen;
  if (line !== undefined)
    return <LineScreen {...{ invoiceId, line, follow }} onBack={() => choose({ invoiceId })} />;
  return (
    <InvoiceScreen
      key={invoiceId}
      {...{ invoiceId, today, follow }}
      onOpen={choose}
      onBack={() => choose()}
    />
  );
}

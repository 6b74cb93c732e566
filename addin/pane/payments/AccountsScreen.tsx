import { useState, type ReactElement } from 'react';
import type { ApiBankAccount } from '../../../shared/api/banking';
import { dateLabel } from '../../../shared/calendar/wording';
import { inFours } from '../../../shared/settlement/words';
import { useConnection, useWorkspace } from '../context';
import { readDay } from '../parts/read-field';
import { Fetching } from '../parts/Fetching';
import { TextField } from '../parts/fields';
import { FormScreen } from '../parts/FormScreen';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';
import { Screen } from '../parts/Screen';
import { useForm } from '../parts/use-form';
import { useBankAccounts, useKeepsBooks, usePayers } from './queries';

const TITLE = 'Bank accounts';

interface Holder {
  readonly id: string;
  readonly name: string;
  readonly account: ApiBankAccount | undefined;
}

const unlessEmpty = (text: string): string | undefined => text.trim() || undefined;

function AccountForm({
  holder,
  onClose,
}: {
  readonly holder: Holder;
  readonly onClose: () => void;
}): ReactElement {
  const connection = useConnection();
  const isOwn = useWorkspace().session.user.company.id === holder.id;
  const { account } = holder;
  const form = useForm(
    {
      iban: inFours(account?.iban ?? ''),
      bic: account?.bic ?? '',
      creditorId: account?.creditorId ?? '',
      mandateId: account?.mandateId ?? '',
      mandateSignedOn: account?.mandateSignedOn ?? '',
    },
    async ({ iban, bic, creditorId, mandateId, mandateSignedOn }) => {
      const body = {
        iban,
        bic: unlessEmpty(bic),
        creditorId: unlessEmpty(creditorId),
        mandateId: unlessEmpty(mandateId),
        mandateSignedOn: unlessEmpty(mandateSignedOn) && readDay(mandateSignedOn, 'mandateSignedOn'),
      };
      await connection.call('setBankAccount', { companyId: holder.id, body });
      await connection.refetch(['finance']);
    },
    onClose,
  );
  return (
    <FormScreen
      title="Bank account"
      subtitle={<Hint>{holder.name}</Hint>}
      form={form}
      action="Save the account"
      onBack={onClose}
    >
      <TextField label="IBAN" {...form.field('iban')} />
      <TextField label="BIC" hint="Optional." {...form.field('bic')} />
      {isOwn ? (
        <TextField
          label="SEPA creditor identifier"
          hint="Only to collect by direct debit."
          {...form.field('creditorId')}
        />
      ) : (
        <Section title="Direct-debit mandate">
          <Hint>
            Leave both empty if there is none, or it is revoked. The participant is told of each change.
          </Hint>
          <TextField label="Mandate reference" {...form.field('mandateId')} />
          <TextField label="Signed on" placeholder="Such as 2027-01-04" {...form.field('mandateSignedOn')} />
        </Section>
      )}
    </FormScreen>
  );
}

function describe({
  iban,
  bic,
  creditorId,
  mandateId,
  mandateSignedOn,
  company,
  office,
}: ApiBankAccount): ReactElement {
  const mandate =
    mandateId &&
    mandateSignedOn &&
    `Mandate ${mandateId} to ${office.name}, signed ${dateLabel(mandateSignedOn)}`;
  return (
    <>
      {inFours(iban)} {bic && `· ${bic}`}
      <br />
      {company.id === office.id
        ? creditorId && `Creditor identifier ${creditorId}`
        : (mandate ?? `No mandate to ${office.name}`)}
    </>
  );
}

export function AccountsScreen({ onBack }: { readonly onBack: () => void }): ReactElement {
  const { company } = useWorkspace().session.user;
  const keepsBooks = useKeepsBooks();
  const { data: accounts, error } = useBankAccounts();
  const payers = usePayers(keepsBooks);
  const [editing, setEditing] = useState<Holder>();
  if (editing) return <AccountForm holder={editing} onClose={() => setEditing(undefined)} />;
  if (!accounts || payers.isLoading) return <Fetching title={TITLE} error={error} onBack={onBack} />;
  const holders: Holder[] = keepsBooks
    ? [company, ...(payers.data ?? [])].map(({ id, name }) => ({
        id,
        name,
        account: accounts.find((it) => it.company.id === id),
      }))
    : accounts
        .map((account) => ({ ...account.company, account }))
        .sort((first, second) => first.name.localeCompare(second.name));
  return (
    <Screen title={TITLE} onBack={onBack}>
      <Hint>
        {keepsBooks ? 'Choose one to enter or change it.' : "The office's finance user enters these."}
      </Hint>
      <Rows
        label={TITLE}
        items={holders}
        row={(holder) => ({
          title: holder.name,
          detail: holder.account ? describe(holder.account) : 'No account yet',
          onClick: keepsBooks ? () => setEditing(holder) : undefined,
        })}
      />
    </Screen>
  );
}

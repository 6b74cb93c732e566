import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { BankAccountPage, NewBankAccount } from '../../shared/api/banking';
import type { PageQuery } from '../../shared/api/fields';
import { marketDay } from '../../shared/calendar/market-time';
import { readBankDetails } from '../../shared/payments/bank-account';
import { participantsOf, visibleBankAccounts } from '../access/finance';
import { audit } from '../audit/audit';
import { companiesById } from '../companies/names';
import { tellCompanies } from '../events/events';
import type { Bookkeeping } from '../journal/bookkeeping';
import { notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';

/** A changed account is how payments are diverted, so the participant is always told. */
export async function setBankAccount(
  { transaction, officeId, now, by }: Bookkeeping,
  id: string,
  entry: NewBankAccount,
): Promise<undefined> {
  const company =
    isUuid(id) &&
    (await transaction.company.findFirst({
      where: { id, OR: [{ id: officeId }, participantsOf(officeId)] },
    }));
  if (!company) throw new Refusal('not-found', 'Your office has no such participant. Check its id.');
  const key = { companyId: company.id, officeId };
  const isOffice = company.id === officeId;
  const details = readBankDetails(entry, isOffice, marketDay(now).toString());
  if (await transaction.bankAccount.findFirst({ where: { ...key, ...details } })) return;
  await transaction.bankAccount.upsert({
    where: { companyId_officeId: key },
    create: { ...key, ...details },
    update: details,
  });
  const { iban, mandateId, creditorId } = details;
  await audit(transaction, {
    at: now,
    by,
    action: 'bank-account.entered',
    subject: company.name,
    concernedId: isOffice ? undefined : company.id,
    details: {
      account: iban,
      ...(mandateId && { mandate: mandateId }),
      ...(creditorId && { creditor: creditorId }),
    },
  });
  const mandate = mandateId
    ? `It collects from it under mandate ${mandateId}.`
    : 'It holds no mandate for it.';
  await notify(transaction, {
    to: [company.id],
    at: now,
    kind: 'bank-account-changed',
    title: `Bank account entered: ${company.name}`,
    text: isOffice
      ? `Invoices from now on name the account ${iban}.`
      : `The office has entered your account ending in ${iban.slice(-4)}. ${mandate} Tell the office at once if that is wrong.`,
  });
  await tellCompanies(transaction, [...new Set([officeId, company.id])], 'finance');
}

export async function listBankAccounts(
  queries: Queries,
  user: User,
  query: PageQuery,
): Promise<BankAccountPage> {
  const visible = await visibleBankAccounts(queries, user);
  const after = readCursor(query.cursor, z.tuple([z.uuid(), z.uuid()]));
  const found = await queries.bankAccount.findMany({
    where: {
      AND: [visible],
      OR: after && [{ companyId: { gt: after[0] } }, { companyId: after[0], officeId: { gt: after[1] } }],
    },
    orderBy: [{ companyId: 'asc' }, { officeId: 'asc' }],
    take: query.limit + 1,
  });
  const { rows, nextCursor } = toPage(found, query.limit, ({ companyId, officeId }) => [companyId, officeId]);
  const named = await companiesById(
    queries,
    rows.flatMap(({ companyId, officeId }) => [companyId, officeId]),
  );
  const accounts = rows.map(({ companyId, officeId, ...details }) => ({
    ...details,
    company: named(companyId),
    office: named(officeId),
  }));
  return { accounts, nextCursor };
}

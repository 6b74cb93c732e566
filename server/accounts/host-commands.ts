// What whoever runs the server can do from its command line. No route leads here.
import type { Company } from '../../shared/api/accounts';
import type { IssuedLink } from '../../shared/api/passwords';
import type { Invitee } from '../../shared/api/users';
import { InputError } from '../../shared/input-error';
import { COMPANY_FIELDS, createCompany } from '../companies/companies';
import { notify } from '../notices/notify';
import { lock, type Queries } from '../platform/database/database';
import { forgetAuthenticator } from './colleagues';
import { lockAccounts } from './command';
import { invite } from './invitations';
import { issueReset } from './resets';
import { readEmail } from './users';

/** A command's transaction, its time, and where users reach the server. */
export interface Terminal {
  transaction: Queries;
  now: number;
  address: string;
}

export interface NewOperator extends Invitee {
  eic: string;
  /** The office's name, which a new office needs. */
  office?: string;
}

async function officeOf(
  { transaction, now }: Terminal,
  { eic, office: name }: NewOperator,
): Promise<Company> {
  await lock(transaction, 'exclusive', `office ${eic}`);
  const known = await transaction.company.findUnique({ where: { eic }, select: COMPANY_FIELDS });
  if (!known) {
    if (name === undefined)
      throw new InputError('office', `No auction office has the code ${eic} yet. Give its name`);
    return createCompany(transaction, { kind: 'office', name, eic }, now);
  }
  if (known.kind !== 'office') throw new InputError('eic', `${eic} is a participant's code. Give the TSO's`);
  if (name !== undefined && name !== known.name) {
    throw new InputError(
      'office',
      `${eic} is the code of "${known.name}". Give that name, or check the code`,
    );
  }
  return known;
}

export async function addOperator(
  terminal: Terminal,
  operator: NewOperator,
): Promise<{ office: Company; link: IssuedLink }> {
  const { transaction, now, address } = terminal;
  const office = await officeOf(terminal, operator);
  await lockAccounts(transaction, 'exclusive', office.id);
  const invitee = { ...operator, role: 'operator' } as const;
  const link = await invite(transaction, { address, sendsMail: false }, office, invitee, {
    at: now,
    by: null,
  });
  return { office, link };
}

/** It could be used to take any account over, so the user's company is always told. */
export async function unlockUser(
  { transaction, now, address }: Terminal,
  { email, clearSecondFactor }: { email: string; clearSecondFactor?: boolean },
): Promise<{ link: IssuedLink; needsCode: boolean }> {
  const where = { email: readEmail(email) };
  const found = await transaction.user.findUnique({ where });
  if (!found) throw new InputError('email', `Nobody has the address ${where.email}. Check it`);
  await lockAccounts(transaction, 'exclusive', found.companyId);
  const account = await transaction.user.findUniqueOrThrow({ where });
  const act = { at: now, by: null };
  const link = await issueReset(transaction, { address, sendsMail: false }, account, act);
  const clears = clearSecondFactor === true && account.totpKey !== null;
  if (clears) await forgetAuthenticator(transaction, account, act);
  await notify(transaction, {
    to: [account.companyId],
    at: now,
    kind: 'account-unlocked',
    title: `A password reset link was made for ${account.email}`,
    text:
      `Whoever runs the server made it from the command line${clears ? ", and cleared the account's second factor" : ''}. ` +
      'If nobody of your company asked for this, have your administrator suspend the account, and tell the auction office.',
  });
  return { link, needsCode: account.totpKey !== null && !clears };
}

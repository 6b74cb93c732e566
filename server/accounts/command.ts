import { audit, type AuditEntry } from '../audit/audit';
import { tellCompanies } from '../events/events';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { type Caller, findCaller, sessionEnded } from './callers';

/** A company's accounts change one command at a time, so that two administrators cannot remove each other. */
export function lockAccounts(
  transaction: Queries,
  mode: 'shared' | 'exclusive',
  companyId: string,
): Promise<void> {
  return lock(transaction, mode, `accounts ${companyId}`);
}

/** One transaction on a company's accounts. A caller who lost their rights while it waited its turn is refused. */
export function accountCommand<Reply>(
  { databases, clock }: Context,
  caller: Caller,
  work: (transaction: Queries, now: number) => Promise<Reply>,
  companyId: string = caller.user.company.id,
): Promise<Reply> {
  return databases.general.$transaction(async (transaction) => {
    for (const id of [...new Set([companyId, caller.user.company.id])].sort()) {
      await lockAccounts(transaction, 'exclusive', id);
    }
    const now = await clock.now(transaction);
    if (!(await findCaller(transaction, caller.tokenHash, now))) throw sessionEnded();
    return work(transaction, now);
  });
}

/** Audits a change to a company's accounts, and has its panes show it. */
export async function record(transaction: Queries, companyId: string, entry: AuditEntry): Promise<void> {
  const isOwn = entry.by?.company.id === companyId;
  await audit(transaction, { ...entry, concernedId: isOwn ? undefined : companyId });
  await tellCompanies(transaction, [...new Set([companyId, entry.by?.company.id ?? companyId])], 'accounts');
}

import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';

/** Also for a gate that passed before the operator resumed, however late a server looks at it. */
export async function isGateHeldByRestore(
  queries: Queries,
  { officeId, closesAt }: { officeId: string; closesAt: Date },
): Promise<boolean> {
  const where = { officeId, OR: [{ gatesResumedAt: null }, { gatesResumedAt: { gte: closesAt } }] };
  return (await queries.restoreHold.count({ where })) > 0;
}

export async function requireGatesResumed(queries: Queries, officeId: string): Promise<void> {
  if ((await queries.restoreHold.count({ where: { officeId, gatesResumedAt: null } })) === 0) return;
  throw new Refusal(
    'held-after-restore',
    'Gates are held since the server was restored from a backup. Resume them first, under "Restore" in the menu.',
  );
}

export async function officesWithBillingHeld(queries: Queries): Promise<string[]> {
  const holds = await queries.restoreHold.findMany({ where: { billingResumedAt: null } });
  return holds.map(({ officeId }) => officeId);
}

export async function requireBillingResumed(queries: Queries, officeId: string): Promise<void> {
  if (!(await officesWithBillingHeld(queries)).includes(officeId)) return;
  throw new Refusal(
    'held-after-restore',
    'Billing is held since the server was restored from a backup. An operator resumes it, under "Restore" in the menu.',
  );
}

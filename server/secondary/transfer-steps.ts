import type { User } from '../../shared/api/accounts';
import type { TransferStatus } from '../../shared/api/secondary';
import { directionLabel } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { profileLabel } from '../../shared/secondary/profile';
import { audit } from '../audit/audit';
import { companiesById } from '../companies/names';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import type { Transfer } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { officesOn } from './lookup';

/** Who does something, and when. `by` is `null` for the server itself. */
export interface Step {
  transaction: Queries;
  now: number;
  by: User | null;
}

function newsOf(
  { status, deadline }: Transfer,
  transferor: string,
  transferee: string,
  what: string,
): string {
  const until = timeLabel(deadline.getTime());
  const texts: Record<TransferStatus, string> = {
    pending: `${transferor} offers ${transferee} ${what}. It lapses unless it is accepted before ${until}.`,
    accepted: `${transferor} has transferred ${what} to ${transferee}. This cannot be undone.`,
    declined: `${transferee} has declined the ${what} that ${transferor} offered.`,
    withdrawn: `${transferor} has withdrawn the ${what} that it offered to ${transferee}.`,
    lapsed: `${transferee} did not accept the ${what} from ${transferor} before ${until}.`,
    void: `${transferor} can no longer transfer the ${what} that it offered to ${transferee}.`,
  };
  return texts[status];
}

/** Audits the state that a transfer has reached, and tells both sides. */
export async function recordTransfer({ transaction, now, by }: Step, transfer: Transfer): Promise<void> {
  const { transferorId, transfereeId, borderId, status, reason } = transfer;
  const sides = [transferorId, transfereeId];
  const company = await companiesById(transaction, sides);
  const [transferor, transferee] = [company(transferorId).name, company(transfereeId).name];
  const [direction, what] = [directionLabel(transfer.direction), profileLabel(runsOf(transfer))];
  const event = status === 'pending' ? 'offered' : status === 'void' ? 'voided' : status;
  await audit(transaction, {
    at: now,
    by,
    action: `transfer.${event}`,
    subject: `${transferor} to ${transferee}`,
    borderId,
    concernedId: by?.company.id === transferorId ? transfereeId : transferorId,
    details: { direction, capacity: what },
  });
  const notice = { at: now, kind: `transfer-${event}`, title: `Transfer ${event}: ${direction}` };
  const text = newsOf(transfer, transferor, transferee, what);
  await notify(
    transaction,
    { ...notice, to: [transferorId], text: reason ? `${text} ${reason}` : text },
    { ...notice, to: [transfereeId], text },
  );
  await tellCompanies(transaction, [...sides, ...(await officesOn(transaction, borderId))], 'transfers');
}

/** Ends a pending transfer. Call it under `lockRights`. */
export async function endTransfer(
  step: Step,
  { id }: Transfer,
  ending: { status: Exclude<TransferStatus, 'pending'>; reason?: string; newRightId?: string },
): Promise<Transfer> {
  const data = { ...ending, endedAt: new Date(step.now) };
  const ended = await step.transaction.transfer.update({ where: { id }, data });
  await recordTransfer(step, ended);
  return ended;
}

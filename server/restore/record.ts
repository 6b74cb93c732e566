import { timeLabel } from '../../shared/calendar/market-time';
import { audit } from '../audit/audit';
import { type NewNotice, notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';

interface Restore {
  backupTakenAt: number;
  now: number;
  nothingLost: boolean;
}

export interface Discarded {
  mails: number;
  apiKeys: number;
  /** Invitations and password resets. */
  links: number;
}

/** Each of these may have been sent, used or revoked after the backup, and there is no telling which. */
async function discardDoubtful(transaction: Queries): Promise<Discarded> {
  await transaction.notice.updateMany({ where: { awaitsMail: true }, data: { awaitsMail: false } });
  const [invitations, resets] = [
    await transaction.invitation.deleteMany(),
    await transaction.passwordReset.deleteMany(),
  ];
  return {
    mails: (await transaction.mail.deleteMany()).count,
    apiKeys: (await transaction.apiKey.deleteMany()).count,
    links: invitations.count + resets.count,
  };
}

async function holdOffice(transaction: Queries, officeId: string, restore: Restore): Promise<void> {
  const earlier = await transaction.restoreHold.findUnique({ where: { officeId } });
  // Where the backup was itself made during a hold, what that restore lost is still to be settled.
  const isUnsettled = earlier && !(earlier.gatesResumedAt && earlier.billingResumedAt);
  const hold = {
    backupTakenAt: isUnsettled ? earlier.backupTakenAt : new Date(restore.backupTakenAt),
    restoredAt: new Date(restore.now),
    gatesResumedAt: null,
    billingResumedAt: null,
  };
  await transaction.restoreHold.upsert({ where: { officeId }, create: { officeId, ...hold }, update: hold });
}

/** The last step of a restore: it holds every office's gates and billing, ends all sessions and tells everyone. */
export async function recordRestore(transaction: Queries, restore: Restore): Promise<Discarded> {
  const { now: at, nothingLost } = restore;
  await transaction.session.deleteMany();
  await transaction.providerSignIn.deleteMany();
  await transaction.download.deleteMany();
  const discarded = nothingLost ? { mails: 0, apiKeys: 0, links: 0 } : await discardDoubtful(transaction);

  const companies = await transaction.company.findMany({ select: { id: true, kind: true, name: true } });
  const offices = companies.filter(({ kind }) => kind === 'office');
  const takenAt = timeLabel(restore.backupTakenAt, 'second');
  for (const { id, name } of offices) {
    await holdOffice(transaction, id, restore);
    const details = { backupTaken: takenAt, statedAsLost: nothingLost ? 'nothing' : 'all since then' };
    await audit(transaction, {
      at,
      by: null,
      action: 'database.restored',
      subject: name,
      concernedId: id,
      details,
    });
  }

  const notice = { at, kind: 'restored', title: `The server was restored to its state of ${takenAt}` };
  const accounts =
    'Passwords, roles and suspensions are as they were then. API keys, invitations and reset links no longer work: make new ones.';
  const toOffices: NewNotice = {
    ...notice,
    to: offices.map(({ id }) => id),
    text: `Gates and billing are held until an operator resumes them, under "Restore" in the menu.${nothingLost ? '' : ` Whatever was done after that time is lost. ${accounts}`}`,
  };
  // The same words to all: who has bid is sealed, and who bid after the backup is not even known.
  const toParticipants: NewNotice = {
    ...notice,
    to: nothingLost ? [] : companies.filter(({ kind }) => kind !== 'office').map(({ id }) => id),
    text:
      'Whatever was done after that time is lost, even if you have a receipt for it: ladders, withdrawals, nominations, transfers and results. ' +
      'The ladder that you had then binds again. Check each auction and submit again; where its gate has passed, send your receipt to the office, which holds the auction. ' +
      `A lost version's number will be given again, so tell receipts apart by their time and hash. ${accounts}`,
  };
  await notify(transaction, toOffices, toParticipants);
  return discarded;
}

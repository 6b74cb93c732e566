import type { User } from '../../shared/api/accounts';
import type { Registration } from '../../shared/api/participants';
import { marketDay } from '../../shared/calendar/market-time';
import { dateLabel } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import type { ReceivedPaper } from '../../shared/participants/papers';
import type { PaperTerms } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { requireOperatorOn } from '../access/borders';
import { requireOperator } from '../access/roles';
import { findBorder } from '../borders/border';
import { createCompany } from '../companies/companies';
import { setVatRate } from '../cover/vat';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Company } from '../platform/prisma-client/client';
import { type Command, lockAdmissions, record, requireStatus, updateAdmission } from './command';
import { papersOf } from './store';

/** A company is on the server once, however many offices it deals with. */
async function findOrCreate(transaction: Queries, registration: Registration, now: number): Promise<Company> {
  const { eic, name, address, vatNumber } = registration;
  await lock(transaction, 'exclusive', `eic ${eic}`);
  const known = await transaction.company.findUnique({ where: { eic } });
  if (known?.kind === 'office') {
    throw new InputError(
      'eic',
      `This is the code of ${known.name}, an auction office. Give the participant's`,
    );
  }
  if (known) return known;
  await createCompany(
    transaction,
    { kind: 'participant', eic, name, address, vatNumber, firstBorderId: registration.borderId },
    now,
  );
  return transaction.company.findUniqueOrThrow({ where: { eic } });
}

/** It returns the company's id. One that was rejected or deregistered begins again. */
export function register(
  { databases, clock }: Context,
  user: User,
  registration: Registration,
): Promise<string> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const border = await findBorder(transaction, registration.borderId);
    const officeId = requireOperatorOn(user, border);
    await lockAdmissions(transaction, 'exclusive', border.id);
    const now = await clock.now(transaction);
    const company = await findOrCreate(transaction, registration, now);
    const key = { companyId: company.id, borderId: border.id };
    const earlier = await transaction.admission.findUnique({ where: { companyId_borderId: key } });
    if (earlier && earlier.status !== 'rejected' && earlier.status !== 'deregistered') {
      throw new Refusal('already-exists', `${company.name} is already ${earlier.status} on ${border.id}.`);
    }
    const fresh = {
      status: 'registered',
      since: new Date(now),
      cause: null,
      reason: null,
      papers: {},
    } as const;
    const admission = await transaction.admission.upsert({
      where: { companyId_borderId: key },
      create: { ...key, ...fresh },
      update: fresh,
      include: { border: true },
    });
    await setVatRate(transaction, { companyId: company.id, officeId }, registration.vatPercent, now);
    await record(
      { transaction, user, now, company, admission, rulebook: readRulebook(border.rulebook) },
      {
        action: 'participant.registered',
        details: { eic: company.eic, vatPercent: registration.vatPercent },
        notice: {
          kind: 'participant-registered',
          title: `Registered for ${border.id}: ${company.name}`,
          text: `${user.company.name} has registered ${company.name} for ${border.id}. It can bid once it is admitted.`,
        },
      },
    );
    return company.id;
  });
}

function findPaper({ rulebook }: Command, kind: string): PaperTerms {
  const { papers } = rulebook.participation;
  const paper = papers.find((candidate) => candidate.kind === kind);
  if (paper) return paper;
  const known = papers.map((candidate) => candidate.kind).join(', ') || 'none';
  throw new Refusal('not-found', `${rulebook.id} names no such paper. It names ${known}.`);
}

export async function recordPaper(command: Command, kind: string, receipt: ReceivedPaper): Promise<void> {
  const { title } = findPaper(command, kind);
  requireStatus(command, 'hand in papers', 'registered', 'admitted', 'excluded');
  const today = marketDay(command.now).toString();
  if (receipt.receivedOn > today) {
    throw new InputError('receivedOn', `That day is yet to come. Give ${today} or an earlier day`);
  }
  await updateAdmission(command, { papers: { ...papersOf(command.admission), [kind]: receipt } });
  await record(command, {
    action: 'paper.recorded',
    details: {
      paper: title,
      received: dateLabel(receipt.receivedOn),
      ...(receipt.isDeadlineWaived && { deadline: 'waived' }),
    },
  });
}

export async function removePaper(command: Command, kind: string): Promise<void> {
  const { company, admission, user } = command;
  const { title, neededFor } = findPaper(command, kind);
  const { [kind]: removed, ...papers } = papersOf(admission);
  if (!removed) throw new Refusal('wrong-status', `This paper is not on file: ${title}.`);
  await updateAdmission(command, { papers });
  const effect = neededFor ? ' Bids in auctions that need it are left out until it is back.' : '';
  await record(command, {
    action: 'paper.removed',
    details: { paper: title },
    notice: {
      kind: 'paper-missing',
      title: `A paper is missing on ${admission.borderId}: ${company.name}`,
      text: `${user.company.name} has struck off this paper: ${title}.${effect}`,
    },
  });
}

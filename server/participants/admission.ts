import { monthAt } from '../../shared/calendar/days';
import type { AdmissionStatus } from '../../shared/participants/eligibility';
import { missingForAdmission } from '../../shared/participants/papers';
import type { ExclusionCause } from '../../shared/participants/terms';
import { Refusal } from '../platform/http/problem';
import { Prisma } from '../platform/prisma-client/client';
import { type Command, record, requireStatus, updateAdmission } from './command';
import { debtsOf, rightsOf } from './obligations';
import { dissolvePartnerships } from './partnerships';
import { officesOf, papersOf } from './store';

const MOST_LISTED = 3;

interface Step {
  status: AdmissionStatus;
  /** As the audit log and the notice name it. */
  deed: 'admitted' | 'rejected' | 'excluded' | 'readmitted' | 'deregistered';
  /** What follows from it, in whole sentences. */
  consequence: string;
  grounds?: { cause?: ExclusionCause; reason: string };
  details?: Record<string, string>;
}

export async function changeStatus(
  command: Command,
  { status, deed, grounds, ...step }: Step,
): Promise<void> {
  const { company, admission, now } = command;
  await updateAdmission(command, {
    status,
    since: new Date(now),
    cause: grounds?.cause ?? null,
    reason: grounds?.reason ?? null,
    proposedExclusion: Prisma.DbNull,
  });
  await record(command, {
    action: `participant.${deed}`,
    details: { ...grounds, ...step.details },
    notice: {
      kind: `participant-${deed}`,
      title: `${company.name} is ${deed} on ${admission.borderId}`,
      text: [step.consequence, ...(grounds ? [`The reason given: ${grounds.reason}`] : [])].join(' '),
    },
  });
}

function requireNone(obstacles: readonly string[], rule: string): void {
  if (obstacles.length === 0) return;
  const more = obstacles.length > MOST_LISTED ? [`and ${obstacles.length - MOST_LISTED} more`] : [];
  throw new Refusal(
    'condition-not-met',
    `${rule}: ${[...obstacles.slice(0, MOST_LISTED), ...more].join('; ')}.`,
  );
}

async function requireQualified({ transaction, company, admission, rulebook }: Command): Promise<void> {
  const where = { companyId: company.id, officeId: { in: officesOf(admission.border) } };
  if (await transaction.insolvency.findFirst({ where })) {
    throw new Refusal(
      'condition-not-met',
      `A TSO of ${admission.borderId} has ${company.name} on record as insolvent, which bars admission. Once that has ended, it changes the company's details.`,
    );
  }
  const missing = missingForAdmission(rulebook, admission.borderId, papersOf(admission));
  requireNone(
    missing.map(({ title }) => title),
    'Admission needs the papers of at least one kind of auction. Record these first',
  );
}

const MAY_BID = 'It may bid in each auction for which it has the papers and the cover.';

export async function admit(command: Command): Promise<void> {
  requireStatus(command, 'be admitted', 'registered');
  await requireQualified(command);
  await changeStatus(command, { status: 'admitted', deed: 'admitted', consequence: MAY_BID });
}

export async function reject(command: Command, reason: string): Promise<void> {
  requireStatus(command, 'be rejected', 'registered');
  await dissolvePartnerships(command, monthAt(command.now));
  const consequence = 'It may register again.';
  await changeStatus(command, { status: 'rejected', deed: 'rejected', consequence, grounds: { reason } });
}

export async function readmit(command: Command): Promise<void> {
  requireStatus(command, 'be readmitted', 'excluded');
  await requireQualified(command);
  requireNone(
    await debtsOf(command),
    `A company is readmitted only once all is paid. ${command.company.name} owes`,
  );
  await changeStatus(command, { status: 'admitted', deed: 'readmitted', consequence: MAY_BID });
}

export async function deregister(command: Command): Promise<void> {
  requireStatus(command, 'be deregistered', 'admitted', 'excluded');
  requireNone(
    [...(await rightsOf(command)), ...(await debtsOf(command))],
    `A company is deregistered only with no rights and no debts. ${command.company.name} has`,
  );
  await dissolvePartnerships(command, monthAt(command.now));
  await changeStatus(command, {
    status: 'deregistered',
    deed: 'deregistered',
    consequence: 'Any bids in auctions that are not yet closed will be left out. It may register again.',
  });
}

import type { User } from '../../shared/api/accounts';
import type { AdmissionStatus } from '../../shared/participants/eligibility';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { audit, type AuditEntry } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { type NewNotice, notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Company, Prisma } from '../platform/prisma-client/client';
import { type AdmissionOnBorder, findParticipant, officesOf } from './store';

/** What a command about one company on one border works with. */
export interface Command {
  transaction: Queries;
  user: User;
  now: number;
  company: Company;
  admission: AdmissionOnBorder;
  rulebook: Rulebook;
}

export interface AdmissionPath {
  participantId: string;
  borderId: string;
}

/** Commands on a border take turns, and an auction is closed either before one of them or after it. */
export function lockAdmissions(
  transaction: Queries,
  mode: 'shared' | 'exclusive',
  borderId: string,
): Promise<void> {
  return lock(transaction, mode, `admissions ${borderId}`);
}

async function findAdmission(
  queries: Queries,
  user: User,
  { participantId, borderId }: AdmissionPath,
): Promise<Pick<Command, 'company' | 'admission'>> {
  const company = await findParticipant(queries, user, participantId);
  const admission = company.admissions.find((candidate) => candidate.borderId === borderId);
  if (admission) return { company, admission };
  throw new Refusal('not-found', `${company.name} is not registered for that border.`);
}

/** The caller has checked the user's role. An admission on another office's border is not found. */
export function runCommand(
  { databases, clock }: Context,
  user: User,
  path: AdmissionPath,
  work: (command: Command) => Promise<void>,
): Promise<undefined> {
  return databases.general.$transaction(async (transaction) => {
    await findAdmission(transaction, user, path);
    await lockAdmissions(transaction, 'exclusive', path.borderId);
    const found = await findAdmission(transaction, user, path);
    const rulebook = readRulebook(found.admission.border.rulebook);
    await work({ ...found, transaction, user, rulebook, now: await clock.now(transaction) });
    return undefined;
  });
}

export function requireStatus(
  { company, admission }: Command,
  deed: string,
  ...allowed: AdmissionStatus[]
): void {
  if (allowed.includes(admission.status)) return;
  const stands = `${company.name} is ${admission.status} on ${admission.borderId}`;
  throw new Refusal('wrong-status', `${stands}. Only a company that is ${allowed.join(' or ')} can ${deed}.`);
}

export async function updateAdmission(
  { transaction, admission: { companyId, borderId } }: Command,
  data: Prisma.AdmissionUpdateInput,
): Promise<void> {
  await transaction.admission.update({ where: { companyId_borderId: { companyId, borderId } }, data });
}

/** Makes the panes of participants and offices fetch again what they show of admission and cover. */
export async function tellOfChange(
  transaction: Queries,
  participantIds: readonly string[],
  officeIds: readonly string[],
): Promise<void> {
  await tellCompanies(transaction, [...participantIds, ...officeIds], 'participants');
  await tellCompanies(transaction, participantIds, 'auctions');
}

export interface Outcome extends Pick<AuditEntry, 'action' | 'details'> {
  /** For the participant and the border's TSOs, except whoever acted. */
  notice?: Pick<NewNotice, 'kind' | 'title' | 'text'>;
  /** Another participant that it concerns. */
  alsoTo?: string;
  /** The participant is not told. */
  isBetweenOffices?: true;
}

/** Ends every command: its audit entry, its notice and its events. */
export async function record(command: Command, outcome: Outcome): Promise<void> {
  const { transaction, user, now: at, company, admission } = command;
  const { action, details, notice, alsoTo, isBetweenOffices } = outcome;
  const participants = isBetweenOffices ? [] : [company.id, ...(alsoTo ? [alsoTo] : [])];
  const offices = officesOf(admission.border);
  const isOther = (id: string): boolean => id !== user.company.id;
  await audit(transaction, {
    at,
    by: user,
    action,
    subject: company.name,
    borderId: admission.borderId,
    concernedId: participants.find(isOther),
    details,
  });
  if (notice) await notify(transaction, { ...notice, at, to: [...participants, ...offices].filter(isOther) });
  await tellOfChange(transaction, participants, offices);
}

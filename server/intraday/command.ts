import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { IntradayDayQuery } from '../../shared/api/intraday';
import { type Session, sessionLabel, sessionOf } from '../../shared/intraday/sessions';
import type { IntradayTerms, SessionTerms } from '../../shared/intraday/terms';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { requireOperatorOn } from '../access/borders';
import { requireOperator } from '../access/roles';
import { audit, type AuditEntry } from '../audit/audit';
import { findBorder } from '../borders/border';
import { tellCompanies } from '../events/events';
import { participantsOn } from '../participants/bidders';
import { officesOf } from '../participants/store';
import type { Clock } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Border, IntradaySession } from '../platform/prisma-client/client';
import { lockRights } from '../rights/ledger';

/** A transaction that holds the border's rights, with the time that was read under that lock. */
export interface Command {
  transaction: Queries;
  border: Border;
  now: number;
  /** `null` for the steps that the server takes. */
  user: User | null;
}

export interface SessionCommand extends Command {
  terms: SessionTerms;
  session: Session;
}

export async function beginCommand(
  transaction: Queries,
  clock: Clock,
  border: Border,
  user: User | null,
): Promise<Command> {
  await lockRights(transaction, border.id);
  return { transaction, border, user, now: await clock.now(transaction) };
}

export function intradayTerms({ id, rulebook }: Border): IntradayTerms {
  const { intraday } = readRulebook(rulebook);
  if (intraday) return intraday;
  throw new Refusal('condition-not-met', `The rules of ${id} have no intraday procedure.`);
}

export function sessionTerms(border: Border): SessionTerms {
  const terms = intradayTerms(border);
  if (terms.procedure === 'sessions') return terms;
  throw new Refusal('condition-not-met', `${border.id} has no sessions: each request is answered at once.`);
}

/** A command of either TSO, on a border that has sessions. */
export function commandAsTso<Reply>(
  { databases, clock }: Context,
  user: User,
  borderId: string,
  work: (command: Command) => Promise<Reply>,
): Promise<Reply> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const border = await findBorder(transaction, borderId);
    requireOperatorOn(user, border);
    sessionTerms(border);
    return work(await beginCommand(transaction, clock, border, user));
  });
}

export function inSession(
  command: Command,
  { day, number }: Pick<IntradaySession, 'day' | 'number'>,
): SessionCommand {
  const terms = sessionTerms(command.border);
  const session = sessionOf(terms, command.border.id, Temporal.PlainDate.from(day), number);
  return { ...command, terms, session };
}

export interface BorderDay {
  border: Border;
  terms: IntradayTerms;
  direction: string;
  day: Temporal.PlainDate;
}

export async function findDay(queries: Queries, { direction, day }: IntradayDayQuery): Promise<BorderDay> {
  const border = await findBorder(queries, borderOf(direction));
  return { border, terms: intradayTerms(border), direction, day: Temporal.PlainDate.from(day) };
}

/** `AT-CZ intraday session 1 (00:00–04:00) of Sun 28 Mar 2027`. */
export function sessionTitle({ border, session }: SessionCommand, direction = border.id): string {
  return `${direction} intraday ${sessionLabel(session)}`;
}

export async function everyoneOn({ transaction, border }: Command): Promise<string[]> {
  return [...(await participantsOn(transaction, border.id)), ...officesOf(border)];
}

/** Audits a deed, and has the panes of the TSOs and of these companies fetch again. */
export async function record(
  { transaction, border, now, user }: Command,
  entry: Pick<AuditEntry, 'action' | 'subject' | 'concernedId' | 'details'>,
  companyIds: readonly string[],
): Promise<void> {
  await audit(transaction, { ...entry, at: now, by: user, borderId: border.id });
  await tellCompanies(transaction, [...new Set([...companyIds, ...officesOf(border)])], 'intraday');
}

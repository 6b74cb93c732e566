import type { User } from '../../shared/api/accounts';
import { daySchema } from '../../shared/api/fields';
import type { IntradayRequest } from '../../shared/api/intraday';
import { isLate } from '../../shared/auction/bid-rules';
import { timeLabel } from '../../shared/calendar/market-time';
import { sessionsInDay } from '../../shared/intraday/sessions';
import { amountsText, STATUS_LABELS } from '../../shared/intraday/wording';
import { borderOf } from '../../shared/rulebooks/border';
import { asSentence } from '../../shared/wording';
import { requireOperatorOn } from '../access/borders';
import { requireTsoOf } from '../access/intraday';
import { requireOperator } from '../access/roles';
import { findBorder } from '../borders/border';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { advance, requireRunning } from './advance';
import {
  beginCommand,
  type Command,
  everyoneOn,
  inSession,
  record,
  type SessionCommand,
  sessionTerms,
  sessionTitle,
} from './command';
import { fetchRequest } from './present';
import { findRequest } from './requests';
import { cancel, requestsIn } from './session';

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

function requireBeforeAcceptance({ now, session: { times } }: SessionCommand, rule: string): void {
  if (!isLate(now, times.acceptanceAt)) return;
  throw new Refusal(
    'deadline-passed',
    `${rule} only before the final acceptance, which was on ${timeLabel(times.acceptanceAt, 'second')}.`,
  );
}

/** Art. 6.6.3 h and i of cz-at: one TSO has its say before the assessment, and the other after it. */
async function requireRejectable(command: SessionCommand, user: User, id: string): Promise<void> {
  const { transaction, border, terms, session, now } = command;
  await requireRunning(command);
  requireBeforeAcceptance(command, 'A request can be rejected');
  if (!isLate(now, session.times.closesAt)) {
    const closing = timeLabel(session.times.closesAt);
    throw new Refusal('wrong-status', `A request can be rejected once requests have closed, on ${closing}.`);
  }
  const { status, direction } = await findRequest(transaction, id);
  if (status === 'received') {
    requireTsoOf(user, border, terms.assessedBy, 'reject a request before the assessment');
    return;
  }
  if (status !== 'preliminary') {
    throw new Refusal('wrong-status', `That request was already ${STATUS_LABELS[status].toLowerCase()}.`);
  }
  requireTsoOf(user, border, terms.matchedBy, 'reject a request after the assessment');
  const latest = (await requestsIn(command, 'preliminary')).findLast((it) => it.direction === direction);
  if (!latest || latest.id === id) return;
  throw new Refusal(
    'condition-not-met',
    `Accepted requests are rejected latest first. Begin with the one of ${timeLabel(latest.receivedAt.getTime(), 'second')}, for ${amountsText(latest.mw)}.`,
  );
}

export async function rejectRequest(
  context: Context,
  user: User,
  requestId: string,
  why: string,
): Promise<IntradayRequest> {
  requireOperator(user);
  const { id, direction, companyId, mw, session } = await findRequest(context.databases.general, requestId);
  return commandAsTso(context, user, borderOf(direction), async (begun) => {
    if (!session) throw new Refusal('wrong-status', 'That request was accepted at once, and is final.');
    const command = inSession(begun, session);
    const { transaction, now } = command;
    await requireRejectable(command, user, id);
    const reason = `${user.company.name} rejected it. ${asSentence(why)}`;
    await transaction.intradayRequest.update({ where: { id }, data: { status: 'rejected', reason } });
    const [subject, capacity] = [sessionTitle(command, direction), amountsText(mw)];
    await record(
      command,
      {
        action: 'intraday-request.rejected',
        subject,
        concernedId: companyId,
        details: { capacity, reason: why },
      },
      [companyId],
    );
    await notify(transaction, {
      to: [companyId],
      at: now,
      kind: 'intraday-rejected',
      title: `Rejected: ${subject}`,
      text: `You asked for ${capacity}. ${reason}`,
    });
    return fetchRequest(transaction, id);
  });
}

const noSuchSession = (): Refusal =>
  new Refusal('not-found', 'There is no such session. Its id is like AT-CZ-2027-03-28-1.');

function readSessionId(id: string): { borderId: string; day: string; number: number } {
  const [, borderId = '', day = '', number] = /^(\w+-\w+)-(\d{4}-\d\d-\d\d)-([1-9]\d?)$/.exec(id) ?? [];
  if (!daySchema.safeParse(day).success) throw noSuchSession();
  return { borderId, day, number: Number(number) };
}

export function cancelSession(
  context: Context,
  user: User,
  sessionId: string,
  reason: string,
): Promise<void> {
  const key = readSessionId(sessionId);
  return commandAsTso(context, user, key.borderId, async (begun) => {
    if (key.number > sessionsInDay(sessionTerms(begun.border))) throw noSuchSession();
    const command = inSession(begun, key);
    await requireRunning(command);
    requireBeforeAcceptance(command, 'A session can be cancelled');
    await cancel(command, `${user.company.name} cancelled the session. ${asSentence(reason)}`);
  });
}

async function announce(command: Command, deed: 'suspended' | 'resumed', text: string): Promise<void> {
  const { transaction, border, now } = command;
  const to = await everyoneOn(command);
  await record(command, { action: `intraday.${deed}`, subject: border.id, details: { notice: text } }, to);
  await notify(transaction, {
    to,
    at: now,
    kind: `intraday-${deed}`,
    title: `Intraday ${deed} on ${border.id}`,
    text,
  });
}

/** Art. 6.6.4 of cz-at. Sessions that have had their final acceptance run on. */
export function suspend(context: Context, user: User, borderId: string, why: string): Promise<void> {
  return commandAsTso(context, user, borderId, async (command) => {
    const { transaction } = command;
    const reason = asSentence(why);
    const data = { borderId, officeId: user.company.id, reason };
    const { count } = await transaction.intradaySuspension.createMany({ data, skipDuplicates: true });
    if (count === 0)
      throw new Refusal('wrong-status', `Your office has already suspended intraday on ${borderId}.`);
    const cause = `${user.company.name} has suspended intraday. ${reason}`;
    for (const row of await transaction.intradaySession.findMany({
      where: { borderId, dueAt: { not: null } },
    })) {
      const running = inSession(command, row);
      const stage = (await advance(running))?.stage;
      if (stage === 'opened' || stage === 'assessed') await cancel(running, cause);
    }
    await announce(command, 'suspended', `${cause} No request is taken until it is resumed.`);
  });
}

export function resume(context: Context, user: User, borderId: string): Promise<void> {
  return commandAsTso(context, user, borderId, async (command) => {
    const { intradaySuspension } = command.transaction;
    const { count } = await intradaySuspension.deleteMany({ where: { borderId, officeId: user.company.id } });
    if (count === 0) {
      throw new Refusal(
        'wrong-status',
        `Your office has not suspended intraday on ${borderId}. Each TSO ends its own suspension.`,
      );
    }
    const rest =
      (await intradaySuspension.count({ where: { borderId } })) > 0
        ? "The other TSO's still holds."
        : 'Requests are taken again.';
    await announce(command, 'resumed', `${user.company.name} has ended its suspension. ${rest}`);
  });
}

import type { User } from '../../shared/api/accounts';
import { daySchema } from '../../shared/api/fields';
import type { IntradayRequest } from '../../shared/api/intraday';
import { isLate } from '../../shared/auction/bid-rules';
import { timeLabel } from '../../shared/calendar/market-time';
import { sessionsInDay } from '../../shared/intraday/sessions';
import { amountsText, STATUS_LABELS } from '../../shared/intraday/wording';
import { borderOf } from '../../shared/rulebooks/border';
import { asSentence } from '../../shared/wording';
import { requireTsoOf } from '../access/intraday';
import { requireOperator } from '../access/roles';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { requireRunning } from './advance';
import { commandAsTso, inSession, record, type SessionCommand, sessionTerms, sessionTitle } from './command';
import { fetchRequest } from './present';
import { findRequest } from './requests';
import { cancel, requestsIn } from './session';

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

import type { User } from '../../shared/api/accounts';
import type { IntradayRequest, NewIntradayRequest } from '../../shared/api/intraday';
import { InputError } from '../../shared/input-error';
import { sessionsInDay } from '../../shared/intraday/sessions';
import { amountsText } from '../../shared/intraday/wording';
import { borderOf } from '../../shared/rulebooks/border';
import { requireTrader } from '../access/roles';
import { findBorder } from '../borders/border';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import type { Prisma } from '../platform/prisma-client/client';
import { requireRunning } from './advance';
import {
  beginCommand,
  type BorderDay,
  findDay,
  inSession,
  record,
  type SessionCommand,
  sessionTerms,
  sessionTitle,
} from './command';
import { reasonBarredFromIntraday } from './eligibility';
import { fetchRequest, type StoredRequest, WITH_SESSION } from './present';
import { enterStage } from './session';
import { answerAtOnce } from './at-once';
import { type Draft, requireCapacity, requireEachHour, requireOpen } from './checks';

export async function findRequest(
  queries: Queries,
  id: string,
  where: Prisma.IntradayRequestWhereInput = {},
): Promise<StoredRequest> {
  const request =
    isUuid(id) &&
    (await queries.intradayRequest.findFirst({ where: { ...where, id }, include: WITH_SESSION }));
  if (request) return request;
  throw new Refusal('not-found', 'There is no such intraday request.');
}

async function retire(
  command: SessionCommand,
  request: StoredRequest,
  status: 'replaced' | 'withdrawn',
): Promise<void> {
  if (request.status !== 'received') {
    throw new Refusal('wrong-status', `That request was already ${request.status}. Look at the list again.`);
  }
  await command.transaction.intradayRequest.update({ where: { id: request.id }, data: { status } });
}

async function joinQueue(command: SessionCommand, borderDay: BorderDay, draft: Draft): Promise<string> {
  const { transaction, border, terms, session, now } = command;
  const { companyId, direction, mw, replacesId } = draft;
  requireEachHour(session.span, mw, 'session');
  if (mw.some((amount) => amount < terms.leastMw)) {
    throw new InputError('mw', `The rules take no empty hour. Ask for ${terms.leastMw} MW or more in each`);
  }
  const stored = await requireRunning(command);
  const subject = sessionTitle(command, direction);
  requireOpen(now, subject, session.times);
  const suspension = await transaction.intradaySuspension.findFirst({ where: { borderId: border.id } });
  if (suspension)
    throw new Refusal('wrong-status', `Intraday on ${border.id} is suspended. ${suspension.reason}`);
  await requireCapacity(command, borderDay);
  const own = { companyId, direction, sessionId: session.id };
  if (replacesId) await retire(command, await findRequest(transaction, replacesId, own), 'replaced');
  if (
    (await transaction.intradayRequest.count({ where: { ...own, status: 'received' } })) >= terms.mostRequests
  ) {
    throw new Refusal(
      'condition-not-met',
      `A company may have ${terms.mostRequests} requests in a session and direction. Change or withdraw one of them.`,
    );
  }
  if (!stored) await enterStage(command, 'opened');
  const { id } = await transaction.intradayRequest.create({
    data: { ...draft, ...own, firstHour: session.span.from },
  });
  const action = `intraday-request.${replacesId ? 'changed' : 'received'}` as const;
  await record(command, { action, subject, details: { capacity: amountsText(mw) } }, [companyId]);
  return id;
}

/** The id of the request that has this key already. */
async function findRepeated(
  transaction: Queries,
  companyId: string,
  input: NewIntradayRequest,
): Promise<string | null> {
  const { idempotencyKey } = input;
  await lock(transaction, 'exclusive', `intraday key ${companyId} ${idempotencyKey}`);
  const earlier = await transaction.intradayRequest.findFirst({
    where: { companyId, idempotencyKey },
    include: WITH_SESSION,
  });
  if (!earlier) return null;
  const [before, now] = [
    [earlier.direction, earlier.day, earlier.session?.number, earlier.mw, earlier.replacesId],
    [input.direction, input.day, input.session, input.mw, input.replacesId?.toLowerCase()],
  ].map((fields) => JSON.stringify(fields));
  if (before === now) return earlier.id;
  throw new Refusal('idempotency-key-reused', 'This key was used for a different request. Use a new one.');
}

export function requestIntraday(
  { databases, clock }: Context,
  user: User,
  input: NewIntradayRequest,
): Promise<IntradayRequest> {
  const companyId = requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    const borderDay = await findDay(transaction, input);
    const { border, terms } = borderDay;
    const repeatedId = await findRepeated(transaction, companyId, input);
    if (repeatedId) return fetchRequest(transaction, repeatedId);
    const command = await beginCommand(transaction, clock, border, user);
    const barred = await reasonBarredFromIntraday(command, { ...borderDay, companyId });
    if (barred) throw new Refusal('not-admitted', `${barred}.`);
    const { session: number, ...given } = input;
    const draft: Draft = { ...given, companyId, receivedAt: new Date(command.now), status: 'received' };
    if (terms.procedure === 'continuous' && number === undefined) {
      return fetchRequest(transaction, await answerAtOnce(command, terms, borderDay, draft));
    }
    const last = sessionsInDay(sessionTerms(border));
    if (number === undefined || number > last)
      throw new InputError('session', `Name a session from 1 to ${last}`);
    return fetchRequest(
      transaction,
      await joinQueue(inSession(command, { day: input.day, number }), borderDay, draft),
    );
  });
}

export function withdrawRequest(
  { databases, clock }: Context,
  user: User,
  id: string,
): Promise<IntradayRequest> {
  const companyId = requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    const { direction, session } = await findRequest(transaction, id, { companyId });
    if (!session) throw new Refusal('wrong-status', 'An accepted request is final, and cannot be withdrawn.');
    const border = await findBorder(transaction, borderOf(direction));
    const command = inSession(await beginCommand(transaction, clock, border, user), session);
    const request = await findRequest(transaction, id);
    if (request.status !== 'withdrawn') {
      const subject = sessionTitle(command, direction);
      requireOpen(command.now, subject, command.session.times);
      await retire(command, request, 'withdrawn');
      const details = { capacity: amountsText(request.mw) };
      await record(command, { action: 'intraday-request.withdrawn', subject, details }, [companyId]);
    }
    return fetchRequest(transaction, id);
  });
}

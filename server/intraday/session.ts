import type { Step } from '../../shared/intraday/terms';
import { asSentence } from '../../shared/wording';
import { notify } from '../notices/notify';
import type { IntradayRequest, IntradayRequestStatus, IntradayStage } from '../platform/prisma-client/client';
import { endRequests } from './capacity';
import { everyoneOn, record, type SessionCommand, sessionTitle } from './command';

const NEXT_STEPS: Partial<Record<IntradayStage, Step>> = {
  opened: 'assessmentAt',
  assessed: 'acceptanceAt',
  accepted: 'matchingAt',
  matched: 'repeatedMatchingAt',
};

export async function enterStage(
  { transaction, border, session }: SessionCommand,
  stage: IntradayStage,
  reason?: string,
): Promise<void> {
  const { id, day, number, times } = session;
  const next = NEXT_STEPS[stage];
  const update = { stage, reason, dueAt: next ? new Date(times[next]) : null };
  await transaction.intradaySession.upsert({
    where: { id },
    create: { id, borderId: border.id, day: day.toString(), number, ...update },
    update,
  });
}

/** In order of receipt. */
export function requestsIn(
  { transaction, session }: SessionCommand,
  ...statuses: IntradayRequestStatus[]
): Promise<IntradayRequest[]> {
  return transaction.intradayRequest.findMany({
    where: { sessionId: session.id, status: { in: statuses } },
    orderBy: { rank: 'asc' },
  });
}

export async function cancel(command: SessionCommand, why: string): Promise<void> {
  const reason = asSentence(why);
  const requests = await requestsIn(command, 'received', 'preliminary', 'conditional', 'accepted');
  await endRequests(command, requests, 'cancelled', reason);
  await enterStage(command, 'cancelled', reason);
  const subject = sessionTitle(command);
  const to = [...(await everyoneOn(command)), ...requests.map(({ companyId }) => companyId)];
  await record(command, { action: 'intraday-session.cancelled', subject, details: { reason } }, to);
  await notify(command.transaction, {
    to,
    at: command.now,
    kind: 'intraday-session-cancelled',
    title: `Cancelled: ${subject}`,
    text: `${reason} No request of this session stands, in either direction.`,
  });
}

import { isLate } from '../../shared/auction/bid-rules';
import { timeLabel } from '../../shared/calendar/market-time';
import { isMatch } from '../../shared/intraday/allocation';
import { amountsText } from '../../shared/intraday/wording';
import { startOf } from '../../shared/rights/hours';
import { counted } from '../../shared/wording';
import { notify } from '../notices/notify';
import { officesOf } from '../participants/store';
import type { IntradaySchedule } from '../platform/prisma-client/client';
import { endRequests, heldInHour, rightsOf } from './capacity';
import { everyoneOn, record, type SessionCommand, sessionTitle } from './command';
import { cancel, enterStage, requestsIn } from './session';

const hasMw = ({ mw }: IntradaySchedule): boolean => mw.some((amount) => amount > 0);

async function judgeSchedules(command: SessionCommand): Promise<IntradaySchedule[]> {
  const { transaction, session } = command;
  const rights = await rightsOf(command, await requestsIn(command, 'conditional'));
  const judged: IntradaySchedule[] = [];
  const due = await transaction.intradaySchedule.findMany({
    where: { sessionId: session.id },
    orderBy: { direction: 'asc' },
  });
  for (const { id, companyId, direction, mw, acceptedMw } of due) {
    const own = rights.filter((right) => right.holderId === companyId && right.direction === direction);
    const held = acceptedMw.map((_, index) => heldInHour(own, index));
    const fault = mw.length === 0 ? 'missing' : 'wrong';
    const status = isMatch(mw, acceptedMw, held) ? 'matched' : fault;
    judged.push(await transaction.intradaySchedule.update({ where: { id }, data: { status } }));
  }
  return judged;
}

/** Art. 6.6.3 n of cz-at refuses a company's whole session, so its other direction goes too. */
async function refuse(command: SessionCommand, companyId: string, faulty: IntradaySchedule[]): Promise<void> {
  const { transaction, border, session, terms, now } = command;
  const reason = faulty
    .map(({ direction, status, mw }) =>
      status === 'missing'
        ? `No schedule came for ${direction}.`
        : `The schedule for ${direction} (${amountsText(mw)}) is not what was accepted.`,
    )
    .join(' ');
  const requests = (await requestsIn(command, 'conditional')).filter((it) => it.companyId === companyId);
  await endRequests(command, requests, 'refused', reason);
  const key = { borderId: border.id, companyId };
  const { faults } = await transaction.intradayStanding.upsert({
    where: { borderId_companyId: key },
    create: { ...key, faults: 1 },
    update: { faults: { increment: 1 } },
  });
  const { name } = await transaction.company.findUniqueOrThrow({ where: { id: companyId } });
  const deadline = session.times.repeatedMatchingAt;
  const remedy =
    faulty.some(hasMw) && !isLate(now, deadline)
      ? ` The wrong schedule must be withdrawn before ${timeLabel(deadline)}, or the whole session is cancelled.`
      : '';
  const subject = sessionTitle(command);
  const told = { at: now, kind: 'intraday-refused', title: `Refused in the matching: ${subject}` };
  const text = `${reason} All requests of ${name} in this session are refused.${remedy}`;
  const count = `It now has ${counted(faults, 'fault')}. With ${terms.faultsToExclude} and a warning, it may be excluded from intraday.`;
  const partners = faulty.map(({ counterpartId }) => counterpartId).filter((id) => id !== companyId);
  await notify(
    transaction,
    { ...told, to: [companyId, ...officesOf(border)], text: `${text} ${count}` },
    { ...told, to: partners, text },
  );
  const details = { reason, faults };
  await record(
    command,
    { action: 'intraday-schedule.refused', subject, concernedId: companyId, details },
    [],
  );
}

export async function match(command: SessionCommand): Promise<void> {
  const { transaction, session, now } = command;
  const schedules = await judgeSchedules(command);
  const faulty = schedules.filter(({ status }) => status !== 'matched');
  for (const id of new Set(faulty.map(({ companyId }) => companyId))) {
    await refuse(
      command,
      id,
      faulty.filter(({ companyId }) => companyId === id),
    );
  }
  const matched = await requestsIn(command, 'conditional');
  await transaction.intradayRequest.updateMany({
    where: { sessionId: session.id, status: 'conditional' },
    data: { status: 'accepted' },
  });
  // After an interruption, nobody had the chance to withdraw a wrong schedule.
  const isRepeated = faulty.some(hasMw) && !isLate(now, session.times.repeatedMatchingAt);
  await enterStage(command, isRepeated ? 'matched' : 'finished');
  const subject = sessionTitle(command);
  await notify(transaction, {
    to: matched.map(({ companyId }) => companyId),
    at: now,
    kind: 'intraday-matched',
    title: `Matched: ${subject}`,
    text: isRepeated
      ? `Your schedule matches, but another does not. The matching is repeated on ${timeLabel(session.times.repeatedMatchingAt)}, and a mismatch then cancels the session.`
      : 'Your schedule matches. The capacity is yours, and counts as nominated.',
  });
  const details = { schedules: schedules.length, missingOrWrong: faulty.length };
  await record(command, { action: 'intraday-session.matched', subject, details }, await everyoneOn(command));
}

/** Nothing is accepted any more for a refused company, so a wrong schedule that still stands is a new mismatch. */
export async function matchAgain(command: SessionCommand): Promise<void> {
  const { transaction, session, now } = command;
  const wrong = await transaction.intradaySchedule.findMany({
    where: { sessionId: session.id, status: 'wrong' },
  });
  // After an interruption, the others' power may already be flowing.
  if (wrong.some(hasMw) && !isLate(now, startOf(session.span.from))) {
    return cancel(command, 'A schedule still did not match in the repeated matching');
  }
  await enterStage(command, 'finished');
  const subject = sessionTitle(command);
  await notify(transaction, {
    to: (await requestsIn(command, 'accepted')).map(({ companyId }) => companyId),
    at: now,
    kind: 'intraday-matched',
    title: `The session stands: ${subject}`,
    text: 'The repeated matching is over. The capacity is yours, and counts as nominated.',
  });
  await record(command, { action: 'intraday-session.matched-again', subject }, await everyoneOn(command));
}

import { at } from '../../shared/at';
import { isLate } from '../../shared/auction/bid-rules';
import { timeLabel } from '../../shared/calendar/market-time';
import { serveInTurn } from '../../shared/intraday/allocation';
import { amountsText } from '../../shared/intraday/wording';
import { spanOfDay } from '../../shared/rights/hours';
import { shortfallText } from '../../shared/rights/ledger';
import { sumHourly, toRuns } from '../../shared/rights/runs';
import { directionsOf } from '../../shared/rulebooks/border';
import { type NewNotice, notify } from '../notices/notify';
import type { IntradayRequest } from '../platform/prisma-client/client';
import { freeIntraday, grant } from './capacity';
import { everyoneOn, record, type SessionCommand, sessionTitle } from './command';
import { counterpartIdOf, reasonBarredFromIntraday } from './eligibility';
import { cancel, enterStage, requestsIn } from './session';

/** One company's requests in one direction, and what a step made of them. */
interface Verdict {
  direction: string;
  companyId: string;
  passed: IntradayRequest[];
  /** A sentence for each of the others. */
  rejections: string[];
}

/** Holds a direction's requests against what is free now, in order of receipt, and rejects those that fail. */
async function siftDirection(
  command: SessionCommand,
  direction: string,
  requests: readonly IntradayRequest[],
  shortfallCause: string,
): Promise<Verdict[]> {
  const { transaction, session, now } = command;
  const companyIds = [...new Set(requests.map(({ companyId }) => companyId))];
  const barred = new Map<string, string | null>();
  for (const companyId of companyIds) {
    barred.set(
      companyId,
      await reasonBarredFromIntraday(command, { companyId, direction, day: session.day }),
    );
  }
  const eligible = requests.filter(({ companyId }) => !barred.get(companyId));
  const free = (await freeIntraday(transaction, direction, session.day, now)) ?? [];
  const shortfalls = serveInTurn(
    session.span.from,
    free.slice(session.span.from - spanOfDay(session.day).from),
    eligible.map(({ mw }) => mw),
  );
  const verdicts = companyIds.map((companyId): Verdict => ({
    direction,
    companyId,
    passed: [],
    rejections: [],
  }));
  for (const request of requests) {
    const verdict = at(verdicts, companyIds.indexOf(request.companyId));
    const shortfall = shortfalls[eligible.indexOf(request)];
    const why = shortfall ? shortfallCause + shortfallText(shortfall) : barred.get(request.companyId);
    if (why) {
      const data = { status: 'rejected', reason: `${why}.` } as const;
      await transaction.intradayRequest.update({ where: { id: request.id }, data });
      verdict.rejections.push(`Rejected: ${amountsText(request.mw)}. ${data.reason}`);
    } else verdict.passed.push(request);
  }
  return verdicts;
}

async function sift(
  command: SessionCommand,
  status: 'received' | 'preliminary',
  shortfallCause = '',
): Promise<Verdict[]> {
  const requests = await requestsIn(command, status);
  const verdicts: Verdict[] = [];
  for (const direction of directionsOf(command.border.id)) {
    const own = requests.filter((request) => request.direction === direction);
    if (own.length > 0) verdicts.push(...(await siftDirection(command, direction, own, shortfallCause)));
  }
  return verdicts;
}

async function conclude(
  command: SessionCommand,
  stage: 'assessed' | 'accepted',
  verdicts: readonly Verdict[],
  words: { step: string; passed: string; next: string },
): Promise<void> {
  await enterStage(command, stage);
  await notify(
    command.transaction,
    ...verdicts.map(({ direction, companyId, passed, rejections }): NewNotice => {
      const accepted = passed.map(({ mw }) => `${words.passed}: ${amountsText(mw)}.`);
      return {
        to: [companyId],
        at: command.now,
        kind: `intraday-${stage === 'assessed' ? 'assessment' : 'acceptance'}`,
        title: `${words.step}: ${sessionTitle(command, direction)}`,
        text: [...accepted, ...rejections, ...(passed.length > 0 ? [words.next] : [])].join(' '),
      };
    }),
  );
  const details = {
    accepted: verdicts.flatMap(({ passed }) => passed).length,
    rejected: verdicts.flatMap(({ rejections }) => rejections).length,
  };
  const entry = { action: `intraday-session.${stage}`, subject: sessionTitle(command), details } as const;
  await record(command, entry, await everyoneOn(command));
}

/** Art. 6.6.7 of cz-at: an interrupted procedure is not held. No schedule could follow in time. */
async function cancelIfOverdue(command: SessionCommand): Promise<boolean> {
  if (!isLate(command.now, command.session.times.matchingAt)) return false;
  await cancel(
    command,
    'The session was interrupted: its schedules fell due before its requests were accepted',
  );
  return true;
}

export async function assess(command: SessionCommand): Promise<void> {
  if (await cancelIfOverdue(command)) return;
  const verdicts = await sift(command, 'received');
  await command.transaction.intradayRequest.updateMany({
    where: { sessionId: command.session.id, status: 'received' },
    data: { status: 'preliminary' },
  });
  await conclude(command, 'assessed', verdicts, {
    step: 'Preliminary assessment',
    passed: 'Accepted for now',
    next: `Final acceptance is on ${timeLabel(command.session.times.acceptanceAt)}.`,
  });
}

async function callForSchedule(
  command: SessionCommand,
  { direction, companyId, passed }: Verdict,
): Promise<void> {
  const { transaction, session, now } = command;
  const counterpartId = await counterpartIdOf(transaction, { companyId, direction, day: session.day });
  const profiles = passed.map(({ firstHour, mw }) => toRuns(firstHour, mw));
  await transaction.intradaySchedule.create({
    data: {
      sessionId: session.id,
      direction,
      companyId,
      counterpartId,
      firstHour: session.span.from,
      acceptedMw: [...sumHourly(session.span, profiles)],
      mw: [],
      status: 'due',
    },
  });
  if (counterpartId === companyId) return;
  const { name } = await transaction.company.findUniqueOrThrow({ where: { id: companyId } });
  await notify(transaction, {
    to: [counterpartId],
    at: now,
    kind: 'intraday-schedule-due',
    title: `Schedule due: ${sessionTitle(command, direction)}`,
    text: `${name} has been given capacity. As its counterpart, agree the MW with it, and send the schedule under Intraday before ${timeLabel(session.times.matchingAt)}.`,
  });
}

/** The requests are sifted again, since a curtailment or an exclusion may have come in between. */
export async function accept(command: SessionCommand): Promise<void> {
  if (await cancelIfOverdue(command)) return;
  const verdicts = await sift(command, 'preliminary', 'The capacity has fallen since the assessment. ');
  const granted = verdicts.flatMap(({ passed }) => passed).sort((a, b) => Number(a.rank - b.rank));
  await grant(command, granted, 'conditional');
  for (const verdict of verdicts) if (verdict.passed.length > 0) await callForSchedule(command, verdict);
  await conclude(command, 'accepted', verdicts, {
    step: 'Final acceptance',
    passed: 'Accepted',
    next: `This holds only if a schedule with the total of each hour is sent before ${timeLabel(command.session.times.matchingAt)}: by your 1:1 partner, or by you if you have none.`,
  });
}

import type { User } from '../../shared/api/accounts';
import { at } from '../../shared/at';
import { directionLabel } from '../../shared/auction/title';
import { dayLabel } from '../../shared/calendar/market-time';
import { REASONS } from '../../shared/entsoe/codes';
import { readSent, requireInOrder } from '../../shared/entsoe/read-document';
import { type Flow, readSchedule, type Schedule } from '../../shared/entsoe/read-schedule';
import { Rejection } from '../../shared/entsoe/rejection';
import { quoted } from '../../shared/formats/cell';
import { sumMw, withThousands } from '../../shared/units/quantities';
import { requireTrader } from '../access/roles';
import { nominationDay } from '../nominations/day';
import { takeNomination } from '../nominations/nominate';
import { requireRules } from '../nominations/rules';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Acknowledged } from '../platform/http/mount';
import { lockRights } from '../rights/ledger';
import { ACCEPTED, acknowledge, rejectionFor, requireReceiver, type SentDocument } from './acknowledge';
import { directionBetween } from './areas';
import { revisionConflict } from './revisions';

type DirectedFlow = Flow & { readonly direction: string };

/** Each flow with its direction. All must cross one border, and either of its TSOs may be addressed. */
async function directed(
  queries: Queries,
  document: SentDocument,
  { flows }: Schedule,
): Promise<DirectedFlow[]> {
  const borders = await queries.border.findMany({
    include: { office: true, partner: true },
    orderBy: { id: 'asc' },
  });
  const first = at(flows, 0);
  const border = borders.find((candidate) => directionBetween(candidate, first));
  if (!border)
    throw new Rejection(
      REASONS.area,
      `No border here leads from ${quoted(first.outArea)} to ${quoted(first.inArea)}. Check out_Domain and in_Domain`,
    );
  requireReceiver(document, border.partner ? [border.office, border.partner] : [border.office]);
  return flows.map((flow) => {
    const direction = directionBetween(border, flow);
    if (direction) return { ...flow, direction };
    throw new Rejection(
      REASONS.area,
      `Not every series crosses ${border.id}. Send one schedule for each border`,
    );
  });
}

/** Refuses an old revision, and one that drops a series. It tells whether this very revision was taken before. */
async function recordRevision(
  transaction: Queries,
  holderId: string,
  { id: documentId, revision }: SentDocument,
  covers: string[],
): Promise<boolean> {
  const latest = await transaction.scheduleRevision.findFirst({
    where: { holderId, documentId },
    orderBy: { revision: 'desc' },
  });
  if (latest && revision < latest.revision)
    throw revisionConflict(`Revision ${latest.revision} has been taken already`, latest.revision);
  const dropped = latest?.covers.find((nomination) => !covers.includes(nomination));
  if (dropped)
    throw new Rejection(
      REASONS.seriesMissing,
      `An earlier revision nominated ${dropped}. Keep that series, with 0 MW to withdraw it, or use a new mRID`,
    );
  const { count } = await transaction.scheduleRevision.createMany({
    data: { holderId, documentId, revision, covers },
    skipDuplicates: true,
  });
  return count === 0;
}

/** Nominates both directions in one transaction. It returns a sentence on what then stands. */
async function nominateAll(
  { databases, clock }: Context,
  user: User,
  document: SentDocument,
): Promise<string> {
  const schedule = readSchedule(document, user.company.eic);
  const { day } = schedule;
  const flows = await directed(databases.general, document, schedule);
  const covers = flows.flatMap(({ direction, mwByKind }) =>
    [...mwByKind.keys()].map((kind) => `${kind} rights ${direction} for ${day.toString()}`),
  );
  return databases.general.$transaction(async (transaction) => {
    await lockRights(transaction, at(flows, 0).direction);
    const now = await clock.now(transaction);
    const isRepeat = await recordRevision(transaction, user.company.id, document, covers);
    const taken: string[] = [];
    for (const { direction, counterpartEic, mwByKind } of flows) {
      const before = await nominationDay(
        transaction,
        { rules: await requireRules(transaction, direction), direction, day },
        user.company,
      );
      const schedules = [...mwByKind].map(([kind, mw]) => {
        const standing = before.schedules.find((own) => own.kind === kind)?.standing;
        const isSame = standing
          ? standing.mw.join() === mw.join() && standing.counterpart.eic === counterpartEic
          : sumMw(mw) === 0;
        if (isRepeat && !isSame)
          throw revisionConflict(
            `Revision ${document.revision} has been taken already, and what stands now differs from this`,
            document.revision,
          );
        taken.push(`${directionLabel(direction)} ${kind}, ${withThousands(sumMw(mw))} MWh`);
        return { kind, mw, baseVersion: standing?.version ?? 0 };
      });
      if (!isRepeat)
        await takeNomination(
          transaction,
          { user, now },
          { direction, day: day.toString(), counterpartEic, schedules },
        );
    }
    return `Nominated for ${dayLabel(day)}: ${taken.join('; ')}.`;
  });
}

export async function takeSchedule(context: Context, user: User, body: Uint8Array): Promise<Acknowledged> {
  const { general } = context.databases;
  requireTrader(user);
  const document = readSent(body, 'schedule');
  const answer = { user, document, now: await context.clock.now(general) };
  try {
    requireInOrder(document, user.company.eic);
    return await acknowledge(
      general,
      { ...answer, text: await nominateAll(context, user, document) },
      ACCEPTED,
    );
  } catch (error) {
    const text = 'Nothing of this schedule was taken. What stood before still stands.';
    return acknowledge(general, { ...answer, text }, rejectionFor(error));
  }
}

import type { User } from '../../shared/api/accounts';
import type { CalendarEntries, CalendarOutcomes } from '../../shared/api/calendar';
import { changesText, SETTING_LABELS, settingText } from '../../shared/timetable/labels';
import { requireOperatorOn } from '../access/borders';
import { requireOperator } from '../access/roles';
import type { StoredAuction } from '../auctions/auction';
import { lockGate } from '../auctions/gate';
import { about, audit } from '../audit/audit';
import { findBorder, lockBorder } from '../borders/border';
import { tellEveryone } from '../events/events';
import { findSetTimes } from '../nominations/rules';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import type { Clock } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { invalidRequest, Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';
import { announce, isoDates } from './announce';
import { planCalendar, type Step } from './plan';
import { savedIn, timetabledIn } from './year';

interface Request extends CalendarEntries {
  readonly user: User;
  readonly border: Border;
}

/** It refuses with every fault of every row, each named like `rows[3].closesAt`. */
async function plan(
  queries: Queries,
  clock: Clock,
  { user, border, year, rows }: Request,
): Promise<{ steps: Step[]; now: number }> {
  const officeId = requireOperatorOn(user, border);
  const timetabled = timetabledIn(border, year);
  const saved = await savedIn(queries, border, year);
  const setTimes = await findSetTimes(queries, border);
  const now = await clock.now(queries);
  const plans = planCalendar(rows, { border, officeId, year, timetabled, saved, setTimes, now });
  const faults = plans.flatMap((row, index) =>
    Array.isArray(row) ? row.map((fault) => ({ ...fault, field: `rows[${index}].${fault.field}` })) : [],
  );
  if (faults[0]) {
    const { code, message, extensions } = invalidRequest(
      faults.map(({ field, message }) => ({ field, message })),
    );
    throw new Refusal(faults[0].code ?? code, `Nothing was saved. ${message}`, extensions);
  }
  return { steps: plans.flatMap((row) => (Array.isArray(row) ? [] : row)), now };
}

const withOutcome = (
  steps: readonly Step[],
  wanted: Step['outcome'],
): (Step & { auction: StoredAuction })[] =>
  steps.flatMap(({ auction, ...step }) => (auction && step.outcome === wanted ? { ...step, auction } : []));

/** Only an auction that is about to change is locked, so no bid elsewhere waits. Under its lock it is read again. */
async function planUnderLocks(transaction: Queries, clock: Clock, request: Request): ReturnType<typeof plan> {
  for (const locked = new Set<string>(); ;) {
    const planned = await plan(transaction, clock, request);
    const ids = withOutcome(planned.steps, 'changed').map(({ auctionId }) => auctionId);
    const unlocked = ids.filter((id) => !locked.has(id)).sort();
    if (unlocked.length === 0) return planned;
    for (const id of unlocked) {
      await lockGate(transaction, 'exclusive', id);
      locked.add(id);
    }
  }
}

async function change(
  transaction: Queries,
  { user, border }: Request,
  steps: readonly Step[],
  at: number,
): Promise<void> {
  const changed = withOutcome(steps, 'changed');
  if (changed.length === 0) return;
  for (const { auction, changes } of changed) {
    const { id, needsApproval, terms } = auction;
    const isOfferAlerted = changes.some(({ field }) => field === 'offerDueAt') ? false : undefined;
    const data = { ...isoDates(auction), isOfferAlerted, needsApproval, terms };
    await transaction.auction.update({ where: { id }, data });
    const details = Object.fromEntries(
      changes.map(({ field, from, to }) => [
        SETTING_LABELS[field].toLowerCase(),
        `${settingText(to)} (was ${settingText(from)})`,
      ]),
    );
    await audit(transaction, { at, by: user, action: 'auction.rescheduled', ...about(auction), details });
    await tellEveryone(transaction, { type: 'auction.changed', auctionId: id });
  }
  await notify(transaction, {
    to: await participantsOn(transaction, border.id),
    at,
    kind: 'calendar-changed',
    title: `The calendar of ${border.id} has changed`,
    text: changed.map((step) => `${step.auctionId}. ${changesText(step)}`).join('\n'),
    auctionId: changed.length === 1 ? changed[0]?.auctionId : undefined,
  });
}

export async function checkCalendar(
  { databases: { general }, clock }: Context,
  user: User,
  borderId: string,
  entries: CalendarEntries,
): Promise<CalendarOutcomes> {
  requireOperator(user);
  const { steps } = await plan(general, clock, {
    ...entries,
    user,
    border: await findBorder(general, borderId),
  });
  return { rows: steps };
}

export function saveCalendar(
  { databases, clock }: Context,
  user: User,
  borderId: string,
  entries: CalendarEntries,
): Promise<CalendarOutcomes> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const request = { ...entries, user, border: await lockBorder(transaction, borderId) };
    const { steps, now } = await planUnderLocks(transaction, clock, request);
    const auctions = withOutcome(steps, 'announced').map(({ auction }) => auction);
    if ((await announce(transaction, auctions, { at: now, by: user })) < auctions.length) {
      throw new Refusal(
        'already-exists',
        'Nothing was saved, as one of these auctions was created by hand just now. Check the calendar again.',
      );
    }
    await change(transaction, request, steps, now);
    return { rows: steps };
  });
}

import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { NewTransfer } from '../../shared/api/secondary';
import { at } from '../../shared/at';
import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { hourAt, hourLabel, spanOf, startOf } from '../../shared/rights/hours';
import { type Shortfall, shortfallRemedy, shortfallText } from '../../shared/rights/ledger';
import { extentOf, negated, type Run, toRuns } from '../../shared/rights/runs';
import { deadlineOf } from '../../shared/secondary/deadlines';
import { requireTrader } from '../access/roles';
import { isAdmitted, requireAdmitted, requireSide } from '../access/secondary';
import { companiesById } from '../companies/names';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Transfer } from '../platform/prisma-client/client';
import { book, openRights, runsOf } from '../rights/ledger';
import { Holdings } from './holdings';
import { recheckPending } from './pending';
import {
  findSource,
  lockMarket,
  productHours,
  requireInTime,
  requirePaid,
  requireSameRequest,
  requireWithin,
  type Source,
} from './source';
import { findTransfer } from './transfer-listing';
import { endTransfer, recordTransfer, type Step } from './transfer-steps';

function wantedRuns(source: Source, { days, hours }: NewTransfer): Run[] {
  if (days && !hours) {
    if (days.last < days.first) throw new InputError('days.last', 'It is before the first day. Swap the two');
    const dayAfter = Temporal.PlainDate.from(days.last).add({ days: 1 });
    const span = spanOf({ firstDay: Temporal.PlainDate.from(days.first), dayAfter });
    requireWithin(source, span, 'days');
    return productHours(source, span, days.mw, 'days');
  }
  if (days || !hours) throw new InputError('days', 'Send either days or hours');
  const from = Date.parse(hours.from);
  if (startOf(hourAt(from)) !== from) throw new InputError('hours.from', 'Begin on a full hour');
  const runs = toRuns(hourAt(from), hours.mw);
  if (runs.length === 0) throw new InputError('hours.mw', 'Every hour has 0 MW. Transfer at least 1 MW');
  requireWithin(source, extentOf(runs), 'hours');
  return runs;
}

async function shortfallOf(
  queries: Queries,
  { right }: Source,
  runs: readonly Run[],
): Promise<Shortfall | null> {
  const holdings = await Holdings.load(queries, right.direction, extentOf(runs), [right.holderId]);
  return holdings.shortfall(right.id, runs);
}

/** Moves the MW into a new right, which inherits all else. */
async function takeEffect(step: Step, { right, title }: Source, transfer: Transfer): Promise<Transfer> {
  const { transaction, now } = step;
  const { id: sourceId, rank: _rank, ...facts } = right;
  const { id: causeId, transferorId, transfereeId, direction } = transfer;
  const runs = runsOf(transfer);
  const company = await companiesById(transaction, [transferorId, transfereeId]);
  const newRightId = at(await openRights(transaction, [{ ...facts, holderId: transfereeId, sourceId }]), 0);
  await book(transaction, now, [
    {
      rightId: sourceId,
      kind: 'transfer',
      causeId,
      runs: negated(runs),
      note: `To ${company(transfereeId).name}`,
    },
    { rightId: newRightId, kind: 'transfer', causeId, runs, note: `From ${company(transferorId).name}` },
  ]);
  const accepted = await endTransfer(step, transfer, { status: 'accepted', newRightId });
  const why = `Another transfer has taken MW from ${title}`;
  await recheckPending(transaction, { direction, span: extentOf(runs), at: now, why }, [transferorId]);
  return accepted;
}

export function offerTransfer(
  { databases, clock }: Context,
  user: User,
  input: NewTransfer,
): Promise<Transfer> {
  const transferorId = requireTrader(user);
  const { idempotencyKey } = input;
  const [rightId, transfereeId] = [input.rightId.toLowerCase(), input.transfereeId.toLowerCase()];
  return databases.general.$transaction(async (transaction) => {
    const { auction } = await findSource(transaction, rightId, transferorId);
    await lock(transaction, 'exclusive', `transfer ${transferorId} ${idempotencyKey}`);
    await lockMarket(transaction, auction);
    const source = await findSource(transaction, rightId, transferorId);
    const runs = wantedRuns(source, input);
    const first = await transaction.transfer.findFirst({ where: { transferorId, idempotencyKey } });
    if (first) {
      requireSameRequest([first.rightId, first.transfereeId, first.runs], [rightId, transfereeId, runs]);
      return first;
    }

    const { borderId, direction } = auction;
    const { cutoff, needsAcceptance } = source.terms.transfer;
    const now = await clock.now(transaction);
    await requireAdmitted(transaction, user, borderId);
    if (transfereeId === transferorId || !(await isAdmitted(transaction, transfereeId, borderId))) {
      const rule = `A right can go only to another company that is admitted to ${borderId}.`;
      throw new Refusal('condition-not-met', rule);
    }
    const { from, to } = extentOf(runs);
    const deadline = deadlineOf(source.rulebook, cutoff, marketDay(startOf(from)));
    requireInTime(now, deadline, 'A transfer must be made', cutoff);
    requirePaid(source, runs, 'transferred');
    const shortfall = await shortfallOf(transaction, source, runs);
    if (shortfall)
      throw new Refusal('not-enough-capacity', `${shortfallText(shortfall)}. ${shortfallRemedy(shortfall)}.`);

    const transfer = await transaction.transfer.create({
      data: {
        ...{ borderId, direction, rightId, transferorId, transfereeId, idempotencyKey },
        ...{ firstHour: from, endHour: to, runs },
        status: 'pending',
        offeredAt: new Date(now),
        deadline: new Date(deadline),
      },
    });
    const step = { transaction, now, by: user };
    if (!needsAcceptance) return takeEffect(step, source, transfer);
    await recordTransfer(step, transfer);
    return transfer;
  });
}

/** The transferee learns that it fails, but not what the transferor holds. */
async function accept(step: Step, user: User, source: Source, transfer: Transfer): Promise<Transfer> {
  const { transaction } = step;
  await requireAdmitted(transaction, user, transfer.borderId);
  if (!(await isAdmitted(transaction, transfer.transferorId, transfer.borderId))) {
    throw new Refusal('condition-not-met', 'The company that offered this may no longer transfer rights.');
  }
  requirePaid(source, runsOf(transfer), 'transferred');
  const shortfall = await shortfallOf(transaction, source, runsOf(transfer));
  if (!shortfall) return takeEffect(step, source, transfer);
  throw new Refusal(
    'not-enough-capacity',
    `The company that offered this no longer has the MW free in ${hourLabel(shortfall.hour)}. Ask it for a new offer.`,
  );
}

/** The same answer given twice changes nothing more. */
export function answerTransfer(
  { databases, clock }: Context,
  user: User,
  id: string,
  status: 'accepted' | 'declined' | 'withdrawn',
): Promise<Transfer> {
  requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    const found = await findTransfer(transaction, user, id);
    requireSide(user, found, status === 'withdrawn' ? 'transferor' : 'transferee');
    await lockMarket(transaction, found);
    const transfer = await findTransfer(transaction, user, id);
    if (transfer.status === status) return transfer;
    if (transfer.endedAt && transfer.status !== 'lapsed') {
      const since = timeLabel(transfer.endedAt.getTime());
      const rule = `Only a pending transfer can be ${status}, and this one has been ${transfer.status} since ${since}.`;
      throw new Refusal('wrong-status', rule);
    }
    const source = await findSource(transaction, transfer.rightId, transfer.transferorId);
    const step = { transaction, now: await clock.now(transaction), by: user };
    const now = Math.max(step.now, transfer.endedAt?.getTime() ?? 0);
    requireInTime(
      now,
      transfer.deadline.getTime(),
      `A transfer can be ${status} only`,
      source.terms.transfer.cutoff,
    );
    return status === 'accepted'
      ? accept(step, user, source, transfer)
      : endTransfer(step, transfer, { status });
  });
}

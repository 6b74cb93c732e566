import { isDeepStrictEqual } from 'node:util';
import type { User } from '../../shared/api/accounts';
import type { NewResale } from '../../shared/api/secondary';
import { at } from '../../shared/at';
import { specify } from '../../shared/auction/specification';
import { type Delivery, readDelivery } from '../../shared/calendar/delivery';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { productRuns } from '../../shared/rights/award';
import { spanOf } from '../../shared/rights/hours';
import { shortfallRemedy, shortfallText } from '../../shared/rights/ledger';
import { type Run, toRuns } from '../../shared/rights/runs';
import { deadlineOf, type KeyDates, timetabledDates } from '../../shared/secondary/deadlines';
import { flatRuns } from '../../shared/secondary/profile';
import { resaleHorizons, type ResaleTerms } from '../../shared/secondary/terms';
import { requireTrader } from '../access/roles';
import { requireAdmitted } from '../access/secondary';
import { readAuction } from '../auctions/auction';
import { requireStatus } from '../auctions/command';
import { lockGate } from '../auctions/gate';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import type { Resale } from '../platform/prisma-client/client';
import { lockRights, overlapping, runsOf } from '../rights/ledger';
import { Holdings } from './holdings';
import { changeResale, recordResale, type Target } from './resale-steps';
import { latestRun } from './resold';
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

const PERIODS = {
  yearly: 'a year, like 2027',
  quarterly: 'a quarter, like 2027-Q2',
  monthly: 'a month, like 2027-03',
  daily: 'a day, like 2027-03-28',
};

function termsFor({ terms, rulebook, right }: Source, { horizon }: Delivery): ResaleTerms {
  const { resale } = terms;
  if (!resale) throw new Refusal('condition-not-met', `These rules know no resale: ${rulebook.title}.`);
  const [own, open] = [resale[horizon], resaleHorizons(terms, right.class)];
  if (own && open.includes(horizon)) return own;
  if (open.length === 0)
    throw new Refusal(
      'condition-not-met',
      `No later auction takes a ${right.class} right under these rules.`,
    );
  if (own) {
    const rule = `A ${right.class} right can be resold only to a ${open.join(' or ')} auction.`;
    throw new Refusal('condition-not-met', rule);
  }
  throw new InputError(
    'delivery',
    `Name ${open
      .map((each) => PERIODS[each])
      .reverse()
      .join(', or ')}`,
  );
}

function wantedRuns(source: Source, delivery: Delivery, terms: ResaleTerms, mw: readonly number[]): Run[] {
  const span = spanOf(delivery);
  requireWithin(source, span, 'delivery');
  if (mw.every((each) => each === 0)) throw new InputError('mw', 'Resell at least 1 MW');
  if (mw.length === 1) return productHours(source, span, at(mw, 0), 'delivery');
  if (!terms.isByHour)
    throw new InputError('mw', `This resale keeps the ${source.auction.product} profile. Give one figure`);
  const hours = span.to - span.from;
  if (mw.length !== hours)
    throw new InputError('mw', `This day has ${hours} hours. Give one figure, or ${hours}`);
  return toRuns(span.from, mw);
}

/** Its auction's own dates once that is published; a rerun does not open resale again. */
async function datesOf(
  queries: Queries,
  { rulebook }: Source,
  target: Target,
  runs: readonly Run[],
  now: number,
): Promise<KeyDates | undefined> {
  const rows = await queries.auction.findMany({
    where: { ...target, state: { not: 'draft' } },
    orderBy: { run: 'asc' },
  });
  const [first, latest] = [rows[0], rows.at(-1)];
  const delivery = readDelivery(target.delivery);
  if (!first || !latest) return timetabledDates(rulebook, target.direction, delivery);
  const auction = readAuction(latest);
  requireStatus(auction, now, { statuses: ['announced', 'open'], rule: 'It takes no more resales' });
  const ownHours = (): Run[] => flatRuns(productRuns(specify(auction)), spanOf(delivery), at(runs, 0)[2]);
  if (delivery.horizon !== 'daily' && !isDeepStrictEqual(ownHours(), runs)) {
    const rule = 'A resale keeps its profile, and this auction has other peak hours than the right.';
    throw new Refusal('condition-not-met', rule);
  }
  return { offerDueAt: first.offerDueAt.getTime(), closesAt: first.closesAt.getTime() };
}

/** The holder's earlier resales will take effect too, so they count as gone. */
async function requireFree(
  queries: Queries,
  { right }: Source,
  delivery: Delivery,
  runs: Run[],
): Promise<void> {
  const { direction, holderId } = right;
  const span = spanOf(delivery);
  const holdings = await Holdings.load(queries, direction, span, [holderId]);
  const earlier = await queries.resale.findMany({
    where: { direction, holderId, status: 'pending', ...overlapping(span) },
  });
  for (const resale of earlier) holdings.take(resale.rightId, runsOf(resale));
  const shortfall = holdings.shortfall(right.id, runs);
  if (!shortfall) return;
  const counted = earlier.length > 0 ? ' Your pending resales count as gone.' : '';
  throw new Refusal(
    'not-enough-capacity',
    `${shortfallText(shortfall)}.${counted} ${shortfallRemedy(shortfall)}.`,
  );
}

export function resellRight({ databases, clock }: Context, user: User, input: NewResale): Promise<Resale> {
  const holderId = requireTrader(user);
  const { idempotencyKey } = input;
  const delivery = readDelivery(input.delivery);
  return databases.general.$transaction(async (transaction) => {
    const { auction } = await findSource(transaction, input.rightId, holderId);
    const { borderId, direction } = auction;
    const product = delivery.horizon === 'daily' ? 'base' : auction.product;
    const target = { direction, delivery: delivery.text, product };
    await lock(transaction, 'exclusive', `resale ${holderId} ${idempotencyKey}`);
    // So that a cancellation of that auction either finds this resale, or is found by it.
    const run = await latestRun(transaction, target);
    if (run) await lockGate(transaction, 'shared', run.id);
    await lockMarket(transaction, auction);
    const source = await findSource(transaction, input.rightId, holderId);
    const rightId = source.right.id;
    const terms = termsFor(source, delivery);
    const runs = wantedRuns(source, delivery, terms, input.mw);
    const first = await transaction.resale.findFirst({ where: { holderId, idempotencyKey } });
    if (first) {
      requireSameRequest([first.rightId, first.delivery, first.runs], [rightId, delivery.text, runs]);
      return first;
    }

    const now = await clock.now(transaction);
    await requireAdmitted(transaction, user, borderId);
    const dates = await datesOf(transaction, source, target, runs, now);
    const deadline = deadlineOf(source.rulebook, terms.cutoff, delivery.firstDay, dates);
    requireInTime(now, deadline, `A resale to a ${delivery.horizon} auction must be made`, terms.cutoff);
    if (terms.needsPayment) requirePaid(source, runs, 'resold');
    await requireFree(transaction, source, delivery, runs);

    const { from, to } = spanOf(delivery);
    const resale = await transaction.resale.create({
      data: {
        ...{ ...target, borderId, rightId, holderId, idempotencyKey },
        ...{ firstHour: from, endHour: to, runs },
        isHeldElsewhere: terms.isHeldElsewhere,
        status: 'pending',
        madeAt: new Date(now),
        deadline: new Date(deadline),
      },
    });
    await recordResale({ transaction, now, by: user }, resale);
    return resale;
  });
}

export function withdrawResale({ databases, clock }: Context, user: User, id: string): Promise<Resale> {
  const holderId = requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    const found = isUuid(id) && (await transaction.resale.findFirst({ where: { id, holderId } }));
    if (!found) throw new Refusal('not-found', 'Your company has no such resale. Check its id.');
    await lockRights(transaction, found.direction);
    const resale = await transaction.resale.findUniqueOrThrow({ where: { id } });
    if (resale.status === 'withdrawn') return resale;
    if (resale.status === 'void') throw new Refusal('wrong-status', 'This resale is already void.');
    const [now, deadline] = [await clock.now(transaction), resale.deadline.getTime()];
    if (resale.status !== 'pending' || now >= deadline) {
      const rule = `A resale can be withdrawn only until its deadline, which was on ${timeLabel(deadline)}.`;
      throw new Refusal('deadline-passed', rule);
    }
    return changeResale({ transaction, now, by: user }, resale, { status: 'withdrawn' });
  });
}

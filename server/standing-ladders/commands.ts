import { isDeepStrictEqual } from 'node:util';
import type { User } from '../../shared/api/accounts';
import type { NewStandingLadder, StandingEntry } from '../../shared/api/guards';
import { type ApiBid, apiBidCells, toApiBid } from '../../shared/api/ladders';
import { checkLadder } from '../../shared/auction/ladder';
import { specify } from '../../shared/auction/specification';
import { withinLimits } from '../../shared/guards/limits';
import { type AuctionKind, kindTitle } from '../../shared/guards/standing';
import { counted } from '../../shared/wording';
import { requireTrader } from '../access/roles';
import { findAuction, type StoredAuction } from '../auctions/auction';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { ceilingOf } from '../guards/limits';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { withId } from '../platform/ids';
import { lockStandingLadders, toEntry, TOPIC, WITH_ORIGIN } from './store';

/** Offer, admission and cover are left to the day on which it is placed. */
async function checkedBids(
  queries: Queries,
  companyId: string,
  auction: StoredAuction,
  sent: readonly ApiBid[],
): Promise<ApiBid[]> {
  const specification = specify({ ...auction, offerStatus: 'none' });
  const { bids, faults } = withinLimits(
    specification,
    checkLadder(specification, sent.map(apiBidCells)),
    await ceilingOf(queries, companyId, auction),
  );
  if (faults.length === 0) return bids.flatMap((bid) => (bid ? toApiBid(bid) : []));
  const detail = `The ladder has ${counted(faults.length, 'fault')}, so it was not saved. Mend it and save again.`;
  throw new Refusal('ladder-refused', detail, { faults: [...faults] });
}

/** The entry names no auction and no border, so no office can ever read it. */
async function record(
  transaction: Queries,
  { user, at, kind }: { user: User; at: number; kind: AuctionKind },
  what: 'set' | 'ended',
  effect: string,
): Promise<void> {
  const [subject, to] = [kindTitle(kind), [user.company.id]];
  await audit(transaction, { at, by: user, action: `standing-ladder.${what}`, subject });
  await notify(transaction, {
    to,
    at,
    kind: `standing-ladder-${what}`,
    title: `Standing ladder ${what}: ${subject}`,
    text: `${user.name} has ${what} it. ${effect}`,
    isSealed: true,
  });
  await tellCompanies(transaction, to, TOPIC);
}

export function setStandingLadder(
  { databases, clock }: Context,
  user: User,
  { sourceId, replaces, includesOpen, ...sent }: NewStandingLadder,
): Promise<StandingEntry> {
  const companyId = requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    await lockStandingLadders(transaction, companyId);
    const auction = await findAuction(transaction, sourceId, user);
    const { direction, horizon, product } = auction;
    const kind = { direction, horizon, product };
    const bids = await checkedBids(transaction, companyId, auction, sent.bids);
    const present = await transaction.standingLadder.findFirst({
      where: { companyId, ...kind },
      include: WITH_ORIGIN,
    });
    if (present && present.id !== replaces) {
      const isRepeat = present.setById === user.id && present.sourceId === auction.id;
      const reaches = !includesOpen || present.since.getTime() === 0;
      if (isRepeat && reaches && isDeepStrictEqual(present.bids, bids)) return toEntry(present);
      throw new Refusal(
        'already-exists',
        `${present.setBy.name} has set a standing ladder for ${kindTitle(kind)}. Look at it, then replace it.`,
      );
    }
    if (!present && replaces !== null)
      throw new Refusal(
        'not-found',
        'The standing ladder to replace has been ended. Save yours as a new one.',
      );

    const at = await clock.now(transaction);
    if (present) await transaction.standingLadder.delete({ where: { id: present.id } });
    if (includesOpen) {
      const open = { ...kind, state: 'published', closesAt: { gt: new Date(at) } } as const;
      await transaction.placement.deleteMany({
        where: { companyId, obstacle: { not: null }, auction: open },
      });
    }
    const row = await transaction.standingLadder.create({
      data: {
        companyId,
        ...kind,
        sourceId: auction.id,
        bids,
        bidCount: bids.length,
        setById: user.id,
        setAt: new Date(at),
        since: includesOpen ? new Date(0) : (present?.since ?? new Date(at)),
      },
      include: WITH_ORIGIN,
    });
    const effect = `The server submits its ${counted(bids.length, 'bid')} whenever such an auction opens.`;
    await record(transaction, { user, at, kind }, 'set', effect);
    return toEntry(row);
  });
}

export function noSuchLadder(): Refusal {
  return new Refusal('not-found', 'That standing ladder has been ended or replaced. Look at the list again.');
}

export function endStandingLadder({ databases, clock }: Context, user: User, id: string): Promise<undefined> {
  const companyId = requireTrader(user);
  return databases.general.$transaction(async (transaction) => {
    await lockStandingLadders(transaction, companyId);
    const row = await transaction.standingLadder.findFirst({
      where: { companyId, ...withId(id) },
      include: WITH_ORIGIN,
    });
    if (!row) throw noSuchLadder();
    await transaction.standingLadder.delete({ where: { id } });
    const change = { user, at: await clock.now(transaction), kind: toEntry(row) };
    await record(transaction, change, 'ended', 'Ladders that it has placed bind until they are withdrawn.');
    return undefined;
  });
}

import type { User } from '../../shared/api/accounts';
import { fromApiBid } from '../../shared/api/ladders';
import type { NewOffer } from '../../shared/api/procedure';
import { checkContestDeadline } from '../../shared/auction/dates';
import { maintenanceFaults, periodsFallenShort } from '../../shared/auction/offer';
import { type Specification, specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { capitalised, counted, mwSpan } from '../../shared/wording';
import { laddersInForce } from '../ladders/store';
import { notify } from '../notices/notify';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import { invalidRequest, Refusal } from '../platform/http/problem';
import { takeResalesIntoOffer } from '../secondary/resold';
import { statusAt, type StoredAuction } from './auction';
import { changeAuction, notifyParticipants } from './changes';
import { type Command, commandAuction, type Condition } from './command';
import { specifyRequest } from './new-auction';

const TAKES_OFFER: Condition = {
  statuses: ['draft', 'announced', 'open', 'held'],
  rule: 'An offer can be published only while the bids are sealed',
};

export function announceOffer(command: Command): Promise<void> {
  const { offerStatus, offeredMw, maintenance, closesAt } = command.auction;
  const reduced =
    maintenance.length > 0 ? `, and less in ${counted(maintenance.length, 'maintenance period')}` : '';
  return notifyParticipants(command, {
    kind: 'offer-published',
    headline: `${capitalised(offerStatus)} offer`,
    text: `${mwSpan(offeredMw)} are offered${reduced}. Gate: ${timeLabel(closesAt.getTime())}.`,
  });
}

/** Only the bidders learn of it: how many there are would tell the operator of sealed bids. */
async function warnBidders({ transaction, auction, now }: Command, after: Specification): Promise<void> {
  const before = specify(auction);
  const { bidWithinOffer, totalWithinOffer } = auction.terms;
  const effect = totalWithinOffer
    ? 'Bids that add up to more than the offer are all invalid.'
    : bidWithinOffer
      ? 'A bid above the offer is invalid.'
      : 'Your bids stand, but cannot all be served.';
  const notices = (await laddersInForce(transaction, auction.id)).flatMap(({ companyId, bids }) => {
    const hours = periodsFallenShort(before, after, bids.map(fromApiBid)).map((period) => period + 1);
    if (hours.length === 0) return [];
    const where = after.isHourly ? ` in ${hours.length > 1 ? 'hours' : 'hour'} ${hours.join(', ')}` : '';
    return {
      to: [companyId],
      at: now,
      auctionId: auction.id,
      kind: 'offer-below-bids',
      title: `The offer is below your bids: ${auctionTitle(auction)}`,
      text: `Your ladder asks for more than is now offered${where}. ${effect} Gate: ${timeLabel(auction.closesAt.getTime())}.`,
      isSealed: true,
    };
  });
  await notify(transaction, ...notices);
}

function checkedMaintenance(
  specification: Specification,
  { maintenance }: NewOffer,
): StoredAuction['maintenance'] {
  const periods = maintenance.map(({ from, to, offeredMw }) => ({
    from: Date.parse(from),
    to: Date.parse(to),
    offeredMw,
  }));
  const faults = maintenanceFaults(specification, periods);
  if (faults.length > 0) {
    throw invalidRequest(
      faults.map(({ index, field, message }) => ({ field: `maintenance[${index}].${field}`, message })),
    );
  }
  return periods
    .sort((first, second) => first.from - second.from)
    .map(({ from, to, offeredMw }) => ({ from: instantText(from), to: instantText(to), offeredMw }));
}

export function publishOffer(
  context: Context,
  user: User,
  auctionId: string,
  offer: NewOffer,
): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...TAKES_OFFER }, async (command) => {
    const { auction, now } = command;
    const specification = specifyRequest({
      ...auction,
      offeredMw: offer.offeredMw,
      offerStatus: offer.status,
    });
    const contestUntil = offer.contestUntil ? new Date(offer.contestUntil) : auction.contestUntil;
    checkContestDeadline(auction.resultsDueAt.getTime(), contestUntil.getTime());
    const data = {
      offerStatus: offer.status,
      offeredMw: [...specification.offeredMw],
      maintenance: checkedMaintenance(specification, offer),
      contestUntil,
    };
    // A request that is sent again must not notify everyone again.
    if (JSON.stringify({ ...auction, ...data }) === JSON.stringify(auction)) return auction;
    if (auction.offerStatus === 'final' && auction.state !== 'draft') {
      if (offer.status !== 'final')
        throw new InputError('status', 'The final offer is published. Only another final one can correct it');
      if (statusAt(auction, now) === 'held') {
        const gate = timeLabel(auction.closesAt.getTime(), 'second');
        throw new Refusal(
          'deadline-passed',
          `A final offer can be corrected only until the gate, which was on ${gate}. Extend the auction first.`,
        );
      }
    }
    const { bidWithinOffer, totalWithinOffer } = auction.terms;
    const isLower =
      auction.offerStatus === 'none' ||
      data.offeredMw.some((mw, period) => mw < (auction.offeredMw[period] ?? 0));
    if (isLower && (bidWithinOffer || totalWithinOffer) && statusAt(auction, now) === 'held') {
      const gate = timeLabel(auction.closesAt.getTime(), 'second');
      throw new Refusal(
        'deadline-passed',
        `Bids above this offer would be invalid, and nobody could amend them after the gate on ${gate}. Extend the auction first.`,
      );
    }
    const resoldMw = await takeResalesIntoOffer(command.transaction, auction);
    const details = {
      status: offer.status,
      offer: mwSpan(data.offeredMw),
      ...(resoldMw && { resold: mwSpan(resoldMw) }),
    };
    const changed = await changeAuction(command, { data, action: 'offer.published', details });
    if (auction.state === 'draft') return changed;
    await announceOffer({ ...command, auction: changed });
    await warnBidders(command, specification);
    return changed;
  });
}

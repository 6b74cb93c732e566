import type { User } from '../../shared/api/accounts';
import type { Postponement, Procedure } from '../../shared/api/procedure';
import { checkDates } from '../../shared/auction/dates';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import { asSentence } from '../../shared/wording';
import { notify } from '../notices/notify';
import { participantsOn, reasonsBarred } from '../participants/bidders';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { requireGatesResumed } from '../restore/holds';
import type { StoredAuction } from './auction';
import { changeAuction, notifyParticipants } from './changes';
import { closeAuctions } from './closing';
import { type Command, commandAuction, type Condition } from './command';
import { findCutOff, requireBeforeCutOff } from './cut-off';
import { storedDates } from './new-auction';

const IS_SEALED: Condition = {
  statuses: ['announced', 'open', 'held'],
  rule: 'An auction can be postponed only while its bids are sealed. After that, cancel it and run it again',
};

/** A guarantee may expire between the old gate and the new one. */
async function warnNewlyBarred(
  { transaction, auction, now }: Command,
  postponed: StoredAuction,
): Promise<void> {
  const admitted = await participantsOn(transaction, auction.borderId);
  const before = await reasonsBarred(transaction, auction, admitted, now);
  const notices = [...(await reasonsBarred(transaction, postponed, admitted, now))]
    .filter(([companyId]) => !before.has(companyId))
    .map(([companyId, reason]) => ({
      to: [companyId],
      at: now,
      auctionId: auction.id,
      kind: 'barred-by-postponement',
      title: `You cannot bid at the new gate: ${auctionTitle(auction)}`,
      text: `${reason}. Unless that is mended by the gate, any bids of yours are left out.`,
    }));
  await notify(transaction, ...notices);
}

/** It also extends an auction that is held, which then takes bids again. */
export function postponeAuction(
  context: Context,
  user: User,
  auctionId: string,
  { reason, ...input }: Postponement,
): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...IS_SEALED }, async (command) => {
    const { transaction, auction, now } = command;
    const [gate, closesAt] = [auction.closesAt.getTime(), Date.parse(input.closesAt)];
    if (closesAt <= gate)
      throw new InputError('closesAt', `The gate is on ${timeLabel(gate)}. Set it later than that`);
    const dates = {
      offerDueAt: auction.offerDueAt.getTime(),
      opensAt: auction.opensAt.getTime(),
      closesAt,
      resultsDueAt: auction.resultsDueAt.getTime() + closesAt - gate,
      contestUntil: auction.contestUntil.getTime() + closesAt - gate,
    };
    checkDates(dates, await findCutOff(transaction, auction), now);
    const postponed = await changeAuction(command, {
      data: { ...storedDates(dates), state: 'published', reason },
      action: 'auction.postponed',
      details: { from: timeLabel(gate), to: timeLabel(closesAt), reason },
    });
    await notifyParticipants(command, {
      kind: 'auction-postponed',
      headline: 'Postponed',
      text: `The gate is now on ${timeLabel(closesAt)}. Bids that are in stand, and can be changed until then. ${asSentence(reason)}`,
    });
    await warnNewlyBarred(command, postponed);
    return postponed;
  });
}

const BEFORE_GATE: Condition = {
  statuses: ['draft', 'announced', 'open'],
  rule: 'Holding and approval can be chosen only before the gate',
};

export function setProcedure(
  context: Context,
  user: User,
  auctionId: string,
  procedure: Procedure,
): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...BEFORE_GATE }, (command) => {
    const { holdsAtGate, needsApproval } = { ...command.auction, ...procedure };
    return changeAuction(command, {
      data: { holdsAtGate, needsApproval },
      action: 'auction.procedure-set',
      details: {
        'held at the gate': holdsAtGate ? 'yes' : 'no',
        'needs approval': needsApproval ? 'yes' : 'no',
      },
    });
  });
}

const IS_HELD: Condition = {
  statuses: ['held'],
  rule: 'Only an auction that is held at its gate is closed by hand',
};

export function closeHeldAuction(context: Context, user: User, auctionId: string): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...IS_HELD }, async (command) => {
    const { transaction, auction, now } = command;
    await requireBeforeCutOff(command);
    await requireGatesResumed(transaction, auction.officeId);
    if (auction.offerStatus !== 'final') {
      const due = timeLabel(auction.offerDueAt.getTime());
      throw new Refusal(
        'condition-not-met',
        `An auction clears only on a final offer, which was due on ${due}. Publish it first.`,
      );
    }
    await closeAuctions(transaction, [auction], now, user);
    return { ...auction, state: 'closed' };
  });
}

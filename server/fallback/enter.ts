import type { User } from '../../shared/api/accounts';
import type { EnteredForm, NewFallbackEntry } from '../../shared/api/fallback';
import { apiBidCells } from '../../shared/api/ladders';
import { checkForm, formDeadline, isFormLate } from '../../shared/auction/fallback';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { FallbackTerms } from '../../shared/rulebooks/terms';
import { counted } from '../../shared/wording';
import { type Command, commandAuction, type Condition } from '../auctions/command';
import { about, audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import { requireBidder } from '../participants/bidders';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { applyForm } from './apply-form';
import { ENTRY_FIELDS, presentEntry } from './entries';

const IS_SEALED: Condition = {
  statuses: ['open', 'held'],
  rule: 'A form can be entered only from the opening until the auction is closed. To gain time, hold it at its gate',
};

function requireTimely({ auction, now }: Command, terms: FallbackTerms, deliveredAt: number): void {
  const [opensAt, gate] = [auction.opensAt.getTime(), auction.closesAt.getTime()];
  if (deliveredAt > now)
    throw new InputError('deliveredAt', 'That is in the future. Give the time at which the form came');
  if (deliveredAt < opensAt) {
    throw new InputError(
      'deliveredAt',
      `Bidding opened on ${timeLabel(opensAt, 'second')}, and a form from before that does not count. Check the time`,
    );
  }
  if (!isFormLate(terms, deliveredAt, gate)) return;
  const lead = terms.minutesBeforeGate > 0 ? `at least ${terms.minutesBeforeGate} minutes before` : 'before';
  throw new Refusal(
    'deadline-passed',
    `A form must reach the office ${lead} the gate. The deadline was ${timeLabel(formDeadline(terms, gate), 'second')}.`,
  );
}

async function requireAllowed(command: Command, form: NewFallbackEntry): Promise<FallbackTerms> {
  const { transaction, auction } = command;
  const { companyId, channel } = form;
  const [terms, deliveredAt] = [auction.terms.fallback, new Date(form.deliveredAt)];
  if (!terms)
    throw new Refusal(
      'condition-not-met',
      `The rules of ${auction.id} take bids only online, from the participant.`,
    );
  if (!terms.channels.includes(channel)) {
    throw new InputError('channel', `The rules take a form only by ${terms.channels.join(' or ')}`);
  }
  if (terms.form === 'one-addition' && form.bids.length === 0)
    throw new InputError('bids', 'The form has no bids. Enter them');
  requireTimely(command, terms, deliveredAt.getTime());
  await requireBidder(transaction, auction, companyId, deliveredAt.getTime());
  const isOnlyOne = terms.form === 'one-addition';
  const earlier = await transaction.fallbackEntry.findFirst({
    where: { auctionId: auction.id, companyId, struckAt: null, ...(!isOnlyOne && { deliveredAt }) },
  });
  if (!earlier) return terms;
  const rule = isOnlyOne ? ' A participant may send only one form for an auction.' : '';
  throw new Refusal(
    'already-exists',
    `This company's form of ${timeLabel(earlier.deliveredAt.getTime(), 'second')} is already entered.${rule} If it was mistyped, strike it out first.`,
  );
}

export function enterFallback(
  context: Context,
  user: User,
  auctionId: string,
  form: NewFallbackEntry,
): Promise<EnteredForm> {
  return commandAuction(context, { user, auctionId, ...IS_SEALED }, async (command) => {
    const { transaction, auction, now } = command;
    const { companyId, channel } = form;
    const terms = await requireAllowed(command, form);
    const deliveredAt = Date.parse(form.deliveredAt);
    const { bids, faults } = checkForm(specify(auction), terms, form.bids.map(apiBidCells));
    const remarks = await applyForm(
      { ...command, signer: context.signer },
      {
        terms,
        companyId,
        deliveredAt,
        bids: bids.filter((bid) => bid !== null),
      },
    );
    const entry = await transaction.fallbackEntry.create({
      data: {
        auctionId,
        companyId,
        enteredById: user.id,
        channel,
        deliveredAt: new Date(deliveredAt),
        enteredAt: new Date(now),
        bids: form.bids,
      },
      select: ENTRY_FIELDS,
    });

    const [delivered, entered] = [timeLabel(deliveredAt, 'second'), timeLabel(now, 'second')];
    const details = { company: entry.company.name, channel, delivered };
    await audit(transaction, {
      at: now,
      by: user,
      action: 'fallback.entered',
      ...about(auction),
      concernedId: companyId,
      details,
    });
    await tellCompanies(transaction, [auction.officeId], 'fallback-entries');
    const notice = { to: [companyId], at: now, auctionId };
    const content =
      form.bids.length > 0 ? `with ${counted(form.bids.length, 'bid')}` : 'that withdraws your ladder';
    await notify(transaction, {
      ...notice,
      kind: 'form-entered',
      title: `Entered on your behalf: ${auctionTitle(auction)}`,
      text: `Your form ${content} reached the office on ${delivered}, by ${channel}. ${user.name} entered it on ${entered}. Check your ladder.`,
    });
    const leftOut = [
      ...faults.map(({ index, message }) => `Bid ${index + 1} is left out: ${message}.`),
      ...remarks,
    ];
    if (leftOut.length > 0) {
      const title = `Not all of your form counts: ${auctionTitle(auction)}`;
      await notify(transaction, {
        ...notice,
        kind: 'form-left-out',
        title,
        text: leftOut.join(' '),
        isSealed: true,
      });
    }
    return { ...presentEntry(entry), faults: [...faults] };
  });
}

import type { User } from '../../shared/api/accounts';
import { type ApiBid, apiBidCells } from '../../shared/api/ladders';
import { checkForm } from '../../shared/auction/fallback';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { asSentence } from '../../shared/wording';
import { commandAuction, type Condition } from '../auctions/command';
import { about, audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { applyForm, undoForm } from './apply-form';

const IS_SEALED: Condition = {
  statuses: ['open', 'held'],
  rule: 'An entry can be struck out only while the bids are sealed',
};

/** The ladder becomes what it would be without this entry. The form can then be entered again. */
export function strikeFallbackEntry(
  context: Context,
  user: User,
  { auctionId, entryId: id }: { auctionId: string; entryId: string },
  reason: string,
): Promise<undefined> {
  return commandAuction(context, { user, auctionId, ...IS_SEALED }, async (command) => {
    const { transaction, auction, now } = command;
    const terms = auction.terms.fallback;
    const standing = { auctionId, struckAt: null };
    const entry =
      isUuid(id) &&
      (await transaction.fallbackEntry.findFirst({ where: { id, ...standing }, include: { company: true } }));
    if (!entry || !terms)
      throw new Refusal('not-found', `${auctionId} has no such entry, or it is already struck out.`);
    const { companyId } = entry;
    await transaction.fallbackEntry.update({ where: { id }, data: { struckAt: new Date(now) } });
    const signing = { ...command, signer: context.signer };
    await undoForm(signing, { terms, companyId, deliveredAt: entry.deliveredAt.getTime() });
    const next = await transaction.fallbackEntry.findFirst({
      where: { ...standing, companyId },
      orderBy: { deliveredAt: 'desc' },
    });
    if (next) {
      const { bids } = checkForm(specify(auction), terms, (next.bids as ApiBid[]).map(apiBidCells));
      await applyForm(signing, {
        terms,
        companyId,
        deliveredAt: next.deliveredAt.getTime(),
        bids: bids.filter((bid) => bid !== null),
      });
    }

    const delivered = timeLabel(entry.deliveredAt.getTime(), 'second');
    const details = { company: entry.company.name, delivered, reason };
    await audit(transaction, {
      at: now,
      by: user,
      action: 'fallback.struck-out',
      ...about(auction),
      concernedId: companyId,
      details,
    });
    await tellCompanies(transaction, [auction.officeId], 'fallback-entries');
    await notify(transaction, {
      to: [companyId],
      at: now,
      auctionId,
      kind: 'form-struck-out',
      title: `An entry is struck out: ${auctionTitle(auction)}`,
      text: `${user.name} has taken back what was entered for your form of ${delivered}. ${asSentence(reason)} Check your ladder.`,
    });
    return undefined;
  });
}

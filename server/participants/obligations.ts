import { auctionTitle } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { euros } from '../../shared/wording';
import { readAuction } from '../auctions/auction';
import { loadAccount } from '../cover/account';
import { loadCommitments, unsettledOf } from '../cover/commitments';
import { biddersIn } from '../ladders/store';
import type { Command } from './command';
import { officesOf } from './store';

// Deregistration and readmission ask here, and nowhere else, what a company still holds and owes. The office
// reads the answers, so none may depend on a sealed bid: those are left out when their auction is closed.

/** What the company owes the border's TSOs, each as a phrase. */
export async function debtsOf({ transaction, company, admission, rulebook }: Command): Promise<string[]> {
  if (!rulebook.participation.bidCover) return [];
  const debts: string[] = [];
  for (const officeId of officesOf(admission.border)) {
    const key = { companyId: company.id, officeId };
    const { held } = await loadAccount(transaction, key);
    const unsettled = unsettledOf(held, await loadCommitments(transaction, key));
    if (unsettled.greaterThan(0)) debts.push(`${euros(unsettled)} for daily wins that are not settled`);
  }
  return debts;
}

/** The capacity that the company holds on the border, or may be about to win, each as a phrase. */
export async function rightsOf({ transaction, company, admission, now }: Command): Promise<string[]> {
  const { borderId } = admission;
  const rights: string[] = [];
  // These come first, so that an auction that is cleared meanwhile is found among the awards.
  for (const auction of await transaction.auction.findMany({ where: { borderId, state: 'closed' } })) {
    if (!(await biddersIn(transaction, auction.id)).includes(company.id)) continue;
    rights.push(`bids that await the result of ${auctionTitle(readAuction(auction))}`);
  }
  const awards = await transaction.award.findMany({
    where: {
      companyId: company.id,
      result: { auction: { borderId, state: 'cleared', delivery: { gte: String(marketDay(now).year) } } },
    },
    select: { allocatedMw: true, result: { select: { auction: true } } },
    orderBy: { auctionId: 'asc' },
  });
  for (const { allocatedMw, result } of awards) {
    const hasEnded = marketInstant(readDelivery(result.auction.delivery).dayAfter) <= now;
    if (hasEnded || allocatedMw.every((mw) => mw === 0)) continue;
    rights.push(`capacity from ${auctionTitle(readAuction(result.auction))}`);
  }
  return rights;
}

import { auctionTitle, directionLabel } from '../../shared/auction/title';
import { hourAt } from '../../shared/rights/hours';
import { sumHourly } from '../../shared/rights/runs';
import { directionsOf } from '../../shared/rulebooks/border';
import { euros } from '../../shared/wording';
import { readAuction } from '../auctions/auction';
import { loadAccount } from '../cover/account';
import { loadCommitments, unsettledOf } from '../cover/commitments';
import { biddersIn } from '../ladders/store';
import { runsOf } from '../rights/ledger';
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
  // These come first, so that an auction that is cleared meanwhile is found in the ledger.
  for (const auction of await transaction.auction.findMany({ where: { borderId, state: 'closed' } })) {
    if (!(await biddersIn(transaction, auction.id)).includes(company.id)) continue;
    rights.push(`bids that await the result of ${auctionTitle(readAuction(auction))}`);
  }
  const where = { holderId: company.id, direction: { in: directionsOf(borderId) } };
  const from = hourAt(now);
  const lasting = await transaction.right.findMany({
    where: { ...where, endHour: { gt: from } },
    include: { auction: true, movements: { where: { endHour: { gt: from } }, select: { runs: true } } },
    orderBy: [{ auctionId: 'asc' }, { rank: 'asc' }],
  });
  for (const { auction, direction, firstHour, endHour, movements } of lasting) {
    const held = sumHourly({ from: Math.max(from, firstHour), to: endHour }, movements.map(runsOf));
    if (held.every((mw) => mw === 0)) continue;
    rights.push(
      auction
        ? `capacity from ${auctionTitle(readAuction(auction))}`
        : `intraday capacity on ${directionLabel(direction)}`,
    );
  }
  return [...new Set(rights)];
}

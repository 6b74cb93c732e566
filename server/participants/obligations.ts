import { auctionTitle, directionLabel } from '../../shared/auction/title';
import { hourAt } from '../../shared/rights/hours';
import { sumHourly } from '../../shared/rights/runs';
import { directionsOf } from '../../shared/rulebooks/border';
import { euros } from '../../shared/wording';
import { callInDebts } from '../arrears/watch';
import { readAuction } from '../auctions/auction';
import { loadAccount } from '../cover/account';
import { loadCommitments, unsettledOf } from '../cover/commitments';
import { lockBooks, openItems } from '../journal/journal';
import { biddersIn } from '../ladders/store';
import type { Queries } from '../platform/database/database';
import type { Border } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import type { Command } from './command';
import { officesOf } from './store';

// Deregistration and readmission ask here, and nowhere else, what a company still holds and owes. The office
// reads the answers, so none may depend on a sealed bid: those are left out when their auction is closed.

/** The books of both TSOs, always in the same order. Take it after the border's admissions. */
export async function lockBooksOn(transaction: Queries, border: Border): Promise<void> {
  for (const officeId of officesOf(border).sort()) await lockBooks(transaction, officeId);
}

async function openInvoices({
  transaction,
  company,
  admission,
}: Command): Promise<{ id: string; phrase: string }[]> {
  await lockBooksOn(transaction, admission.border);
  const open = await openItems(transaction, { companyId: company.id });
  const invoices = await transaction.invoice.findMany({
    where: { id: { in: [...open.keys()] }, borderId: admission.borderId },
    select: { id: true, number: true },
    orderBy: { rank: 'asc' },
  });
  return invoices.flatMap(({ id, number }) => {
    const amount = open.get(id);
    return amount?.greaterThan(0) ? { id, phrase: `${euros(amount)} open on ${number}` } : [];
  });
}

/** After an exclusion, all that is open on the border falls due by this day. */
export async function callIn(command: Command, dueOn: string): Promise<void> {
  const ids = (await openInvoices(command)).map(({ id }) => id);
  await callInDebts(command.transaction, ids, dueOn);
}

/** What the company owes the border's TSOs, each as a phrase. */
export async function debtsOf(command: Command): Promise<string[]> {
  const { transaction, company, admission, rulebook } = command;
  const debts = (await openInvoices(command)).map(({ phrase }) => phrase);
  if (!rulebook.participation.bidCover) return debts;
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

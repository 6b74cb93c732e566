import type { Auction } from '../../../shared/api/auctions';
import type { Ladder, Receipt } from '../../../shared/api/ladders';
import type { Award, Result } from '../../../shared/api/results';
import type { Specification } from '../../../shared/auction/specification';
import { timeLabel } from '../../../shared/calendar/market-time';
import { isFromStanding } from '../../../shared/guards/standing';
import { rulebooks } from '../../../shared/rulebooks/catalogue';
import { priceTextToCents } from '../../../shared/units/quantities';
import { asSentence, counted, euros, mwAndEnergy, priceSpan } from '../../wording';
import { isInStep, type Assessment } from './assess';

/** When a version came in, and how, unless it was sent online. */
export function receivedText(receipt: Receipt): string {
  const how = isFromStanding(receipt)
    ? ', from your standing ladder'
    : receipt.deliveredAt
      ? ', on a form'
      : '';
  return timeLabel(Date.parse(receipt.deliveredAt ?? receipt.receivedAt), 'second') + how;
}

/** What the server holds, in one sentence without its full stop. */
export function bindingText(ladder: Ladder | undefined): string {
  if (!ladder) return 'The server has not been reached, so what it holds is not known';
  const { receipt, version, bids } = ladder;
  if (!receipt) return 'Nothing is submitted';
  const when = receivedText(receipt);
  if (bids.length === 0) return `No bids bind: withdrawn as version ${version} on ${when}`;
  return `Version ${version} binds: ${counted(bids.length, 'bid')}, received ${when}`;
}

export function lostText(version: number): string {
  return `Version ${version} was lost when the server was restored from a backup`;
}

export function serverLine(assessment: Assessment): string {
  const { auction, ladder, lostVersion } = assessment.server;
  if (auction.status === 'cancelled') return 'No bids bind';
  const differs = ladder && ladder.bids.length > 0 && !isInStep(assessment);
  const lost = lostVersion === undefined ? '' : `${lostText(lostVersion)}. `;
  return lost + bindingText(ladder) + (differs ? '. This sheet differs from it' : '');
}

/** The preview cannot apply one, since it is shared with the company's other ladders of the same gate. */
export function hasCreditLimit({ rulebook }: Auction): boolean {
  return rulebooks.some(({ id, participation }) => id === rulebook && participation.creditLimit !== null);
}

export function previewLine({ server, specification, preview, bids, rivals, worstCase }: Assessment): string {
  if (specification.offerStatus === 'none')
    return `None until the offer is published  ·  worst case ${euros(worstCase)}`;
  const against = `against ${counted(rivals.bids.length, 'assumed rival bid')}`;
  if (bids.length === 0 && worstCase.isZero()) return `Type a bid to see how it would clear ${against}`;
  const prices = preview.periods.map((period) => period.priceCents);
  return [
    `Price ${priceSpan(specification, prices)}`,
    `you would win ${mwAndEnergy(specification, preview.total.allocatedMw)}`,
    `cost ${euros(preview.total.amount)}`,
    `worst case ${euros(worstCase)}`,
    ...(hasCreditLimit(server.auction) ? ['ignores your credit limit'] : []),
  ].join('  ·  ');
}

export function cancelledLine({ reason }: Auction): string {
  return `Cancelled: all bids, and any result, are void. ${asSentence(reason ?? '')}`;
}

export function resultPrices(result: Result): number[] {
  return result.periods.map((period) => priceTextToCents(period.price));
}

export function resultLine(specification: Specification, result: Result, award: Award): string {
  return [
    `Price ${priceSpan(specification, resultPrices(result))}`,
    `you won ${mwAndEnergy(specification, award.allocatedMw)}`,
    `amount ${euros(award.amount)}`,
  ].join('  ·  ');
}

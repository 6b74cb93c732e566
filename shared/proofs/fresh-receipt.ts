import { hashedContent, type Receipt } from '../api/ladders';
import type { Bid } from '../auction/bid';
import { hashOf, isSigned } from './crypto';
import { receiptText } from './texts';

/** Whether a receipt proves that just these bids were taken. Ask while there is still time to submit again. */
export function isReceiptFor(receipt: Receipt, auctionId: string, bids: readonly Bid[]): boolean {
  return (
    receipt.auctionId === auctionId &&
    receipt.contentHash === hashOf(hashedContent(receipt, bids)) &&
    isSigned(receiptText(receipt), receipt)
  );
}

import { type SignedReceipt, signedReceiptSchema } from '../../../shared/api/ladders';
import type { Workbook } from '../../workbook/workbook';
import type { LinkOwner } from './links';

// A key for each auction, apart from the links, so that a receipt outlasts its sheets.
const keyOf = ({ serverId, companyId }: LinkOwner, auctionId: string): string =>
  `receipt ${serverId} ${companyId} ${auctionId}`;

export async function loadReceipt(
  workbook: Workbook,
  owner: LinkOwner,
  auctionId: string,
): Promise<SignedReceipt | undefined> {
  return signedReceiptSchema.safeParse(await workbook.loadState(keyOf(owner, auctionId))).data;
}

/** Only the signed part: with the salt, whoever gets the file could try bids against the hash. */
export async function saveReceipt(
  workbook: Workbook,
  owner: LinkOwner,
  receipt: SignedReceipt,
): Promise<void> {
  await workbook.saveState(keyOf(owner, receipt.auctionId), signedReceiptSchema.parse(receipt));
}

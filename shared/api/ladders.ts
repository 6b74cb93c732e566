import * as z from 'zod';
import { isBlock, type Bid } from '../auction/bid';
import { BID_FIELDS } from '../auction/fault';
import type { BidCells } from '../auction/read-bid';
import { PRODUCTS } from '../calendar/products';
import { priceText, priceTextToCents, toMw } from '../units/quantities';
import { instantSchema, namedSchema, pageFields } from './fields';
import { signatureSchema } from './signatures';

/** Only the shape is checked here. `checkLadder` judges the values, so that one reply lists every fault. */
export const apiBidSchema = z.object({
  hour: z.number().optional().describe('Daily auctions: 1 to 23, 24 or 25'),
  lastHour: z.number().optional().describe('The last hour of a block bid'),
  product: z.enum(PRODUCTS).optional().describe("In place of `hour`: a block over the product's hours"),
  mw: z.number(),
  price: z.string().describe('Net of VAT, such as "12.50"'),
  allOrNothing: z.boolean().optional(),
  reference: z.string().optional().describe("The bidder's own note"),
});
export type ApiBid = z.infer<typeof apiBidSchema>;

/** Always the same keys in the same order, and none for a default, since a receipt's hash is taken over this. */
export function toApiBid(bid: Bid): ApiBid {
  // Key by key, since a spread takes ten times as long, and this is done for every bid at a gate.
  const apiBid = {} as ApiBid;
  if (bid.hour !== undefined) apiBid.hour = bid.hour;
  if (bid.lastHour !== undefined && isBlock(bid)) apiBid.lastHour = bid.lastHour;
  if (bid.product !== undefined) apiBid.product = bid.product;
  apiBid.mw = bid.mw;
  apiBid.price = priceText(bid.priceCents);
  if (bid.allOrNothing) apiBid.allOrNothing = true;
  if (bid.reference) apiBid.reference = bid.reference;
  return apiBid;
}

/** For bids that the server has accepted. Those of a request go through `apiBidCells` and `checkLadder`. */
export function fromApiBid({ hour, lastHour, product, mw, price, allOrNothing, reference }: ApiBid): Bid {
  return {
    hour,
    lastHour,
    product,
    mw: toMw(mw),
    priceCents: priceTextToCents(price),
    allOrNothing,
    reference,
  };
}

export function apiBidCells({
  hour,
  lastHour,
  product,
  mw,
  price,
  allOrNothing,
  reference,
}: ApiBid): BidCells {
  // A bid with both an hour and a product becomes text that is neither, and is refused.
  const hours = product && hour !== undefined ? `${hour} and ${product}` : (product ?? hour);
  return { hour: hours, lastHour, mw, price, allOrNothing, reference };
}

export const newLadderSchema = z.strictObject({
  bids: z
    .array(z.strictObject(apiBidSchema.shape))
    .min(1, 'A ladder needs a bid. To withdraw it, use DELETE'),
});

export const receiptSchema = z.object({
  auctionId: z.string(),
  companyId: z.string(),
  version: z.int(),
  receivedAt: instantSchema,
  deliveredAt: instantSchema.nullable().describe('Only where the office entered it from a form'),
  submittedBy: namedSchema,
  bidCount: z.int().describe('0 for a withdrawal'),
  contentHash: z
    .string()
    .describe('SHA-256, in hex, of the salt, the auction, the company, the version and the bids'),
  stampsHash: z.string().describe("SHA-256, in hex, of the salt and the bids' time stamps"),
  salt: z.string(),
  ...signatureSchema.shape,
  idempotencyKey: z
    .string()
    .describe('It begins with `standing` and a space if a standing ladder was placed'),
  warning: z
    .string()
    .optional()
    .describe('In the reply to a submission: that bids may be dropped at the gate'),
});
export type Receipt = z.infer<typeof receiptSchema>;

/** What is signed, with its signature. It has no salt, so nobody who finds it can try bids against its hash. */
export const signedReceiptSchema = receiptSchema.omit({
  submittedBy: true,
  salt: true,
  idempotencyKey: true,
  warning: true,
});
export type SignedReceipt = z.infer<typeof signedReceiptSchema>;

/** The text that a receipt's `contentHash` is the SHA-256 of. */
export function hashedContent(
  { salt, auctionId, companyId, version }: Pick<Receipt, 'salt' | 'auctionId' | 'companyId' | 'version'>,
  bids: readonly Bid[],
): string {
  return JSON.stringify({ salt, auctionId, companyId, version, bids: bids.map(toApiBid) });
}

export const ladderSchema = z.object({
  version: z.int().describe('0 until the company first submits. Send it as `If-Match: "0"`'),
  receipt: receiptSchema.nullable(),
  bids: z.array(apiBidSchema.extend({ timeStamp: instantSchema.describe('Decides among equal prices') })),
});
export type Ladder = z.infer<typeof ladderSchema>;

export const receiptQuerySchema = z.strictObject({
  idempotencyKey: z.string().max(200).optional().describe('Asks whether one submission has arrived'),
  ...pageFields,
});

export const receiptPageSchema = z.object({
  receipts: z.array(receiptSchema).describe('Latest first'),
  nextCursor: z.string().nullable(),
});

export const ladderFaultSchema = z.object({
  index: z.int().describe("The bid's place in the request, from 0"),
  field: z.enum(BID_FIELDS),
  code: z.string(),
  message: z.string(),
});

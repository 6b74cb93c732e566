import * as z from 'zod';
import { hourAt, startOf } from '../rights/hours';
import { RIGHT_CLASSES, RIGHT_MOVEMENT_KINDS } from '../rights/ledger';
import type { RightFacts } from '../rights/right';
import type { Run } from '../rights/runs';
import { priceTextToCents } from '../units/quantities';
import { amountSchema, daySchema, directionSchema, instantSchema, monthSchema, pageFields } from './fields';

export const MAX_RIGHTS_MARKED_PAID = 200;

/** What narrows each list of the ledger. */
export const ledgerQueryFields = {
  direction: directionSchema.optional(),
  from: daySchema.optional().describe('The first delivery day'),
  to: daySchema.optional().describe('The last delivery day'),
  ...pageFields,
};

export const holderSchema = z.object({ id: z.string(), name: z.string(), eic: z.string() });

export const rightSchema = z.object({
  id: z.string(),
  holder: holderSchema,
  direction: z.string(),
  class: z.enum(RIGHT_CLASSES),
  auctionId: z.string().nullable().describe('An intraday right has none'),
  title: z.string().describe('For people: its auction, such as "AT → SI monthly base, Mar 2027"'),
  isTransferred: z.boolean().describe('Whether it came from another holder'),
  openingMw: z.int().describe('The most that it held in any hour when it was won or received'),
  startsAt: instantSchema.describe("Of its auction's delivery period"),
  endsAt: instantSchema,
  prices: z.array(amountSchema).describe("Its auction's price: one, or one for each hour of a daily auction"),
  priceUnit: z.string().describe('EUR/MWh, or EUR/MW for the whole period'),
  paidUntil: instantSchema.describe('It is paid for up to this instant, and only promised from then on'),
  isPaid: z.boolean().describe('Whether all of it is paid for'),
  isSecured: z
    .boolean()
    .optional()
    .describe('Won under a credit limit, so it can be used before it is paid for'),
});
export type ApiRight = z.infer<typeof rightSchema>;

export const rightQuerySchema = z.strictObject({
  ...ledgerQueryFields,
  rightId: z.guid().optional().describe('Only this one'),
  having: z
    .enum(['payment-due'])
    .optional()
    .describe('Only won rights that are not wholly paid for; for an office, those of its own auctions'),
});
export type RightQuery = z.output<typeof rightQuerySchema>;

export const rightPageSchema = z.object({
  rights: z.array(rightSchema).describe('The earliest to arise first'),
  nextCursor: z.string().nullable(),
});
export type RightPage = z.infer<typeof rightPageSchema>;

export const runSchema = z.object({
  from: instantSchema,
  to: instantSchema,
  mw: z.int().describe('In each hour. What leaves a right is negative'),
});
export type ApiRun = z.infer<typeof runSchema>;

export const rightMovementSchema = z.object({
  id: z.string(),
  rightId: z.string(),
  direction: z.string(),
  kind: z.enum(RIGHT_MOVEMENT_KINDS),
  note: z.string(),
  causeId: z.string().nullable().describe('The transfer, resale, curtailment or default that it belongs to'),
  bookedAt: instantSchema,
  runs: z.array(runSchema).describe('All of them, even those outside the days asked for'),
});
export type ApiRightMovement = z.infer<typeof rightMovementSchema>;

export const rightMovementQuerySchema = z.strictObject(ledgerQueryFields);
export type LedgerQuery = z.output<typeof rightMovementQuerySchema>;

export const rightMovementPageSchema = z.object({
  movements: z.array(rightMovementSchema).describe('In the order of booking'),
  nextCursor: z.string().nullable(),
});
export type RightMovementPage = z.infer<typeof rightMovementPageSchema>;

export const rightPaymentSchema = z.strictObject({
  rightIds: z.array(z.guid()).min(1).max(MAX_RIGHTS_MARKED_PAID),
  throughMonth: monthSchema
    .optional()
    .describe('The last month that is paid for. Default: the whole of each right'),
});
export type RightPayment = z.output<typeof rightPaymentSchema>;

export const hourText = (hour: number): string => new Date(startOf(hour)).toISOString();
export const readHour = (instant: string): number => hourAt(Date.parse(instant));

export function toApiRuns(runs: readonly Run[]): ApiRun[] {
  return runs.map(([from, to, mw]) => ({ from: hourText(from), to: hourText(to), mw }));
}

export function fromApiRuns(runs: readonly ApiRun[]): Run[] {
  return runs.map(({ from, to, mw }) => [readHour(from), readHour(to), mw]);
}

export function factsOf(right: ApiRight): RightFacts {
  return {
    class: right.class,
    firstHour: readHour(right.startsAt),
    pricesCents: right.prices.map(priceTextToCents),
    paidUntilHour: readHour(right.paidUntil),
    isSecured: right.isSecured,
  };
}

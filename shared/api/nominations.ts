import * as z from 'zod';
import { MAX_MW } from '../limits';
import { NOMINATION_KINDS } from '../nominations/terms';
import { daySchema, directionSchema, instantSchema } from './fields';
import { holderSchema, ledgerQueryFields } from './rights';

const kind = z.enum(NOMINATION_KINDS);
const hourly = z.array(z.int()).describe('For each hour of the day');
const wholeMw = z.int('Give whole MW').min(0, 'Give 0 MW or more').max(MAX_MW, `Give at most ${MAX_MW} MW`);

const counterpartSchema = z.object({
  eic: z.string(),
  name: z.string().nullable().describe('Only of the holder itself and of its 1:1 counterpart'),
});
export type Counterpart = z.infer<typeof counterpartSchema>;

export const nominationSchema = z.object({
  holder: holderSchema,
  direction: z.string(),
  day: z.string(),
  kind,
  version: z.int(),
  mw: hourly,
  counterpart: counterpartSchema,
  receivedAt: instantSchema,
  submittedBy: z.string().nullable(),
  reason: z.string().nullable().describe('Why the server reduced the version before to this one'),
});
export type Nomination = z.infer<typeof nominationSchema>;

export const nominationQuerySchema = z.strictObject({
  ...ledgerQueryFields,
  versions: z.enum(['standing', 'all']).default('standing'),
});
export type NominationQuery = z.output<typeof nominationQuerySchema>;

export const nominationPageSchema = z.object({
  nominations: z.array(nominationSchema).describe('The earliest day first'),
  nextCursor: z.string().nullable(),
});
export type NominationPage = z.infer<typeof nominationPageSchema>;

export const directedDaySchema = z.strictObject({ direction: directionSchema, day: daySchema });
export type DirectedDay = z.output<typeof directedDaySchema>;

const deadlineFields = {
  kind,
  deadline: instantSchema.describe('A nomination that is received at this instant or later is late'),
};

export const nominationDaySchema = z.object({
  direction: z.string(),
  day: z.string(),
  counterpart: counterpartSchema.describe('Its 1:1 counterpart for that month, or else the company itself'),
  mayNameCounterpart: z.boolean().describe('Whether the rulebook lets a nomination name any other'),
  hindrances: z.array(z.string()).describe('Why the company may not use capacity on that day'),
  schedules: z.array(
    z.object({
      ...deadlineFields,
      paidMw: hourly.describe('Held, paid for and in no pending resale: the most that can be nominated'),
      promisedMw: hourly.describe('Held, but not yet paid for'),
      resellingMw: hourly.describe('In pending resales, and so in neither figure above'),
      standing: nominationSchema.nullable(),
    }),
  ),
});
export type NominationDay = z.infer<typeof nominationDaySchema>;

export const newNominationSchema = z.strictObject({
  ...directedDaySchema.shape,
  counterpartEic: z.string().trim().toUpperCase().max(16).optional(),
  schedules: z
    .array(
      z.strictObject({
        kind,
        baseVersion: z.int().min(0).describe('The version that it replaces, or 0 for the first'),
        mw: z.array(wholeMw).max(25).describe('For each hour of the day. All 0 withdraws the nomination'),
      }),
    )
    .min(1)
    .refine(
      (schedules) => new Set(schedules.map((schedule) => schedule.kind)).size === schedules.length,
      'Send one schedule for each kind of right',
    ),
});
export type NewNomination = z.output<typeof newNominationSchema>;

export const nominationDeadlinesSchema = z.object({
  isSetByOperator: z.boolean(),
  setTime: z.string().nullable().describe('The latest time that an operator has set'),
  next: z
    .array(z.object({ ...deadlineFields, day: z.string() }))
    .describe('The first day that is still open'),
});
export type NominationDeadlines = z.infer<typeof nominationDeadlinesSchema>;

export const newNominationDeadlineSchema = z.strictObject({
  time: z
    .string()
    .trim()
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Write the time like 08:00')
    .describe('Central European, on the day before delivery'),
});

export const newCapacitySchema = z.strictObject({
  direction: directionSchema,
  day: daySchema.optional().describe('Without one, it sets the standing figure'),
  mw: z
    .array(wholeMw)
    .max(25)
    .describe(
      'The standing figure; or one for each hour of the day; or none, to go back to the standing one',
    ),
});
export type NewCapacity = z.output<typeof newCapacitySchema>;

export const dailyOfferSchema = z.object({
  direction: z.string(),
  day: z.string(),
  auctionId: z.string().nullable().describe('The daily auction of that day, if there is one'),
  standingMw: z.int().nullable(),
  isException: z.boolean().describe('Whether the day has a capacity of its own'),
  deadline: instantSchema.describe('For nominating long-term rights. Until then they all count as used'),
  hours: z.array(
    z.object({
      capacityMw: z.int().nullable().describe('null while the operator has entered none'),
      limitMw: z.int().nullable().describe('Of a curtailment'),
      nominatedMw: z.int(),
      notYetDueMw: z.int(),
      oppositeMw: z.int(),
      proposedMw: z.int().nullable(),
      resoldMw: z
        .int()
        .nullable()
        .describe('Came back by resale to the auction, if there is one. It is part of the proposal'),
      lapsedMw: z.int().describe('Came back unused or unpaid. It is part of the proposal'),
    }),
  ),
});
export type DailyOffer = z.infer<typeof dailyOfferSchema>;

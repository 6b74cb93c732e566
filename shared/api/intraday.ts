import * as z from 'zod';
import { MEASURES } from '../intraday/standing';
import { REQUEST_STATUSES } from '../intraday/wording';
import { MAX_MW } from '../limits';
import { daySchema, directionSchema, instantSchema, namedSchema, pageFields, wordsSchema } from './fields';

const dayFields = { direction: directionSchema, day: daySchema };

const WHOLE_MW = `Give whole MW, from 0 to ${MAX_MW}`;
const hourlyMwSchema = z
  .array(z.int(WHOLE_MW).min(0, WHOLE_MW).max(MAX_MW, WHOLE_MW))
  .max(25, 'No day has more than 25 hours. Give one amount for each hour');

export const intradayDayQuerySchema = z.strictObject(dayFields);
export type IntradayDayQuery = z.output<typeof intradayDayQuerySchema>;

export const intradayListQuerySchema = z.strictObject({ ...dayFields, ...pageFields });
export type IntradayListQuery = z.output<typeof intradayListQuerySchema>;

const sessionSchema = z.object({
  id: z.string().describe('Such as AT-CZ-2027-03-28-1. A session serves both directions'),
  number: z.int(),
  label: z.string(),
  firstHour: z.int().describe('Of the day, from 1'),
  lastHour: z.int(),
  status: z.enum(['scheduled', 'maintenance', 'cancelled']),
  reason: z.string().nullable().describe('Why it was cancelled'),
  opensAt: instantSchema,
  closesAt: instantSchema,
  assessmentAt: instantSchema,
  acceptanceAt: instantSchema,
  matchingAt: instantSchema,
  repeatedMatchingAt: instantSchema.nullable().describe('Set while a repeated matching is to come'),
});
export type IntradaySession = z.infer<typeof sessionSchema>;

export const intradayDaySchema = z.object({
  direction: z.string(),
  day: z.string(),
  asOf: instantSchema,
  procedure: z.enum(['continuous', 'sessions']),
  hours: z.array(
    z.object({
      hour: z.int(),
      label: z.string(),
      freeMw: z.int().nullable().describe('None while the operator has entered no capacity'),
      opensAt: instantSchema,
      closesAt: instantSchema,
    }),
  ),
  sessions: z.array(sessionSchema),
  suspensions: z.array(z.object({ office: namedSchema, reason: z.string() })),
  barred: z.string().nullable().describe("Why the caller's company may make no request"),
});
export type IntradayDay = z.infer<typeof intradayDaySchema>;

export const newIntradayRequestSchema = z.strictObject({
  idempotencyKey: z
    .string()
    .regex(/^[\w-]{8,100}$/, 'Give 8 to 100 letters, digits or hyphens, such as a UUID')
    .describe('Your own. A request that is sent again with the same key counts once'),
  ...dayFields,
  session: z.int().min(1).max(24).optional().describe('Its number, where the border has sessions'),
  mw: hourlyMwSchema.describe('For each hour of the session, or else of the day'),
  replacesId: z.uuid().optional().describe('The request that this one changes. Its place is lost'),
});
export type NewIntradayRequest = z.output<typeof newIntradayRequestSchema>;

const amountFields = {
  id: z.string(),
  company: namedSchema,
  direction: z.string(),
  day: z.string(),
  firstHour: z.int().describe('The hour of the day that the amounts begin with'),
};

export const intradayRequestSchema = z.object({
  ...amountFields,
  session: z.int().nullable(),
  mw: z.array(z.int()),
  receivedAt: instantSchema,
  status: z.enum(REQUEST_STATUSES).describe('`conditional` is finally accepted, if the schedule matches'),
  reason: z.string().nullable(),
});
export type IntradayRequest = z.infer<typeof intradayRequestSchema>;

export const intradayRequestPageSchema = z.object({
  requests: z.array(intradayRequestSchema).describe('In order of receipt'),
  nextCursor: z.string().nullable(),
});
export type IntradayRequestPage = z.infer<typeof intradayRequestPageSchema>;

export const intradayScheduleSchema = z.object({
  ...amountFields,
  session: z.int(),
  counterpart: namedSchema.describe('Who sends it: the 1:1 partner, or else the company itself'),
  acceptedMw: z.array(z.int()).nullable().describe("What it must match. Not shown to the company's partner"),
  mw: z.array(z.int()).nullable().describe('None until it is sent'),
  status: z.enum(['due', 'matched', 'missing', 'wrong']),
});
export type IntradaySchedule = z.infer<typeof intradayScheduleSchema>;

export const intradaySchedulePageSchema = z.object({
  schedules: z.array(intradayScheduleSchema),
  nextCursor: z.string().nullable(),
});
export type IntradaySchedulePage = z.infer<typeof intradaySchedulePageSchema>;

export const scheduledMwSchema = z.strictObject({
  mw: hourlyMwSchema.describe('For each hour of the session. All 0 withdraws a schedule that did not match'),
});

export const intradayReasonSchema = z.strictObject({ reason: wordsSchema(500) });

export const intradayStandingSchema = z.object({
  company: namedSchema,
  faults: z.int().describe('Sessions with a missing or wrong schedule, since it was last readmitted'),
  warnedAt: instantSchema.nullable(),
  excludedAt: instantSchema.nullable(),
});
export type IntradayStanding = z.infer<typeof intradayStandingSchema>;

export const intradayStandingPageSchema = z.object({
  standings: z.array(intradayStandingSchema).describe('Only of companies with a fault'),
  nextCursor: z.string().nullable(),
});
export type IntradayStandingPage = z.infer<typeof intradayStandingPageSchema>;

export const intradayMeasureSchema = intradayReasonSchema.extend({
  measure: z.enum(MEASURES),
});
export type IntradayMeasure = z.infer<typeof intradayMeasureSchema>;

import * as z from 'zod';
import { isPartyEic } from '../participants/eic';
import { ADMISSION_STATUSES } from '../participants/eligibility';
import { EXCLUSION_CAUSES } from '../participants/terms';
import { coverAccountSchema } from './cover';
import { daySchema, instantSchema, monthSchema, pageFields, wordsSchema } from './fields';

const eicSchema = z
  .string()
  .trim()
  .toUpperCase()
  .refine(
    isPartyEic,
    "This is not a party's EIC code. Check its 16 characters: the third is X, and the last checks the others",
  );

const receivedAt = instantSchema
  .optional()
  .describe('Operators only: when the signed form came. Default: now');

const details = {
  name: wordsSchema(100),
  address: wordsSchema(300),
  vatNumber: wordsSchema(30).nullable(),
  vatPercent: z
    .string()
    .regex(/^\d\d?(\.\d\d?)?$/, 'Give a rate from 0 to 99.99, such as 20')
    .describe("What the caller's office charges this company"),
};

export const registrationSchema = z.strictObject({ borderId: wordsSchema(40), eic: eicSchema, ...details });
export type Registration = z.infer<typeof registrationSchema>;

export const participantDetailsSchema = z.strictObject({ ...details, isInsolvent: z.boolean() });
export type ParticipantDetails = z.infer<typeof participantDetailsSchema>;

export const relationSchema = z.strictObject({ relatedId: z.string().max(40) });

export const paperSchema = z.strictObject({
  receivedOn: daySchema,
  isDeadlineWaived: z.boolean().default(false).describe('Lets it count at once, though it is late'),
});

export const reasonSchema = z.strictObject({ reason: wordsSchema(500).describe('The company is told it') });

export const exclusionSchema = reasonSchema.extend({
  cause: z.enum(EXCLUSION_CAUSES),
  writtenApproval: wordsSchema(200)
    .optional()
    .describe("The second TSO's letter, where its approval is needed and it does not work on this server"),
});
export type Exclusion = z.infer<typeof exclusionSchema>;

export const balanceGroupSchema = z.strictObject({
  name: wordsSchema(100),
  eic: eicSchema,
  firstMonth: monthSchema,
  receivedAt,
});
export type NewBalanceGroup = z.infer<typeof balanceGroupSchema>;

export const newPartnershipSchema = z.strictObject({
  eic: eicSchema.describe("The counterpart's"),
  firstMonth: monthSchema,
  lastMonth: monthSchema,
  receivedAt,
});
export type NewPartnership = z.infer<typeof newPartnershipSchema>;

export const partnershipEndSchema = z.strictObject({
  fromMonth: monthSchema.describe('The first month without it'),
  receivedAt,
});
export type PartnershipEnd = z.infer<typeof partnershipEndSchema>;

const named = { id: z.string(), name: z.string(), eic: z.string() };

const partnershipSchema = z.object({
  id: z.string(),
  counterpart: z.object(named),
  firstMonth: z.string(),
  lastMonth: z.string(),
  awaits: z.enum(['participant', 'counterpart']).nullable().describe('Who has yet to confirm it'),
});
export type Partnership = z.infer<typeof partnershipSchema>;

const admissionSchema = z.object({
  borderId: z.string(),
  rulebook: z.string(),
  hasSecondTso: z.boolean().describe("Whether both of the border's TSOs work on this server"),
  status: z.enum(ADMISSION_STATUSES),
  since: instantSchema,
  cause: z.enum(EXCLUSION_CAUSES).nullable(),
  reason: z.string().nullable().describe('Of an exclusion or a rejection'),
  proposedExclusion: z
    .object({ cause: z.enum(EXCLUSION_CAUSES), reason: z.string(), isOwn: z.boolean() })
    .nullable()
    .describe('It waits for the second TSO. Only the two offices see it'),
  papers: z.array(
    z.object({
      kind: z.string(),
      title: z.string(),
      isNeededToBid: z.boolean(),
      purpose: z.string(),
      receivedOn: z.string().nullable(),
      isDeadlineWaived: z.boolean(),
      countsFrom: z.string().describe('The first auction day. If it is missing: were it to come today'),
      due: z
        .object({ on: z.string(), auction: z.string() })
        .nullable()
        .describe('If it is missing: for the next published auction that it can still be in time for'),
    }),
  ),
  lacksGuarantee: z
    .boolean()
    .describe('The one that some auctions need, as of today. The other TSO is not told'),
  balanceGroups: z
    .array(z.object({ name: z.string(), eic: z.string(), firstMonth: z.string() }))
    .describe("This month's and later ones. Each holds until the next"),
  partnerships: z.array(partnershipSchema).describe('Those with a 1:1 counterpart that have not ended'),
});
export type Admission = z.infer<typeof admissionSchema>;

export const participantSchema = z.object({
  ...named,
  address: z.string().nullable(),
  vatNumber: z.string().nullable(),
  isInsolvent: z
    .boolean()
    .describe("As the caller's office has recorded; for the company itself, any office"),
  related: z.array(z.object(named)),
  admissions: z.array(admissionSchema).describe('An office sees those on its own borders'),
  accounts: z.array(coverAccountSchema).describe('An office sees its own'),
});
export type Participant = z.infer<typeof participantSchema>;

export const participantQuerySchema = z.strictObject({
  borderId: wordsSchema(40).optional(),
  status: z.enum(ADMISSION_STATUSES).optional(),
  ...pageFields,
});

export const participantPageSchema = z.object({
  participants: z.array(participantSchema).describe('By EIC code'),
  nextCursor: z.string().nullable(),
});

import * as z from 'zod';
import { peakSchema } from '../calendar/products';
import { workingDaysSchema } from '../calendar/working-days';

/** Raised whenever the same bids and terms could clear differently. Server and add-in compare theirs. */
export const RULES_VERSION = 1;

const percent = z.int().min(1).max(100);

export const FALLBACK_CHANNELS = ['fax', 'envelope'] as const;

const fallbackSchema = z.object({
  channels: z.array(z.enum(FALLBACK_CHANNELS)),
  minutesBeforeGate: z.int().min(0).describe('How early a form must reach the office'),
  form: z
    .enum(['one-addition', 'whole-ladder'])
    .describe('One form with one bid a period, added to the ladder; or any number, each replacing it'),
});
export type FallbackTerms = z.infer<typeof fallbackSchema>;

const windowSchema = z.union([
  z.object({ minutes: z.int().min(1) }),
  z.object({ workingDays: z.int().min(1) }),
]);

/** All that the code knows of a rulebook, for one direction and horizon. An auction stores its own copy. */
export const termsSchema = z
  .object({
    priceUnit: z.enum(['EUR/MWh', 'EUR/MW']).describe('EUR/MW is for the whole delivery period'),
    zeroPriceAllowed: z.boolean(),
    marginalRule: z
      .enum(['reduce', 'stop', 'equal-split'])
      .describe('What happens to a bid that does not fit into what is left'),
    allOrNothingAllowed: z.boolean(),
    blockBidsAllowed: z.boolean(),
    dominanceCap: z
      .object({ aboveOfferMw: z.int().min(0), percentWithTwo: percent, percentWithMore: percent })
      .nullable(),
    maxBidsInPeriod: z.int().min(1).nullable().describe('For each participant'),
    bidWithinOffer: z.boolean().describe('No bid may be above the offer'),
    totalWithinOffer: z.boolean().describe("A participant's bids may not add up to more than the offer"),
    distinctPrices: z.boolean().describe("A participant's prices in one period must differ"),
    unchangedBidsKeepTime: z.boolean().describe('When a ladder is replaced'),
    peak: peakSchema,
    gateTime: z
      .string()
      .regex(/^\d\d:\d\d$/)
      .describe("The gate's usual time of day, Central European"),
    publishesCurve: z.boolean().describe('Whether the anonymous bids are published with the result'),
    heldBy: z.string().nullable().describe('The area whose TSO holds the auction, where the rules name one'),
    workingDays: workingDaysSchema,
    contestWindow: windowSchema.describe(
      'After the results, unless the specification names another deadline',
    ),
    answerWindow: windowSchema
      .nullable()
      .default(null)
      .describe("After the contest deadline, the office's time to answer, where the rules limit it"),
    cancelsUnfinished: z
      .boolean()
      .default(false)
      .describe('Whether an auction that cannot be completed in time is cancelled with no operator'),
    fallback: fallbackSchema.nullable().describe("When the office enters bids on a participant's behalf"),
  })
  .refine(
    (terms) => !terms.blockBidsAllowed || (terms.marginalRule === 'reduce' && !terms.dominanceCap),
    'Block bids are defined only where bids are reduced to fit and no cap applies',
  )
  .refine(
    (terms) => !terms.allOrNothingAllowed || (terms.marginalRule === 'reduce' && !terms.dominanceCap),
    'All-or-nothing bids are defined only where other bids are reduced to fit and no cap applies',
  );

export type Terms = z.infer<typeof termsSchema>;

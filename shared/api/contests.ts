import * as z from 'zod';
import { instantSchema, namedSchema, wordsSchema } from './fields';
import { signedReceiptSchema } from './ladders';

export const newContestSchema = z.strictObject({
  grounds: wordsSchema(2000),
  receipt: signedReceiptSchema.optional().describe('Shows that you had bids, if the result has none of them'),
});
export type NewContest = z.infer<typeof newContestSchema>;

export const newAnswerSchema = z.strictObject({
  isUpheld: z.boolean().describe('Upholding it cancels the auction'),
  text: wordsSchema(2000),
});
export type NewAnswer = z.infer<typeof newAnswerSchema>;

export const contestSchema = z.object({
  id: z.string(),
  auctionId: z.string(),
  company: namedSchema,
  raisedBy: z.string(),
  raisedAt: instantSchema,
  grounds: z.string(),
  answerDueAt: instantSchema
    .nullable()
    .describe('By when the office must answer, where the rules set a time'),
  answer: z.object({ isUpheld: z.boolean(), text: z.string(), answeredAt: instantSchema }).nullable(),
});
export type Contest = z.infer<typeof contestSchema>;

export const contestPageSchema = z.object({
  contests: z.array(contestSchema).describe('Earliest first'),
  nextCursor: z.string().nullable(),
});
export type ContestPage = z.infer<typeof contestPageSchema>;

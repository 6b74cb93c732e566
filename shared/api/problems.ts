import * as z from 'zod';
import { ladderFaultSchema, ladderSchema } from './ladders';

/** Each code with its HTTP status and title. Programs rely on the codes, so they never change. */
export const PROBLEMS = {
  'invalid-request': [400, 'The request cannot be understood'],
  'not-signed-in': [401, 'Not signed in'],
  'wrong-credentials': [401, 'Wrong e-mail address or password'],
  'code-required': [401, 'A code from the authenticator app is needed'],
  'second-factor-required': [403, 'A second factor must be set up first'],
  'provider-required': [403, "Sign in through the company's identity provider"],
  'not-admitted': [403, 'The company may not bid here'],
  forbidden: [403, 'Not allowed'],
  'bids-sealed': [403, 'The bids are sealed'],
  'not-found': [404, 'Not found'],
  'no-result-yet': [404, 'There is no result yet'],
  'curve-not-published': [404, 'The bid curve is not published'],
  'link-not-valid': [404, 'The link is not valid'],
  'already-exists': [409, 'It already exists'],
  'auction-cancelled': [409, 'The auction is cancelled'],
  'deadline-passed': [409, 'The deadline has passed'],
  'not-enough-capacity': [409, 'More MW are asked for than are available'],
  'preview-outdated': [409, 'The preview is out of date'],
  'condition-not-met': [409, 'A condition of the rules is not met'],
  'wrong-status': [409, 'Not possible in this state'],
  'held-after-restore': [409, 'It is held since a restore from a backup'],
  'gate-not-open': [409, 'Bidding has not opened'],
  'gate-closed': [409, 'The gate has closed'],
  'version-conflict': [412, 'The ladder has changed'],
  'too-large': [413, 'The request is too large'],
  'ladder-refused': [422, 'The ladder was refused'],
  'idempotency-key-reused': [422, 'The idempotency key was used for something else'],
  'provider-failed': [424, 'The identity provider failed'],
  'header-required': [428, 'A header is missing'],
  'too-many-attempts': [429, 'Too many attempts'],
  'too-many-requests': [429, 'Too many requests'],
  'internal-error': [500, 'The server failed'],
  unavailable: [503, 'The server is not available'],
} as const;
export type ProblemCode = keyof typeof PROBLEMS;

/** An RFC 9457 problem. */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().describe('Stable. Later versions may add codes'),
  detail: z.string().describe('For a person: what is wrong, and the remedy'),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
  faults: z.array(ladderFaultSchema).optional().describe('With `ladder-refused`: every fault of every bid'),
  bindingVersion: z
    .int()
    .nullable()
    .optional()
    .describe('When a ladder is not taken: the version that still binds, or null if no bids are in force'),
  current: ladderSchema.optional().describe("With `version-conflict`: the server's copy"),
});
export type Problem = z.infer<typeof problemSchema>;

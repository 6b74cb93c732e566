import { randomUUID } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import { type ProblemCode, PROBLEMS } from '../../shared/api/problems';
import { DOCUMENTS, REASONS, ROLES } from '../../shared/entsoe/codes';
import type { MarketDocument } from '../../shared/entsoe/read-document';
import { Rejection } from '../../shared/entsoe/rejection';
import type { Identity } from '../../shared/entsoe/write';
import { type Objection, writeAcknowledgement } from '../../shared/entsoe/write-acknowledgement';
import { InputError } from '../../shared/input-error';
import { asSentence } from '../../shared/wording';
import type { Queries } from '../platform/database/database';
import type { Acknowledged } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';

export type SentDocument = MarketDocument & Identity;

export interface Outcome {
  readonly status: number;
  /** None if the document is accepted. */
  readonly objections: readonly Objection[];
  /** What an accepted document is told besides. */
  readonly warnings?: readonly Objection[];
}

export const ACCEPTED: Outcome = { status: 200, objections: [] };

const REASON_FOR: Partial<Record<ProblemCode, string>> = {
  'gate-not-open': REASONS.gate,
  'gate-closed': REASONS.gate,
  'deadline-passed': REASONS.gate,
  'auction-cancelled': REASONS.cancelled,
  'version-conflict': REASONS.versionConflict,
  'not-admitted': REASONS.noContract,
  'not-enough-capacity': REASONS.capacityExceeded,
  'not-found': REASONS.agreement,
};

/** A refusal as an acknowledgement says it, with the status that the JSON routes give. Any other error is thrown on. */
export function rejectionFor(error: unknown): Outcome {
  const [unprocessable] = PROBLEMS['ladder-refused'];
  if (error instanceof Rejection) {
    const { code, text, seriesId } = error;
    return { status: unprocessable, objections: [{ code, text: asSentence(text), seriesId }] };
  }
  if (error instanceof InputError) {
    const code = error.field === 'counterpartEic' ? REASONS.party : REASONS.marketRules;
    return { status: unprocessable, objections: [{ code, text: asSentence(error.message) }] };
  }
  if (!(error instanceof Refusal)) throw error;
  return {
    status: PROBLEMS[error.code][0],
    objections: [{ code: REASON_FOR[error.code] ?? REASONS.marketRules, text: error.message }],
  };
}

export function requireReceiver(
  { receiverEic }: SentDocument,
  offices: readonly { name: string; eic: string }[],
): void {
  if (offices.some(({ eic }) => eic === receiverEic)) return;
  const known = offices.map(({ name, eic }) => `${eic} (${name})`).join(' or ');
  throw new Rejection(REASONS.receiver, `It is addressed to someone else. Name ${known} as its receiver`);
}

/** The office that is addressed answers. For an office that is not here, the server's first one does. */
async function answeringEic(queries: Queries, { receiverEic }: SentDocument): Promise<string> {
  const offices = await queries.company.findMany({
    where: { kind: 'office' },
    select: { eic: true },
    orderBy: { eic: 'asc' },
  });
  return (offices.find(({ eic }) => eic === receiverEic) ?? offices[0])?.eic ?? '';
}

export async function acknowledge(
  queries: Queries,
  { user, document, now, text }: { user: User; document: SentDocument; now: number; text: string },
  { status, objections, warnings = [] }: Outcome,
): Promise<Acknowledged> {
  const isAccepted = objections.length === 0;
  const xml = writeAcknowledgement({
    id: randomUUID(),
    createdAt: now,
    officeEic: isAccepted ? document.receiverEic : await answeringEic(queries, document),
    receiver: {
      eic: user.company.eic,
      role: document.kind === 'bids' ? ROLES.trader : ROLES.balanceResponsible,
    },
    received: { ...document, type: DOCUMENTS[document.kind].type },
    isAccepted,
    text,
    objections: [...objections, ...warnings],
  });
  return { status, xml };
}

import * as z from 'zod';
import { type Evidence, EVIDENCE_FORMAT, evidenceSchema } from '../api/evidence';
import { type SignedReceipt, signedReceiptSchema } from '../api/ladders';
import { problemSchema } from '../api/problems';
import { keyListSchema } from '../api/signatures';
import { quoted } from '../formats/cell';
import { decodeText } from '../formats/decode-text';
import { assertFileSize } from '../formats/source';
import { InputError } from '../input-error';

/** Room for an auditor's export of 500 ladders with 240 bids each. */
export const MAX_EVIDENCE_MB = 100;
export const MAX_KEPT_FILE_MB = 1;

const AGAIN = 'Save it again from the pane or the API, and do not edit it';

function readJson(bytes: Uint8Array, mostMb: number): unknown {
  assertFileSize(bytes.length, mostMb);
  // Named, since a guess at a code page would change a reference, and so look like an altered bid.
  const isWide = bytes[0] === 0 || bytes[1] === 0;
  const { text } = decodeText(bytes, isWide ? undefined : 'utf-8', AGAIN);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError(
      'file',
      `The file is ${text.trim() ? 'not JSON, or was cut short' : 'empty'}. ${AGAIN}`,
    );
  }
  const refusal = problemSchema.safeParse(json).data;
  if (refusal)
    throw new InputError(
      'file',
      `The file is the server's refusal: ${refusal.detail.slice(0, 300).replace(/\.$/, '')}`,
    );
  return json;
}

function shaped<T>(json: unknown, schema: z.ZodType<T>, what: string): T {
  const reading = schema.safeParse(json);
  if (reading.success) return reading.data;
  const place = reading.error.issues[0]?.path.join('.');
  throw new InputError(
    'file',
    `The file is not ${what}${place ? `: ${quoted(place)} is missing or wrong` : ''}. ${AGAIN}`,
  );
}

/** A script that parses and saves JSON may write a time in another form, which would look like a forgery. */
function asSigned(instant: string): string {
  return new Date(instant).toISOString();
}

function restoreTimes(receipt: SignedReceipt): void {
  receipt.receivedAt = asSigned(receipt.receivedAt);
  receipt.deliveredAt &&= asSigned(receipt.deliveredAt);
}

export function readEvidence(bytes: Uint8Array): Evidence {
  const json = readJson(bytes, MAX_EVIDENCE_MB);
  const what = 'the evidence of an auction';
  const { format } = shaped(json, z.object({ format: z.string().regex(/^tieline evidence \d+$/) }), what);
  if (format !== EVIDENCE_FORMAT)
    throw new InputError('file', `The file is ${quoted(format)}, from a newer Tieline. Update this one`);
  const evidence = shaped(json, evidenceSchema, what);
  for (const key of evidence.keys) key.createdAt = asSigned(key.createdAt);
  if (evidence.scope === 'public') return evidence;
  const kept = evidence.scope === 'bidder' ? evidence.keptReceipt : undefined;
  evidence.receipts.concat(kept ?? []).forEach(restoreTimes);
  for (const ladder of evidence.scope === 'bidder' ? [evidence.ladder] : evidence.ladders)
    for (const bid of ladder?.bids ?? []) bid.timeStamp = asSigned(bid.timeStamp);
  return evidence;
}

/** The public keys in a list that was saved from the server. */
export function readPinnedKeys(bytes: Uint8Array): string[] {
  const json = readJson(bytes, MAX_KEPT_FILE_MB);
  if (json instanceof Object && 'signedResult' in json)
    throw new InputError(
      'file',
      'The file is evidence, whose own keys prove nothing. Give the list of keys that you saved earlier',
    );
  const { keys } = shaped(json, keyListSchema, 'a list of signing keys');
  if (keys.length === 0) throw new InputError('file', `The file lists no key. ${AGAIN}`);
  return keys.map(({ publicKey }) => publicKey);
}

/** The reply to a submission, or a ladder as the API gives it. */
export function readReceipt(bytes: Uint8Array): SignedReceipt {
  const json = readJson(bytes, MAX_KEPT_FILE_MB);
  const receipt = shaped(
    json instanceof Object && 'receipt' in json ? json.receipt : json,
    signedReceiptSchema,
    'a receipt',
  );
  restoreTimes(receipt);
  return receipt;
}

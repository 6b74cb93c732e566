import { InputError } from '../../../shared/input-error';
import {
  MAX_EVIDENCE_MB,
  MAX_KEPT_FILE_MB,
  readEvidence,
  readPinnedKeys,
  readReceipt,
} from '../../../shared/proofs/read-files';
import { type Report, type Verdict, verify } from '../../../shared/proofs/verify';
import { CHECK_TITLES, STATUS_WORDS, VERDICTS } from '../../../shared/proofs/wording';
import { jsonLines, printable, printLines, tableLines } from '../print';
import { readInputFile } from '../read-file';
import { reportFailure } from '../report-failure';

export interface VerifyFlags {
  keys?: string;
  receipt?: string;
  json?: boolean;
}

const EXIT_CODES: Readonly<Record<Verdict, number>> = { verified: 0, failed: 1, unconfirmed: 3 };

/** An error's field is the file's path. */
async function readFile<T>(path: string, mostMb: number, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return read(await readInputFile(path, mostMb));
  } catch (error) {
    throw error instanceof InputError ? new InputError(path, error.message) : error;
  }
}

async function verifyFiles(path: string, flags: VerifyFlags): Promise<Report> {
  const evidence = await readFile(path, MAX_EVIDENCE_MB, readEvidence);
  const keys = flags.keys === undefined ? null : await readFile(flags.keys, MAX_KEPT_FILE_MB, readPinnedKeys);
  if (flags.receipt === undefined) return verify(evidence, keys ?? []);
  const keptReceipt = await readFile(flags.receipt, MAX_KEPT_FILE_MB, readReceipt);
  if (evidence.scope !== 'bidder')
    throw new InputError(
      '--receipt',
      "This is not a bidder's evidence. Fetch it as a user of the company that bid",
    );
  // It was got before the result, so its key is a pinned one too.
  return verify({ ...evidence, keptReceipt }, keys ?? [keptReceipt.signingKey]);
}

function* textReport({ auctionId, verdict, findings }: Report): Generator<string> {
  yield* tableLines(findings, [
    { heading: 'Check', text: ({ check }) => CHECK_TITLES[check] },
    { heading: 'Status', text: ({ status }) => STATUS_WORDS[status] },
    { heading: 'Finding', text: ({ detail }) => detail },
  ]);
  yield '';
  yield printable(`${auctionId}: ${VERDICTS[verdict].title}. ${VERDICTS[verdict].advice}`);
}

export async function runVerify(path: string, flags: VerifyFlags): Promise<void> {
  try {
    const report = await verifyFiles(path, flags);
    await printLines(process.stdout, flags.json ? jsonLines({ ...report }) : textReport(report));
    process.exitCode = EXIT_CODES[report.verdict];
  } catch (error) {
    await reportFailure(error, (field) => field);
  }
}

import type { Evidence } from '../api/evidence';
import { resultStatementSchema } from '../api/result-statement';
import { specify } from '../auction/specification';
import { checkReplay, checkWholeBook } from './check-auditor';
import { checkAward } from './check-award';
import { checkKeptReceipt, checkOwnEntry } from './check-bidder';
import { checkLadders, checkReceipts } from './check-ladders';
import { checkCurve, checkResult } from './check-result';
import { type Basis, type CheckName, failed, type Finding, open, type Outcome, passed } from './finding';
import { keyLabel, signatureFault, trustedKeys } from './keys';

export type Verdict = 'verified' | 'unconfirmed' | 'failed';

export interface Report {
  readonly auctionId: string;
  readonly scope: Evidence['scope'];
  readonly verdict: Verdict;
  readonly findings: readonly Finding[];
}

type Checks = [CheckName, () => Outcome][];

function checksOfScope(basis: Basis, evidence: Evidence): Checks {
  if (evidence.scope === 'public') return [];
  if (evidence.scope === 'bidder') {
    const { receipts, ladder } = evidence;
    const history = { receipts, ladders: ladder ? [ladder] : [], ladderOf: () => 'your ladder' };
    return [
      ['kept-receipt', () => checkKeptReceipt(basis, evidence)],
      ['receipts', () => checkReceipts(basis, history)],
      ['ladders', () => checkLadders(history)],
      ['book', () => checkOwnEntry(basis, evidence)],
      ['award', () => checkAward(basis, evidence)],
    ];
  }
  const names = new Map(evidence.companies.map(({ id, name }) => [id, name]));
  const history = { ...evidence, ladderOf: (id: string) => `the ladder of ${names.get(id) ?? id}` };
  return [
    ['receipts', () => checkReceipts(basis, history)],
    ['ladders', () => checkLadders(history)],
    ['book', () => checkWholeBook(basis, evidence)],
    ['replay', () => checkReplay(basis, evidence, history.ladderOf)],
  ];
}

/** The rules throw on values that no server accepts, such as half a MW. In evidence, those are a finding. */
function orFailure<T>(work: () => T): T | Outcome {
  try {
    return work();
  } catch {
    return failed('It holds values that cannot be those of an auction.');
  }
}

function readBasis({ signedResult }: Evidence, trusted: ReadonlySet<string>): Basis | Outcome {
  const fault = signatureFault(trusted, signedResult.statement, signedResult);
  if (fault) return failed(`The result ${fault}. Nothing else can be checked without it.`);
  const statement = resultStatementSchema.safeParse(JSON.parse(signedResult.statement)).data;
  if (!statement)
    return open('The result is signed, but in a form that this checker does not know. Update Tieline.');
  const offeredMw = statement.periods.map((period) => period.offeredMw);
  return { statement, trusted, specification: specify({ ...statement, offeredMw }) };
}

function findingsOf(evidence: Evidence, pinned: readonly string[]): Finding[] {
  const { keys, signedResult } = evidence;
  // With none pinned, the key of the result stands in, so that one from outside its chain still shows.
  const trusted = trustedKeys(keys, pinned.length > 0 ? pinned : [signedResult.signingKey]);
  const basis = orFailure(() => readBasis(evidence, trusted));
  if ('status' in basis) return [{ check: 'result', ...basis }];
  const key = keyLabel(signedResult.signingKey);
  const checks: Checks = [
    [
      'keys',
      () =>
        pinned.length > 0
          ? passed(`The result's key ${key} is one that you had before, or is vouched for by one.`)
          : open(
              `The result's key ${key} came with the evidence, so it could be anyone's. Use keys that you saved earlier.`,
            ),
    ],
    ['result', () => checkResult(basis, evidence.result)],
    ['curve', () => checkCurve(basis, evidence.curve)],
    ...checksOfScope(basis, evidence),
  ];
  return checks.map(([check, run]) => ({ check, ...orFailure(run) }));
}

/** Checks all that this evidence allows. `pinned` are public keys that did not come with it. */
export function verify(evidence: Evidence, pinned: readonly string[]): Report {
  const findings = findingsOf(evidence, pinned);
  const has = (status: Finding['status']): boolean => findings.some((finding) => finding.status === status);
  const verdict = has('failed') ? 'failed' : has('open') ? 'unconfirmed' : 'verified';
  return { auctionId: evidence.result.auctionId, scope: evidence.scope, verdict, findings };
}

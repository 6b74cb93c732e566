import type { ResultStatement } from '../api/result-statement';
import type { Specification } from '../auction/specification';
import { RULES_VERSION } from '../rulebooks/terms';
import { counted } from '../wording';

export type CheckName =
  'keys' | 'result' | 'curve' | 'receipts' | 'kept-receipt' | 'ladders' | 'book' | 'award' | 'replay';

export interface Outcome {
  /** `open`: nothing is wrong, but it rests on the office's word. `skipped`: there is nothing to check. */
  readonly status: 'passed' | 'open' | 'failed' | 'skipped';
  readonly detail: string;
}

export type Finding = Outcome & { readonly check: CheckName };

/** What every check may rely on, once the result's signature is found good. */
export interface Basis {
  readonly statement: ResultStatement;
  readonly specification: Specification;
  readonly trusted: ReadonlySet<string>;
}

export const passed = (detail: string): Outcome => ({ status: 'passed', detail });
export const open = (detail: string): Outcome => ({ status: 'open', detail });
export const failed = (detail: string): Outcome => ({ status: 'failed', detail });
export const skipped = (detail: string): Outcome => ({ status: 'skipped', detail });

const MOST_TOLD = 3;

export function firstFew(sentences: readonly string[]): string {
  const more = sentences.length - MOST_TOLD;
  return [
    ...sentences.slice(0, MOST_TOLD),
    ...(more > 0 ? [`And ${counted(more, 'more', 'more')}.`] : []),
  ].join(' ');
}

export function passedUnless(faults: readonly string[], detail: string): Outcome {
  return faults.length > 0 ? failed(firstFew(faults)) : passed(detail);
}

/** Other rules might clear the same bids differently, which would prove nothing. */
export function otherRules({ rulesVersion }: ResultStatement): Outcome | null {
  if (rulesVersion === RULES_VERSION) return null;
  return open(
    `It was cleared under version ${rulesVersion} of the rules, and this checker has version ${RULES_VERSION}. Use a Tieline of that version.`,
  );
}

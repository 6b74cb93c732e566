import { counted } from '../wording';
import type { SessionTerms } from './terms';

export const MEASURES = ['warn', 'exclude', 'readmit'] as const;
export type Measure = (typeof MEASURES)[number];

export interface FaultRecord {
  readonly faults: number;
  readonly warnedAt: Date | string | null;
  readonly excludedAt: Date | string | null;
}

/** Why a TSO may not take a measure, with no full stop; `null` if it may. */
export function objectionTo(
  measure: Measure,
  { faults, warnedAt, excludedAt }: FaultRecord,
  { faultsToExclude }: SessionTerms,
): string | null {
  if (measure === 'readmit') return excludedAt ? null : 'The company is not excluded from intraday';
  if (excludedAt) return 'The company is already excluded from intraday';
  if (measure === 'warn')
    return faults > 0 ? null : 'The company has no missing or wrong schedule to be warned of';
  if (faults < faultsToExclude) {
    return `An exclusion needs ${counted(faultsToExclude, 'session')} with a missing or wrong schedule. The company has ${faults}`;
  }
  return warnedAt ? null : 'An exclusion needs a warning before it. Warn the company first';
}

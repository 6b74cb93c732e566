import type { NominationKind } from '../../shared/nominations/terms';
import type { Span } from '../../shared/rights/hours';
import type { Hourly } from '../../shared/rights/runs';
import type { Queries } from '../platform/database/database';
import { standingNominations } from './store';

export interface Nominated {
  longTerm: Hourly;
  daily: Hourly;
}

export const FIELD_OF_KIND: Record<NominationKind, keyof Nominated> = {
  'long-term': 'longTerm',
  daily: 'daily',
};

/** By holder, what stands nominated in each hour of the span. Those with nothing may be missing. */
export async function nominatedBy(
  queries: Queries,
  direction: string,
  span: Span,
): Promise<Map<string, Nominated>> {
  const hours = span.to - span.from;
  const nominated = new Map<string, Nominated>();
  for (const { holderId, kind, firstHour, mw } of await standingNominations(queries, direction, span)) {
    const own = nominated.get(holderId) ?? { longTerm: new Int32Array(hours), daily: new Int32Array(hours) };
    const inSpan = mw.slice(Math.max(0, span.from - firstHour), span.to - firstHour);
    own[FIELD_OF_KIND[kind]].set(inSpan, Math.max(0, firstHour - span.from));
    nominated.set(holderId, own);
  }
  return nominated;
}

import type { Span } from '../rights/hours';
import { RIGHT_CLASSES } from '../rights/ledger';
import { isUsableAt, priceAt, type RightFacts } from '../rights/right';
import type { Hourly } from '../rights/runs';

/** A right with what it holds in each hour of some span. */
export interface Holding extends RightFacts {
  readonly held: Hourly;
}

/** What these rights hold together. Only what is paid for or secured can be nominated. */
export function paidAndPromised(span: Span, rights: readonly Holding[]): Record<'paid' | 'promised', Hourly> {
  const hours = span.to - span.from;
  const sums = { paid: new Int32Array(hours), promised: new Int32Array(hours) };
  for (const right of rights) {
    for (let index = 0; index < hours; index++) {
      const mw = right.held[index] ?? 0;
      if (mw === 0) continue;
      const sum = isUsableAt(right, span.from + index) ? sums.paid : sums.promised;
      sum[index] = (sum[index] ?? 0) + mw;
    }
  }
  return sums;
}

export interface Unused<Right> {
  readonly right: Right;
  /** Paid for, but not nominated. */
  readonly lapsed: Hourly;
  /** Still only promised. */
  readonly forfeited: Hourly;
}

/**
 * What one holder loses of its rights of one kind, given the earliest first, once the deadline has passed. The
 * nomination rests on the rights that serve it best in a curtailment: the class that is cut last, then the highest
 * price, then the earliest.
 */
export function unusedOf<Right extends Holding>(
  span: Span,
  rights: readonly Right[],
  nominated: ArrayLike<number>,
): Unused<Right>[] {
  const hours = span.to - span.from;
  const unused = rights.map((right) => ({
    right,
    lapsed: new Int32Array(hours),
    forfeited: new Int32Array(hours),
  }));
  for (let index = 0; index < hours; index++) {
    const hour = span.from + index;
    let toCover = nominated[index] ?? 0;
    let heldMw = 0;
    for (const { held } of rights) heldMw += held[index] ?? 0;
    // Only what is paid for is ever nominated, so here nothing is lost.
    if (heldMw === toCover) continue;
    const bestFirst = unused
      .filter(({ right }) => right.held[index] !== 0)
      .sort(
        ({ right: first }, { right: second }) =>
          RIGHT_CLASSES.indexOf(second.class) - RIGHT_CLASSES.indexOf(first.class) ||
          priceAt(second, hour) - priceAt(first, hour),
      );
    for (const { right, lapsed, forfeited } of bestFirst) {
      const mw = right.held[index] ?? 0;
      if (isUsableAt(right, hour)) {
        lapsed[index] = Math.max(0, mw - toCover);
        toCover = Math.max(0, toCover - mw);
      } else forfeited[index] = mw;
    }
  }
  return unused;
}

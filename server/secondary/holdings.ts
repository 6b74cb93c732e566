import type { Span } from '../../shared/rights/hours';
import { firstShortfall, isLongTerm, RIGHT_CLASSES, type Shortfall } from '../../shared/rights/ledger';
import { isUsableAt } from '../../shared/rights/right';
import { type Hourly, type Run, toHourly } from '../../shared/rights/runs';
import { nominatedBy } from '../nominations/nominated';
import type { Queries } from '../platform/database/database';
import { findRights, type HeldRight } from '../rights/ledger';

/** What holders can still give away of their long-term rights, in one direction and span. */
export class Holdings {
  private constructor(
    private readonly span: Span,
    private readonly rights: readonly HeldRight[],
    private readonly nominated: ReadonlyMap<string, { longTerm: Hourly }>,
  ) {}

  /** Call it under `lockRights`. */
  static async load(queries: Queries, direction: string, span: Span, holderIds: string[]): Promise<Holdings> {
    const where = { direction, holderId: { in: holderIds }, class: { in: RIGHT_CLASSES.filter(isLongTerm) } };
    const rights = await findRights(queries, span, where);
    return new Holdings(span, rights, await nominatedBy(queries, direction, span));
  }

  /** A nomination names no right. So a right that is paid for is free as far as the holder's others cover it. */
  private freeOf(rightId: string): ArrayLike<number> {
    const right = this.rights.find(({ id }) => id === rightId);
    const nominated = right && this.nominated.get(right.holderId)?.longTerm;
    if (!right || !nominated) return right?.held ?? [];
    const own = this.rights.filter(({ holderId }) => holderId === right.holderId);
    return right.held.map((mw, index) => {
      const hour = this.span.from + index;
      const backing = isUsableAt(right, hour) ? own.filter((each) => isUsableAt(each, hour)) : own;
      const total = backing.reduce((sum, { held }) => sum + (held[index] ?? 0), 0);
      return Math.min(mw, total - (nominated[index] ?? 0));
    });
  }

  shortfall(rightId: string, runs: readonly Run[]): Shortfall | null {
    return firstShortfall(this.span.from, this.freeOf(rightId), toHourly(this.span, runs));
  }

  /** Counts these MW as gone, in memory only. */
  take(rightId: string, runs: readonly Run[]): void {
    const held = this.rights.find(({ id }) => id === rightId)?.held;
    if (!held) return;
    for (const [index, mw] of toHourly(this.span, runs).entries()) held[index] = (held[index] ?? 0) - mw;
  }
}

/** From the first hour of any of these to the last. */
export function spanOver(rows: readonly { firstHour: number; endHour: number }[]): Span {
  return {
    from: Math.min(...rows.map(({ firstHour }) => firstHour)),
    to: Math.max(...rows.map(({ endHour }) => endHour)),
  };
}

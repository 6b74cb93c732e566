import { at } from '../at';
import { quoted, type Cell } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import type { TableRight } from '../formats/right-table';
import { InputError } from '../input-error';
import { MAX_MW } from '../limits';
import type { Hourly } from '../rights/runs';
import type { Money } from '../units/money';
import { withThousands } from '../units/quantities';
import { compensationLines, totalsOf, type Cause } from './compensation';
import { curtail } from './cut';

const MAX_RIGHT_HOURS = 10_000_000;

export interface CurtailedRight extends TableRight {
  readonly cut: Hourly;
  readonly mwh: number;
  readonly compensation: Money;
}

export function readLimit(cell: Cell): number {
  const reading = readNumber(cell);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= 0 && mw <= MAX_MW) return mw;
  throw new InputError(
    'limit',
    `${quoted(cell)} is not a limit. Give the whole MW that may remain, from 0 to ${withThousands(MAX_MW)}`,
  );
}

/** Curtails the rights of a file or a range. They count as paid for, and nothing is on offer. */
export function curtailFlatRights(
  cause: Cause,
  rights: readonly TableRight[],
  limits: readonly number[],
): CurtailedRight[] {
  const hours = limits.length;
  if (rights.length * hours > MAX_RIGHT_HOURS)
    throw new InputError(
      'limit',
      `Rights × hours come to more than ${withThousands(MAX_RIGHT_HOURS)}. Curtail fewer hours at a time`,
    );
  const cuts = curtail(
    rights.map((right) => ({
      holderId: right.holder,
      class: right.class,
      held: new Int32Array(hours).fill(right.mw),
    })),
    limits,
  );
  return rights.map((right, index) => {
    const facts = { class: right.class, firstHour: 0, pricesCents: [right.priceCents], paidUntilHour: hours };
    const cut = at(cuts, index);
    const { mwh, paidOut } = totalsOf(compensationLines(cause, facts, 0, cut));
    return { ...right, cut, mwh, compensation: paidOut };
  });
}

import { isLongTerm, RIGHT_CLASSES, type RightClass } from '../rights/ledger';
import type { Hourly } from '../rights/runs';
import { groupBy } from '../group-by';
import type { CurtailmentTerms } from './terms';

/** Capacity that is on offer and not yet sold goes before any right. */
const CUT_ORDER = ['offered', ...RIGHT_CLASSES] as const;

/** A right, or an auction's offer, with its MW in each hour. */
export interface Holding {
  readonly holderId: string;
  readonly class: RightClass | 'offered';
  readonly held: ArrayLike<number>;
}

/** The MW that may remain in each hour; `null` for an hour that is not curtailed. */
export type Limits = readonly (number | null)[];

interface Part {
  readonly held: ArrayLike<number>;
  readonly cut: Hourly;
}

/** `mw × part ÷ whole`, exactly. */
function divide(mw: number, part: number, whole: number): { quotient: number; remainder: number } {
  const product = mw * part;
  if (Number.isSafeInteger(product)) {
    const remainder = product % whole;
    return { quotient: (product - remainder) / whole, remainder };
  }
  const large = BigInt(mw) * BigInt(part);
  return { quotient: Number(large / BigInt(whole)), remainder: Number(large % BigInt(whole)) };
}

function heldIn(parts: readonly Part[], hour: number): number {
  let mw = 0;
  for (const { held } of parts) mw += held[hour] ?? 0;
  return mw;
}

/** In proportion. The MW left over go to the largest remainders, and then to the earlier right. */
function spread(cutMw: number, parts: readonly Part[], heldMw: number, hour: number): void {
  const uneven: { cut: Hourly; remainder: number }[] = [];
  let leftMw = cutMw;
  for (const { held, cut } of parts) {
    const { quotient, remainder } = divide(cutMw, held[hour] ?? 0, heldMw);
    cut[hour] = quotient;
    leftMw -= quotient;
    if (remainder > 0) uneven.push({ cut, remainder });
  }
  if (leftMw === 0) return;
  uneven.sort((first, second) => second.remainder - first.remainder);
  for (const { cut } of uneven.slice(0, leftMw)) cut[hour] = (cut[hour] ?? 0) + 1;
}

/** Each holder's share of the cut is rounded up. */
function cutClass(cutMw: number, holders: readonly (readonly Part[])[], classMw: number, hour: number): void {
  for (const parts of holders) {
    const heldMw = heldIn(parts, hour);
    if (heldMw === 0) continue;
    const { quotient, remainder } = divide(cutMw, heldMw, classMw);
    spread(quotient + Math.sign(remainder), parts, heldMw, hour);
  }
}

/** The MW that each holding loses in each hour. Holdings are given the earliest first. */
export function curtail(
  holdings: readonly Holding[],
  limits: Limits,
  { poolsLongTerm }: Pick<CurtailmentTerms, 'poolsLongTerm'> = {},
): Hourly[] {
  const all = holdings.map((holding) => ({
    holding,
    held: holding.held,
    cut: new Int32Array(limits.length),
  }));
  const byClass = groupBy(all, ({ holding: { class: name } }) =>
    poolsLongTerm && name !== 'offered' && isLongTerm(name) ? 'yearly' : name,
  );
  const classes = CUT_ORDER.map((name) => [
    ...groupBy(byClass.get(name) ?? [], ({ holding }) => holding.holderId).values(),
  ]);
  limits.forEach((limitMw, hour) => {
    if (limitMw === null) return;
    const totals = classes.map((holders) => holders.reduce((mw, parts) => mw + heldIn(parts, hour), 0));
    let excessMw = totals.reduce((sum, mw) => sum + mw, 0) - limitMw;
    classes.forEach((holders, index) => {
      const classMw = totals[index] ?? 0;
      if (excessMw > 0) cutClass(Math.min(excessMw, classMw), holders, classMw, hour);
      excessMw -= classMw;
    });
  });
  return all.map(({ cut }) => cut);
}

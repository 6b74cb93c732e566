import { groupBy } from '../group-by';
import { InputError } from '../input-error';
import { compact, dayAndAmountOf, type StatementLine } from '../statements/line';
import { withThousands } from '../units/quantities';
import type { Days } from './payment';

/** A line of the participant's own statement. It is kept in their workbook, and nowhere else. */
export interface KeptLine extends StatementLine {
  /** The statement that it came in. */
  readonly source: string;
  /** The user's word on it: the invoices that it pays, `NOT_OURS`, `REPEAT`, or nothing. */
  readonly decision: string;
}

export const NOT_OURS = 'no';
export const REPEAT = 'repeat';
export const MAX_KEPT_LINES = 20_000;

export function isSetAside({ decision }: KeptLine): boolean {
  return [NOT_OURS, REPEAT].map(compact).includes(compact(decision));
}

function daysOf(lines: readonly StatementLine[]): Days {
  const days = lines.flatMap(({ bookedOn, valueOn }) => [bookedOn, valueOn]).sort();
  return { first: days[0] ?? '', last: days.at(-1) ?? '' };
}

/** For each statement, from its first line to its last. */
export function coveredDays(kept: readonly KeptLine[]): Days[] {
  return [...groupBy(kept, ({ source }) => source).values()].map(daysOf);
}

export interface Addition {
  readonly lines: readonly KeptLine[];
  readonly added: number;
  /** Read before, and so left out. */
  readonly known: number;
  /** They have the day and the amount of an earlier line in other words, as from another format. They do not count. */
  readonly repeats: number;
}

export function addStatement(
  kept: readonly KeptLine[],
  name: string,
  read: readonly StatementLine[],
): Addition {
  const [keptKeys, readKeys] = [new Set(kept.map(({ key }) => key)), new Set(read.map(({ key }) => key))];
  const fresh = read.filter(({ key }) => !keptKeys.has(key));
  if (kept.length + fresh.length > MAX_KEPT_LINES) {
    const most = `A workbook keeps at most ${withThousands(MAX_KEPT_LINES)} lines of statements`;
    throw new InputError('file', `${most}. Export a shorter period, or delete old rows from the sheet`);
  }
  const others = kept.filter(({ key, decision }) => !readKeys.has(key) && decision !== REPEAT);
  const alike = groupBy(others, ({ key }) => dayAndAmountOf(key));
  const { first, last } = daysOf(read);
  const source = `${name}, ${first} to ${last}`;
  const lines = fresh.map((line) => ({
    ...line,
    source,
    decision: alike.get(dayAndAmountOf(line.key))?.pop() ? REPEAT : '',
  }));
  const repeats = lines.filter(({ decision }) => decision === REPEAT).length;
  return {
    lines: [...kept, ...lines],
    added: fresh.length - repeats,
    known: read.length - fresh.length,
    repeats,
  };
}

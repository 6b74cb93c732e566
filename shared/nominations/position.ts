import type { Span } from '../rights/hours';
import type { RightClass, RightMovement, RightMovementKind } from '../rights/ledger';
import { type Hourly, type Run, sumHourly, toRuns } from '../rights/runs';
import type { Figure } from './figures';

const FIGURE_OF_KIND: Record<RightMovementKind, Figure> = {
  award: 'won',
  cancellation: 'won',
  maintenance: 'maintenance',
  transfer: 'transferred',
  resale: 'resold',
  curtailment: 'curtailed',
  lapse: 'lapsed',
  forfeit: 'forfeited',
};

/** A movement or a standing nomination, with what it adds to each figure: its MW, or their negative. */
export interface Entry {
  readonly runs: readonly Run[];
  readonly signs: Readonly<Partial<Record<Figure, 1 | -1>>>;
}

/** An intraday right needs no nomination: it is in use from the moment that it is granted. */
export function movementEntry({ kind, runs }: RightMovement, rightClass: RightClass | undefined): Entry {
  return {
    runs,
    signs: { [FIGURE_OF_KIND[kind]]: 1, held: 1, [rightClass === 'intraday' ? 'nominated' : 'left']: 1 },
  };
}

export function nominationEntry(firstHour: number, mw: readonly number[]): Entry {
  return { runs: toRuns(firstHour, mw), signs: { nominated: 1, left: -1 } };
}

export function figureOf(span: Span, entries: readonly Entry[], figure: Figure): Hourly {
  const sum = (sign: 1 | -1): Hourly =>
    sumHourly(
      span,
      entries.filter(({ signs }) => signs[figure] === sign).map(({ runs }) => runs),
    );
  const taken = sum(-1);
  return sum(1).map((mw, index) => mw - (taken[index] ?? 0));
}

/** The entries that make up one figure in one hour, each with its part of it. */
export function entriesBehind<Own extends Entry>(
  entries: readonly Own[],
  figure: Figure,
  hour: number,
): { entry: Own; mw: number }[] {
  return entries
    .map((entry) => ({ entry, mw: figureOf({ from: hour, to: hour + 1 }, [entry], figure)[0] ?? 0 }))
    .filter(({ mw }) => mw !== 0);
}

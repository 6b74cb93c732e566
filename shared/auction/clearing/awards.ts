import type { Cents, Mw } from '../../units/quantities';
import { figureAt, periodsAt, SEVERAL, type Book } from './book';
import type { Outcome, OutcomeCode, PeriodOutcome } from '../outcome';

/** A clearing under way: the columns of each bid's `Outcome`, and the figures of each period. */
export interface Awards {
  readonly codes: OutcomeCode[];
  readonly rankedMw: Int32Array;
  readonly allocatedMw: Int32Array;
  readonly decidingPeriods: Int32Array;
  readonly leftMw: Int32Array;
  readonly sharedBy: Int32Array;
  /** Until the end, a period's price is that of its last winner. */
  readonly periods: readonly PeriodOutcome[];
}

/** Every bid counts as invalid until it is served. */
export function noAwards({ specification, mw }: Book): Awards {
  return {
    codes: new Array<OutcomeCode>(mw.length).fill('invalid'),
    rankedMw: mw.slice(),
    allocatedMw: new Int32Array(mw.length),
    decidingPeriods: new Int32Array(mw.length),
    leftMw: new Int32Array(mw.length),
    sharedBy: new Int32Array(mw.length).fill(1),
    periods: specification.offeredMw.map((offeredMw) => ({
      offeredMw,
      requestedMw: 0 as Mw,
      allocatedMw: 0 as Mw,
      priceCents: 0 as Cents,
      capMw: null,
    })),
  };
}

function figuresOf({ periods }: Awards, period: number): PeriodOutcome {
  const figures = periods[period];
  if (!figures) throw new RangeError(`The auction has no period ${period}`);
  return figures;
}

export function leftIn(awards: Awards, period: number): number {
  const { offeredMw, allocatedMw } = figuresOf(awards, period);
  return offeredMw - allocatedMw;
}

const NO_PRICE = -1;

function addTo(figures: PeriodOutcome, rankedMw: number, mw: number, priceCents: number): void {
  figures.requestedMw = (figures.requestedMw + rankedMw) as Mw;
  figures.allocatedMw = (figures.allocatedMw + mw) as Mw;
  if (priceCents !== NO_PRICE) figures.priceCents = priceCents as Cents;
}

/** Gives the bid at a place so many MW in each of its periods. Each valid bid comes here once, in merit order. */
export function award(book: Book, awards: Awards, place: number, code: OutcomeCode, mw: number): void {
  awards.codes[place] = code === 'served' && mw < figureAt(book.mw, place) ? 'trimmed-by-cap' : code;
  awards.allocatedMw[place] = mw;
  // A share that is rounded down to nothing still sets the price.
  const setsPrice = mw > 0 || code === 'shared-equally';
  const rankedMw = figureAt(awards.rankedMw, place);
  const priceCents = setsPrice ? figureAt(book.pricesCents, place) : NO_PRICE;
  const onlyPeriod = figureAt(book.onlyPeriods, place);
  if (onlyPeriod !== SEVERAL) addTo(figuresOf(awards, onlyPeriod), rankedMw, mw, priceCents);
  else
    for (const period of periodsAt(book, place)) addTo(figuresOf(awards, period), rankedMw, mw, priceCents);
}

export function outcomesOf(book: Book, awards: Awards): Outcome[] {
  return awards.codes.map((code, place) => {
    const faults = book.faults[place] ?? null;
    const mw = figureAt(awards.allocatedMw, place);
    const status = mw === figureAt(book.mw, place) ? 'accepted' : mw > 0 ? 'reduced' : 'unsuccessful';
    return {
      status: faults ? 'invalid' : status,
      code,
      rankedMw: (faults ? 0 : figureAt(awards.rankedMw, place)) as Mw,
      allocatedMw: mw as Mw,
      period: figureAt(awards.decidingPeriods, place),
      leftMw: figureAt(awards.leftMw, place) as Mw,
      sharedBy: figureAt(awards.sharedBy, place),
      faults,
    };
  });
}

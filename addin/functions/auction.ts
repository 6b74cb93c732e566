import { QueryObserver } from '@tanstack/react-query';
import type { Connection } from '../sync/connection';
import { auctionQuery, awardQuery, resultQuery, type Query } from '../sync/queries';
import {
  FunctionError,
  type Argument,
  type CellFunction,
  type FunctionValue,
} from '../workbook/cell-function';
import { cellOf, isOmitted, textOf } from './arguments';
import { AUCTION_FACTS, type AuctionFact, type FactValue } from './auction-facts';
import type { FunctionContext } from './context';

type Emit = (value: FunctionValue | FunctionError) => void;

// Events reach only those who are signed in; everyone else's cells ask again.
const SIGNED_OUT_REFRESH_MS = 30_000;

const FACT_NAMES = [...AUCTION_FACTS.keys()].join(', ');

function watch<T>(
  connection: Connection,
  query: Query<T>,
  read: (data: T) => FactValue,
  emit: (value: FactValue | FunctionError) => void,
): () => void {
  // Cells that ask about the same auction share one request.
  const observer = new QueryObserver(connection.cache, {
    ...query,
    refetchInterval: () => (connection.session.get() ? false : SIGNED_OUT_REFRESH_MS),
    refetchIntervalInBackground: true,
  });
  const report = (): void => {
    const { data, error } = observer.getCurrentResult();
    // Never the last value beside an error: a stale figure would look like a live one.
    if (error) emit(new FunctionError('#N/A', error.message));
    else if (data !== undefined) emit(read(data));
  };
  const stop = observer.subscribe(report);
  report();
  return stop;
}

function watchFact(
  connection: Connection,
  auctionId: string,
  fact: AuctionFact,
  emit: (value: FactValue | FunctionError) => void,
): () => void {
  switch (fact.from) {
    case 'auction':
      return watch(connection, auctionQuery(connection, auctionId), fact.read, emit);
    case 'result':
      return watch(connection, resultQuery(connection, auctionId), fact.read, emit);
    case 'award':
      return watch(connection, awardQuery(connection, auctionId), fact.read, emit);
  }
}

function forHour(
  value: FactValue | FunctionError,
  hour: Argument | undefined,
): FunctionValue | FunctionError {
  if (value instanceof FunctionError) return value;
  if (typeof value !== 'object') {
    return isOmitted(hour)
      ? [[value]]
      : new FunctionError('#VALUE!', 'This fact is not by the hour. Leave the hour out');
  }
  if (isOmitted(hour)) return value.map((figure) => [figure]);
  const figure = value[Number(cellOf(hour)) - 1];
  if (figure !== undefined) return [[figure]];
  const remedy = value.length === 1 ? 'Leave the hour out' : `Give one from 1 to ${value.length}`;
  return new FunctionError('#VALUE!', `This auction has no hour ${textOf(hour)}. ${remedy}`);
}

export function auctionFunction(context: FunctionContext): CellFunction {
  return {
    id: 'AUCTION',
    description: 'A live fact about an auction on the server. A result is #N/A until it is published',
    parameters: [
      { name: 'auction', description: 'Its id, such as "AT-SI-2027-03-28"' },
      { name: 'fact', description: `One of ${FACT_NAMES}` },
      {
        name: 'hour',
        optional: true,
        description: 'One hour of a daily auction. Without it, all hours spill',
      },
    ],
    spills: true,
    stream([auction, factName, hour], emit: Emit) {
      const fact = AUCTION_FACTS.get(textOf(factName).toLowerCase());
      if (fact && !isOmitted(auction)) {
        const auctionId = textOf(auction).toUpperCase();
        return watchFact(context.connection(), auctionId, fact, (value) => emit(forHour(value, hour)));
      }
      const message = fact
        ? 'Give the id of an auction'
        : `There is no fact "${textOf(factName)}". Use ${FACT_NAMES}`;
      emit(new FunctionError('#VALUE!', message));
      return () => undefined;
    },
  };
}

import type { Nomination } from '../../../shared/api/nominations';
import { type ApiRight, type ApiRightMovement, fromApiRuns } from '../../../shared/api/rights';
import type { Delivery } from '../../../shared/calendar/delivery';
import type { Run } from '../../../shared/rights/runs';
import { entriesOf, type LedgerEntry } from '../../sheets/position/entries';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

/** `from` and `to` are the first and the last delivery day. */
export interface LedgerFilter {
  readonly direction?: string;
  readonly from?: string;
  readonly to?: string;
}

/** A movement with its hours as numbers, as `shared/rights/` takes them. */
export type BookedMovement = Omit<ApiRightMovement, 'runs'> & { readonly runs: Run[] };

export function rightsQuery(
  { call }: Connection,
  filter: LedgerFilter & { readonly having?: 'payment-due' },
): Query<ApiRight[]> {
  return {
    queryKey: ['rights', 'list', filter],
    queryFn: async () =>
      (await allPages((page) => call('listRights', { query: { ...filter, ...page } }))).flatMap(
        ({ rights }) => rights,
      ),
  };
}

export function movementsQuery({ call }: Connection, filter: LedgerFilter): Query<BookedMovement[]> {
  return {
    queryKey: ['rights', 'movements', filter],
    queryFn: async () =>
      (await allPages((page) => call('listRightMovements', { query: { ...filter, ...page } })))
        .flatMap(({ movements }) => movements)
        .map((movement) => ({ ...movement, runs: fromApiRuns(movement.runs) })),
  };
}

export function nominationsQuery(
  { call }: Connection,
  filter: LedgerFilter & { readonly versions?: 'all' },
): Query<Nomination[]> {
  return {
    queryKey: ['rights', 'nominations', filter],
    queryFn: async () =>
      (await allPages((page) => call('listNominations', { query: { ...filter, ...page } }))).flatMap(
        ({ nominations }) => nominations,
      ),
  };
}

export function daysOf({ firstDay, dayAfter }: Delivery): LedgerFilter {
  return { from: firstDay.toString(), to: dayAfter.subtract({ days: 1 }).toString() };
}

/** All that a position is added up from. */
export function entriesQuery(connection: Connection, filter: LedgerFilter): Query<LedgerEntry[]> {
  return {
    queryKey: ['rights', 'entries', filter],
    async queryFn() {
      const [rights, movements, nominations] = await Promise.all([
        rightsQuery(connection, filter).queryFn(),
        movementsQuery(connection, filter).queryFn(),
        nominationsQuery(connection, filter).queryFn(),
      ]);
      return entriesOf({ rights, movements, nominations });
    },
  };
}

/** No event tells an office of each movement, nor anyone that a deadline has passed. */
export function afresh<T>(query: Query<T>): Query<T> & { readonly staleTime: 0 } {
  return { ...query, staleTime: 0 };
}

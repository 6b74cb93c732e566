import type { Nomination } from '../../../shared/api/nominations';
import { type ApiRight, type ApiRightMovement, fromApiRuns } from '../../../shared/api/rights';
import type { Run } from '../../../shared/rights/runs';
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

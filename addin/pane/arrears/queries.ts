import type { ApiDefault, ApiDispute, ApiGuaranteeDuty, OverdueItem } from '../../../shared/api/arrears';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export const ARREARS: readonly string[] = ['finance', 'arrears'];

export interface Arrears {
  readonly overdue: readonly OverdueItem[];
  readonly defaults: readonly ApiDefault[];
  readonly duties: readonly ApiGuaranteeDuty[];
  readonly disputes: readonly ApiDispute[];
}

export function arrearsQuery({ call }: Connection): Query<Arrears> {
  return {
    queryKey: [...ARREARS, 'lists'],
    async queryFn() {
      const [overdue, defaults, duties, disputes] = await Promise.all([
        allPages((query) => call('listOverdue', { query })),
        allPages((query) => call('listDefaults', { query })),
        allPages((query) => call('listGuaranteeDuties', { query })),
        allPages((query) => call('listDisputes', { query })),
      ]);
      return {
        overdue: overdue.flatMap((page) => page.items),
        defaults: defaults.flatMap((page) => page.defaults),
        duties: duties.flatMap((page) => page.duties),
        disputes: disputes.flatMap((page) => page.disputes),
      };
    },
  };
}

import type { Restore } from '../../../shared/api/restore';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function restoreQuery({ call }: Connection): Query<Restore> {
  return { queryKey: ['restore'], queryFn: () => call('getRestore', {}) };
}

import type { Border, Office } from '../../../shared/api/borders';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function bordersQuery({ call }: Connection): Query<Border[]> {
  return {
    queryKey: ['borders'],
    queryFn: async () =>
      (await allPages((query) => call('listBorders', { query }))).flatMap(({ borders }) => borders),
  };
}

export function officesQuery({ call }: Connection): Query<Office[]> {
  return {
    queryKey: ['offices'],
    queryFn: async () =>
      (await allPages((query) => call('listOffices', { query })))
        .flatMap(({ offices }) => offices)
        .sort((first, second) => first.name.localeCompare(second.name)),
  };
}

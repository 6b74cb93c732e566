import type { Border, Office } from '../../../shared/api/borders';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

async function allPages<Page extends { nextCursor: string | null }>(
  fetchPage: (query: { limit: number; cursor?: string }) => Promise<Page>,
): Promise<Page[]> {
  const pages = [await fetchPage({ limit: 200 })];
  for (let cursor; (cursor = pages.at(-1)?.nextCursor);) pages.push(await fetchPage({ limit: 200, cursor }));
  return pages;
}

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

/** Fetches a list to its end, in the largest pages that the server gives. */
export async function allPages<Page extends { nextCursor: string | null }>(
  fetchPage: (query: { limit: number; cursor?: string }) => Promise<Page>,
): Promise<Page[]> {
  const pages = [await fetchPage({ limit: 200 })];
  for (let cursor; (cursor = pages.at(-1)?.nextCursor);) pages.push(await fetchPage({ limit: 200, cursor }));
  return pages;
}

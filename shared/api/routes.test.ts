import { expect, test } from 'vitest';
import type { Route } from './route';
import { routes } from './routes';

test('no query passes over a misspelt filter', () => {
  const lenient = Object.entries<Route>(routes).filter(([, { query }]) => {
    const issues = query?.safeParse({ directon: 'AT-SI' }).error?.issues ?? [];
    return query && !issues.some(({ code }) => code === 'unrecognized_keys');
  });
  // A link passes through a browser, which may add to its query.
  expect(lenient.map(([name]) => name)).toEqual(['download']);
});

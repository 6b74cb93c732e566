import * as z from 'zod';

/** Ask before looking up an id from a path: PostgreSQL would fail on a malformed one, not just find nothing. */
export function isUuid(id: string): boolean {
  return z.guid().safeParse(id).success;
}

/** The same as a condition, which a malformed id never meets. */
export function withId(id: string): { id: { in: string[] } } {
  return { id: { in: isUuid(id) ? [id] : [] } };
}

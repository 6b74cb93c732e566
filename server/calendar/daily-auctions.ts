import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';

export function createDailyAuctions(_context: Context): Duty {
  return () => Promise.resolve([]);
}

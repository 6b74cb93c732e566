import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';

export function intradayDuties(_context: Context): Duty[] {
  return [];
}

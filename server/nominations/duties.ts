import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';

export function nominationDuties(_context: Context): Duty[] {
  return [];
}

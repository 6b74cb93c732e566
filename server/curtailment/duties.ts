import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';

export function curtailmentDuties(_context: Context): Duty[] {
  return [];
}

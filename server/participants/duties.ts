import { remindOfExpiry } from '../cover/reminders';
import type { Context } from '../platform/context';
import type { Duty } from '../platform/sweeper';

export function participantDuties(context: Context): Duty[] {
  return [remindOfExpiry(context)];
}

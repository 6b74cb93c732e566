import { marketDay } from '../../shared/calendar/market-time';
import { InputError } from '../../shared/input-error';
import type { Books } from '../journal/journal';

export function requireNotAhead({ now }: Books, valueOn: string): void {
  const today = marketDay(now).toString();
  if (valueOn > today)
    throw new InputError('valueOn', `Book money once it has moved. Give ${today} or an earlier day`);
}

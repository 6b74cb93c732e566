import { directionLabel } from '../auction/title';
import type { Scope } from './terms';

/** `all auctions`, or `AT → SI yearly and monthly auctions`. */
export function scopeLabel({ direction, horizons }: Scope): string {
  const words = [direction && directionLabel(direction), horizons?.join(' and ')].filter(Boolean);
  return `${words.join(' ') || 'all'} auctions`;
}

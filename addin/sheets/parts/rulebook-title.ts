import type { Auction } from '../../../shared/api/auctions';
import { rulebooks } from '../../../shared/rulebooks/catalogue';

/** An auction brings its own terms, so one under a rulebook that is newer than this add-in must still show. */
export function rulebookTitle({ rulebook }: Pick<Auction, 'rulebook'>): string {
  return rulebooks.find(({ id }) => id === rulebook)?.title ?? rulebook;
}

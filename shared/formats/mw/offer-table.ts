import { auctionTitle } from '../../auction/title';
import { readDelivery, type Horizon } from '../../calendar/delivery';
import type { Product } from '../../calendar/products';
import { groupBy } from '../../group-by';
import { InputError } from '../../input-error';
import { listed } from '../tables/columns';
import { dayProfile, flatProfile, type Profile } from './mw-profile';
import { MW_TABLE, readMwTable, type MwFigure } from './mw-table';
import { readTable } from '../tables/read-table';
import { Ambiguity, type Choices, type Source } from '../source';

export interface OfferTarget {
  readonly id: string;
  readonly direction: string;
  readonly horizon: Horizon;
  readonly delivery: string;
  readonly product: Product;
}

export interface OfferTable<Target extends OfferTarget> {
  readonly offers: readonly { readonly auction: Target; readonly mw: Profile }[];
  readonly notes: readonly string[];
}

const nameOf = ({ auction, direction, day }: MwFigure): string => `${auction} ${direction} ${day}`.trim();

/** A table names its auctions by id, or by direction and day. Where it names less, the user is asked. */
export async function readOfferTable<Target extends OfferTarget>(
  source: Source,
  auctions: readonly Target[],
  choices: Choices = {},
): Promise<OfferTable<Target>> {
  const read = await readTable(source, MW_TABLE, choices);
  const { figures, notes } = readMwTable(read.table, choices);
  const groups = [...groupBy(figures, nameOf)];
  const offers: OfferTable<Target>['offers'][number][] = [];
  const unknown: string[] = [];
  for (const [name, own] of groups) {
    const { auction: id = '', direction = '', day = '', place = '' } = own[0] ?? {};
    const fitting = auctions.filter((each) =>
      id ? each.id === id : (!direction || each.direction === direction) && (!day || each.delivery === day),
    );
    if ((fitting.length > 1 || !name) && groups.length > 1)
      throw new InputError(
        'file',
        `${place} does not say which auction it is for. Give its auction, or its direction and day`,
      );
    const auction = fitting.length > 1 ? fitting.find((each) => each.id === choices.target) : fitting[0];
    if (!auction && fitting.length > 1) {
      const options = fitting.map((each) => ({ value: each.id, label: auctionTitle(each) }));
      throw new Ambiguity('target', 'The table does not say which auction it is for', options, 'Choose one');
    }
    if (!auction) {
      unknown.push(name);
      continue;
    }
    if (offers.some((offer) => offer.auction === auction))
      throw new InputError('file', `${place} gives ${auction.id} a second offer. Remove one`);
    const isDaily = auction.horizon === 'daily';
    const mw = isDaily ? dayProfile(own, readDelivery(auction.delivery).firstDay, choices) : flatProfile(own);
    offers.push({ auction, mw });
  }
  if (offers.length === 0)
    throw new InputError(
      'file',
      `No auction of yours that takes an offer is in the table. It has ${listed(unknown)}`,
    );
  if (unknown.length > 0)
    notes.push(`Left out, since no such auction takes an offer from you: ${listed(unknown)}`);
  return { offers, notes: [...read.notes, ...notes] };
}

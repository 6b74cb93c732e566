import { expect, test } from 'vitest';
import { auctionOf } from '../../../test/support/auctions';
import { Table } from '../table';
import { AS_TYPED, OFFER_COLUMNS, offersRegister } from './layout';
import { readOffers } from './read';

// 10 of its 110 MW are resold.
const auction = { ...auctionOf('cz-at-2010', 'CZ-AT', '2027-03'), offeredMw: [110], resoldMw: [10] };

function publish(as: string, typedMw?: number) {
  const row = [...offersRegister([auction], 0).rows[0]!];
  expect(row.slice(4, 6)).toEqual([100, '10 MW']);
  row.splice(3, 2, as, typedMw ?? 100);
  const cells = [OFFER_COLUMNS.map(({ header }) => header), row];
  const offers = new Table({ id: 'sheet', name: 'Offers', cells } as never, 'Auction');
  return readOffers({ offers, maintenance: null, dateSystem: 1900 }, [auction]).drafts[0]?.offer;
}

test('resold MW are added once, however often the offer is published', () => {
  expect(publish('final')).toMatchObject({ status: 'final', offeredMw: [110] });
  expect(publish('indicative', 0)).toMatchObject({ status: 'indicative', offeredMw: [10] });
});

test('an offer can be published as it is typed, even with nothing in it', () => {
  expect(publish(AS_TYPED, 0)).toMatchObject({ status: 'final', offeredMw: [0] });
});

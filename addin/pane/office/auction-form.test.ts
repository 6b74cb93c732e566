import { expect, test } from 'vitest';
import type { Border } from '../../../shared/api/borders';
import { attempt } from '../parts/attempt';
import { proposeAuction, readAuctionForm, seriesHeldBy } from './auction-form';

const NOW = Date.parse('2027-03-31T10:00:00Z');

const border: Border = {
  id: 'AT-CZ',
  rulebook: 'cz-at-2010',
  office: { id: 'at', name: 'Austrian TSO', area: 'AT' },
  partner: { id: 'cz', name: 'Czech TSO', area: 'CZ' },
  areaEics: {},
  createsDailyAuctions: true,
  isOwn: true,
};

test('proposes a period whose gate is still to come, among the auctions that the office holds', () => {
  expect(proposeAuction(NOW, seriesHeldBy('at', [border]))).toMatchObject({
    horizon: 'monthly',
    delivery: '2027-05',
    closesAt: '2027-04-29 12:00',
  });
  const daily = proposeAuction(NOW, seriesHeldBy('cz', [border]), { direction: 'CZ-AT', horizon: 'monthly' });
  expect(readAuctionForm(daily)).toMatchObject({
    horizon: 'daily',
    delivery: '2027-04-02',
    closesAt: '2027-04-01T07:45:00.000Z',
    offeredMw: undefined,
  });
});

test('proposes no day whose nominations are due before its gate, as a weekend’s are on Friday', () => {
  expect(proposeAuction(Date.parse('2027-04-02T10:00:00Z'), seriesHeldBy('cz', [border]))).toMatchObject({
    delivery: '2027-04-06',
    closesAt: '2027-04-05 09:45',
  });
});

test.each([
  [{ offeredMw: '1.5' }, 'offeredMw'],
  [{ closesAt: 'noon' }, 'closesAt'],
  [{ product: 'peak', peakHours: '20-8' }, 'peakHours'],
] as const)('%j is a fault of %s', (changes, field) => {
  const form = proposeAuction(NOW, seriesHeldBy('at', [border]));
  expect(attempt(() => readAuctionForm({ ...form, ...changes })).error?.field).toBe(field);
});

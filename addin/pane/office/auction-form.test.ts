import { expect, test } from 'vitest';
import { attempt } from '../parts/attempt';
import { proposeAuction, readAuctionForm } from './auction-form';

const NOW = Date.parse('2027-03-31T10:00:00Z');

test('proposes a period whose gate is still to come, and keeps only the choices that the rulebook has', () => {
  expect(proposeAuction(NOW, { rulebook: 'sk-hu-2004', direction: 'AT-SI', horizon: 'daily' })).toMatchObject(
    {
      direction: 'HU-SK',
      horizon: 'monthly',
      delivery: '2027-05',
      gate: '2027-04-30 12:00',
    },
  );
});

test('reads the gate as Central European time', () => {
  const form = proposeAuction(NOW, {
    rulebook: 'cz-at-2010',
    direction: 'CZ-AT',
    horizon: 'daily',
    offered: '300',
  });
  expect(readAuctionForm(form)).toMatchObject({
    delivery: '2027-04-02',
    closesAt: '2027-04-01T07:45:00.000Z',
  });
});

test.each([
  [{ offered: '' }, 'offered'],
  [{ offered: '1,2' }, 'offered'],
  [{ direction: 'DE' }, 'direction'],
  [{ delivery: '2027' }, 'delivery'],
  [{ gate: 'noon' }, 'gate'],
])('%j is a fault of %s', (changes, field) => {
  const form = proposeAuction(NOW, { rulebook: 'eu-har', direction: 'DE-CH', offered: '5' });
  expect(attempt(() => readAuctionForm({ ...form, ...changes })).error?.field).toBe(field);
});

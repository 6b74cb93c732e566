import { expect, test } from 'vitest';
import { specify } from '../../../shared/auction/specification';
import { auctionOf } from '../../../test/support/auctions';
import { attempt } from '../parts/attempt';
import { readStepsForm, type StepsForm } from './steps-form';

const read = (changes: Partial<StepsForm>, delivery = '2027-03-26') =>
  attempt(() =>
    readStepsForm(specify(auctionOf('at-si-2010', 'AT-SI', delivery)), {
      mw: '20',
      from: '9',
      to: '4,50',
      steps: '2',
      hours: 'all',
      ...changes,
    }),
  );

test('gives every chosen hour the same steps', () => {
  expect(read({ hours: '2-3, 7; 3' }).value).toEqual({
    scope: [2, 3, 7],
    bids: [2, 3, 7].flatMap((hour) => [
      { hour, mw: 10, priceCents: 900 },
      { hour, mw: 10, priceCents: 450 },
    ]),
  });
});

test('knows the hours of the day and of its products', () => {
  expect(read({}, '2027-10-31').value?.scope).toHaveLength(25);
  expect(read({ hours: 'Peak' }).value?.scope).toEqual([9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]);
});

test.each<[Partial<StepsForm>, string]>([
  [{ mw: '' }, 'mw'],
  [{ from: 'abc' }, 'from'],
  [{ to: '1.234' }, 'to'],
  [{ steps: 'x' }, 'steps'],
  [{ hours: '20-24' }, 'hours'],
  [{ hours: '' }, 'hours'],
  [{ hours: 'peak' }, 'hours'],
])('on a short Sunday, %j is a fault of %s', (changes, field) => {
  expect(read(changes, '2027-03-28').error?.field).toBe(field);
});

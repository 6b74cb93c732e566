import { expect, test } from 'vitest';
import { ageBand, ageing, standingOf } from './standing';

const invoice = { open: '10.00', dueOn: '2027-03-01', method: 'transfer' } as const;

test.each([
  ['2027-02-21', 'open', null],
  ['2027-02-22', 'due', null],
  ['2027-03-01', 'due', null],
  ['2027-03-02', 'overdue', '1 to 30 days'],
  ['2027-03-31', 'overdue', '1 to 30 days'],
  ['2027-04-01', 'overdue', '31 to 60 days'],
  ['2027-05-30', 'overdue', '61 to 90 days'],
  ['2027-05-31', 'overdue', 'Over 90 days'],
])('on %s, an invoice that is due on 1 March is %s', (today, standing, band) => {
  expect([standingOf(invoice, today), ageBand(invoice, today)]).toEqual([standing, band]);
});

test('only what a participant owes can be overdue', () => {
  const others = [
    { ...invoice, open: '0.00' },
    { ...invoice, open: '-5.00' },
    { ...invoice, open: '0.00', method: 'prepaid' as const },
  ];
  expect(others.map((each) => standingOf(each, '2027-04-01'))).toEqual(['paid', 'credit', 'on-pro-forma']);
  const sums = ageing([invoice, invoice, ...others], '2027-04-01').map(({ amount }) => amount.toFixed(2));
  expect(sums).toEqual(['0.00', '20.00', '0.00', '0.00']);
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../shared/library';
import { inProject, projectRoot } from '../../tools/project.js';
import { libraryExample } from './library-example';

const { clear, InputError } = library;
const march = {
  rulebook: 'cz-at-2010',
  direction: 'CZ-AT',
  horizon: 'monthly',
  delivery: '2027-03',
  offered: 100,
} as const;
const day = { rulebook: 'at-si-2010', direction: 'AT-SI', horizon: 'daily', delivery: '2027-03-28' } as const;
const bid = { participant: 'A', mw: 10, price: '1.00' };

it("runs the manual's example on the build, by the package's name", () => {
  const { program, output } = libraryExample();
  const options = { cwd: projectRoot, input: program, encoding: 'utf8' } as const;
  expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe(output);
});

it('exports what the manual lists, with declarations that need no other file', () => {
  expect(Object.keys(library).sort()).toEqual(['InputError', 'RULES_VERSION', 'clear']);
  const imports = (name: string) =>
    readFileSync(inProject(`dist/library/${name}.d.ts`), 'utf8').match(/(?<=from |import\()['"].*?['"]/g);
  expect(imports('library')).toEqual(["'./input-error.js'"]);
  expect(imports('input-error')).toBeNull();
});

it('clears round an invalid bid, passes over one for all or nothing, and adds up each participant', () => {
  const result = clear({ ...march, rulebook: 'at-si-2010', direction: 'SI-AT' }, [
    { participant: 'A', mw: 60, price: 5 },
    { participant: 'B', mw: 10, price: 4.005 },
    { participant: 'C', mw: 50, price: '3.00', allOrNothing: true },
    { participant: 'A', mw: 40, price: 0.1 + 0.2 },
  ]);
  expect(result.bids.map(({ allocated, code }) => [allocated, code])).toEqual([
    [60, 'served'],
    [0, 'price-not-whole-cents'],
    [0, 'all-or-nothing-passed-over'],
    [40, 'served'],
  ]);
  // 100 MW × 743 hours × 0.30
  expect(result.periods).toEqual([
    { offered: 100, requested: 150, allocated: 100, price: '0.30', income: '22290.00' },
  ]);
  expect(result.participants.map(({ amount }) => amount)).toEqual(['22290.00', '0.00', '0.00']);
});

it('takes an offer for each hour, and blocks', () => {
  const offered = Array.from({ length: 23 }, (_, index) => 20 + index);
  const { periods } = clear({ ...day, offered }, [
    { ...bid, hour: 2, lastHour: 3 },
    { ...bid, participant: 'B', mw: 1, hour: 'base' },
  ]);
  expect(periods.map((period) => period.offered)).toEqual(offered);
  expect(periods.slice(0, 4).map((period) => period.allocated)).toEqual([1, 11, 11, 1]);
});

it('holds related companies to one dominance cap', () => {
  const auction = { ...march, rulebook: 'at-ch-2010', direction: 'AT-CH' };
  const bids = ['A', 'B', 'C'].map((participant, index) => ({ participant, mw: 50, price: 3 - index }));
  const won = (groups?: Record<string, string>) =>
    clear({ ...auction, groups }, bids).bids.map(({ allocated }) => allocated);
  // With three bidders the cap is 40% of the offer.
  expect(won()).toEqual([40, 40, 20]);
  expect(won({ A: 'one', B: 'one' })).toEqual([40, 0, 40]);
});

it.each<[string, unknown, unknown, RegExp]>([
  ['rulebook', { ...march, rulebook: 'x' }, [], /Use one of/],
  ['delivery', { ...march, delivery: undefined }, [], /expected string/],
  ['offered', { ...day, offered: [1, 2] }, [], /has 23 hours/],
  ['product', { ...day, offered: 1, product: 'peak' }, [], /single hours/],
  ['auction', { ...march, group: {} }, [], /"group"/],
  ['bids', march, undefined, /expected array/],
  ['bids', march, new Array(1_000_001), /more than 1,000,000/],
  ['bids[1]', march, [bid, { ...bid, allornothing: true }], /"allornothing"/],
  ['bids[0].price', march, [{ ...bid, price: NaN }], /Give a number/],
  ['bids[0].participant', march, [{ ...bid, participant: '' }], /name/],
])('names %s when it refuses', (field, auction, bids, message) => {
  const call = () => clear(auction as library.Auction, bids as library.Bid[]);
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
  expect(call).toThrow(expect.objectContaining({ field }) as Error);
});

import { expect, it } from 'vitest';
import { inProject } from '../../tools/project.js';
import { tieline } from './run-clear';

const instalments = (flags: string) =>
  tieline(
    `instalments --rulebook cz-at-2010 --direction CZ-AT --delivery 2010 ${flags}`.split(' '),
    inProject('test/cli'),
  );

it('lists each month as JSON', async () => {
  const { stdout } = await instalments('--mw 10 --price 1.23 --json');
  expect((JSON.parse(stdout) as { instalments: object[] }).instalments.slice(1, 3)).toEqual([
    { month: '2010-02', mwh: 6720, amount: '8265.60', due: null },
    { month: '2010-03', mwh: 7430, amount: '9138.90', due: '2010-01-04' },
  ]);
});

it('names the flag that it cannot read', async () => {
  expect(await instalments('--mw 10 --price abc')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--price: Price "abc" is not a number') as unknown,
  });
});

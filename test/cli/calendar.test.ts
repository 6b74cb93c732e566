import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { calendarReport } from '../../server/cli/calendar/report';
import { InputError } from '../../shared/input-error';
import { tieline } from './run-clear';

const auctionsOf = (json: string) => (JSON.parse(json) as { auctions: Record<string, unknown>[] }).auctions;
const flags = { rulebook: 'cz-at-2010', from: '2010-03-28', to: '2010-03-28' };
const report = (changes: object) => [...calendarReport({ ...flags, ...changes })].join('\n');

it('prints the table that the manual shows', async () => {
  const manual = readFileSync('docs/command-line.md', 'utf8');
  const [, command, table] = /npx tieline (calendar .*)\n```\s+```text\n([^`]*)/.exec(manual)!;
  expect(await tieline(command!.split(' '))).toMatchObject({ code: 0, stdout: table, stderr: '' });
});

it('prints JSON, with the offset of the day of the gate', async () => {
  const { code, stdout } = await tieline(
    'calendar --rulebook cz-at-2010 --from 2010-03-28 --to 2010-04-01 --direction cz-at --json'.split(' '),
  );
  expect(code).toBe(0);
  expect(auctionsOf(stdout)).toMatchObject([
    {
      direction: 'CZ-AT',
      horizon: 'daily',
      delivery: '2010-03-28',
      hours: 23,
      closes: '2010-03-26T09:45:00+01:00',
    },
    { delivery: '2010-03-29', hours: 24, closes: '2010-03-26T09:45:00+01:00' },
    { delivery: '2010-03-30', closes: '2010-03-29T09:45:00+02:00' },
    { delivery: '2010-03-31' },
    { horizon: 'monthly', delivery: '2010-04', hours: 720, closes: '2010-03-17T12:00:00+01:00' },
    { delivery: '2010-04-01' },
  ]);
  expect(stdout).not.toContain('proposed');
});

it('marks a gate that is only proposed', () => {
  const auctions = auctionsOf(
    report({ from: '2028-01-01', to: '2028-01-01', direction: 'AT-CZ', json: true }),
  );
  expect(auctions.map(({ hours, proposed }) => [hours, proposed])).toEqual([
    [8784, true],
    [744, true],
    [24, undefined],
  ]);
});

it('says so when no delivery starts', () => {
  expect(report({ rulebook: 'sk-hu-2004' })).toBe(
    'No delivery starts on those days. sk-hu-2004 has only monthly auctions.',
  );
  expect(auctionsOf(report({ rulebook: 'sk-hu-2004', json: true }))).toEqual([]);
});

it.each([
  [{ rulebook: 'har' }, 'rulebook', 'There is no rulebook "har"'],
  [{ direction: 'AT-SI' }, 'direction', 'Use AT-CZ or CZ-AT'],
  [{ from: '2010-02-30' }, 'from', '"2010-02-30" is not a day'],
  [{ to: '2010-04' }, 'to', '"2010-04" is not a day'],
  [{ from: '1995-12-31' }, 'from', 'in the years 1996 to 2199'],
  [{ to: '2010-03-27' }, 'to', 'is before --from'],
  [{ to: '2020-03-28' }, 'to', 'at most 10 years. End by 2020-03-27'],
])('refuses %o', (changes, field, message) => {
  expect(() => report(changes)).toThrow(message);
  expect(() => report(changes)).toThrow(expect.objectContaining({ name: InputError.name, field }));
});

it('ends with 2 and names the flag, with no stack trace', async () => {
  expect(
    await tieline('calendar --rulebook eu-har --from 2027-01-01 --to 2027-01-31'.split(' ')),
  ).toMatchObject({
    code: 2,
    stdout: '',
    stderr: 'error: --direction: eu-har serves any border. Name a direction, such as DE-CH.\n',
  });
});

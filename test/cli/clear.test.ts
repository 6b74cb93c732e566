import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { inProject } from '../../tools/project.js';
import { removeFolder, runTieline, scratchFolder } from '../support/server-command';
import { tieline } from './run-clear';

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

const MONTHLY = '--rulebook cz-at-2010 --direction CZ-AT --horizon monthly --delivery 2027-03 --offered 100';
const DAILY = '--rulebook at-si-2010 --direction AT-SI --horizon daily --delivery 2027-03-10 --offered 10';
const GOOD = 'mw,price\n10,12.50\n';

function argsFor(content: string | Buffer, flags: string) {
  writeFileSync(join(folder, 'bids.csv'), content);
  return ['clear', 'bids.csv', ...flags.split(' ')];
}

const clear = (content: string | Buffer, flags: string) => tieline(argsFor(content, flags), folder);

describe('the table', () => {
  it('is the one that the manual shows', async () => {
    const manual = readFileSync(inProject('docs/command-line.md'), 'utf8');
    const [, command = '', shown] = /```sh\nnpx tieline (.*?)\n```\n\n```text\n(.*?)```/s.exec(manual) ?? [];
    const { code, stdout } = await tieline(command.split(/[\s\\]+/), inProject());
    expect({ code, stdout }).toEqual({ code: 0, stdout: shown });
  });

  it("lets none of a user's control characters reach the terminal", async () => {
    const name = 'A\u001b[2J\u009b\u202e\u0007';
    const file = `participant,mw,price,${name}\n${name},10,${name}\n`;
    const [table, json] = [await clear(file, MONTHLY), await clear(file, `${MONTHLY} --json`)];
    for (const text of [table.stdout, table.stderr, json.stdout]) {
      expect(text).toContain('A\\u001b[2J\\u009b\\u202e\\u0007');
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
    expect(json.json().bids[0]!.participant).toBe(name);
  });

  it('stops quietly when its reader does', async () => {
    const args = argsFor(`mw,price\n${'1,2\n'.repeat(30_000)}`, MONTHLY);
    const { child, exited, output } = runTieline(args, { cwd: folder });
    child.stdout!.once('data', () => child.stdout!.destroy());
    expect({ code: await exited, stderr: output.stderr }).toEqual({ code: 0, stderr: '' });
  });
});

describe('a file that is understood ends with 0', () => {
  it('with a byte-order mark, semicolons and a blank last line', async () => {
    const { json } = await clear(
      '\ufeffmw;price\r\n10;12,50\r\n100;1\r\n\r\n',
      `${MONTHLY} --offered 10 --json`,
    );
    expect(json().periods).toMatchObject([{ allocated: 10, price: '12.50' }]);
    expect(json().participants).toEqual([
      { participant: '#1', amount: '92875.00' },
      { participant: '#2', amount: '0.00' },
    ]);
  });

  it('with a row that cannot be read', async () => {
    const { code, stderr, json } = await clear(`${GOOD}5,abc\n`, `${MONTHLY} --json`);
    expect([code, ...json().bids.map(({ status }) => status)]).toEqual([0, 'accepted', 'invalid']);
    expect(stderr).toContain('note: 1 of 2 rows could not be read as a bid. The first is row 3.');
  });

  it('with no bids', async () => {
    const { json } = await clear('mw,price\n', `${MONTHLY} --json`);
    expect(json()).toMatchObject({ periods: [{ requested: 0, price: '0.00' }], bids: [], participants: [] });
  });

  it('with names that look like formulas, numbers or keys', async () => {
    const names = ['=1+1', '+A', '-B', '@x', '007', '1-2', '__proto__'];
    const { json } = await clear(`participant,mw,price\n${names.join(',1,1\n')},1,1`, `${MONTHLY} --json`);
    expect(json().participants.map(({ participant }) => participant)).toEqual(names);
  });

  it('in a named code page', async () => {
    const file = Buffer.from('participant,mw,price\nGy\xf5r,1,1', 'latin1');
    const { json } = await clear(file, `${MONTHLY} --encoding windows-1250 --json`);
    expect(json().bids[0]!.participant).toBe('Győr');
  });

  it('with blocks over the product that the flag names', async () => {
    const { json } = await clear('mw,price\n10,3\n10,2\n', `${DAILY} --product peak --json`);
    const hours = json().periods.flatMap(({ allocated }, index) => (allocated > 0 ? index + 1 : []));
    expect(hours).toEqual([9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]);
    expect(json().participants[0]!.amount).toBe('360.00');
  });

  it('and loads neither server nor database', async () => {
    const hook = `import { appendFileSync } from 'node:fs';
      export function resolve(name, context, next) {
        appendFileSync('imports.txt', name + ' ');
        return next(name, context);
      }`;
    const watcher = `import { register } from 'node:module'; register('./hook.mjs', import.meta.url);`;
    writeFileSync(join(folder, 'hook.mjs'), hook);
    writeFileSync(join(folder, 'watcher.mjs'), watcher);
    const env = { NODE_OPTIONS: '--import=./watcher.mjs' };
    expect(await runTieline(argsFor(GOOD, MONTHLY), { cwd: folder, env }).exited).toBe(0);
    const imports = readFileSync(join(folder, 'imports.txt'), 'utf8');
    expect(imports).toContain('csv-parse');
    expect(imports).not.toMatch(/express|prisma|postgres|\bpg\b/);
  });
});

describe('what cannot be understood ends with 2, and says where and why', () => {
  function expectRefusal({ code, stdout, stderr }: Awaited<ReturnType<typeof tieline>>, message: string) {
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  }

  it.each([
    [`${MONTHLY} --rulebook har`, '--rulebook: There is no rulebook "har". Use one of at-si-2010,'],
    [`${MONTHLY} --direction AT-SI`, '--direction: cz-at-2010 has no direction "AT-SI". Use AT-CZ or CZ-AT.'],
    [`${MONTHLY} --horizon quarterly`, '--horizon: cz-at-2010 has no quarterly auctions'],
    [`${MONTHLY} --delivery 2027`, '--delivery: "2027" is not a monthly delivery period'],
    [`${MONTHLY} --offered 1.5`, '--offered: "1.5" is not an offer. Give whole MW from 0 to 100,000.'],
    [`${DAILY} --offered 5,5`, '--offered: The offer has 2 figures, but 2027-03-10 has 24 hours'],
    [`${MONTHLY} --product night`, '--product: "night" is not a product'],
    [`${MONTHLY} --gate 09:45`, '--gate: "09:45" is not a date and time'],
    [`${MONTHLY} --encoding klingon`, '--encoding: "klingon" is not an encoding'],
    [`${MONTHLY} --gate 2027-02-10T12:00`, 'bids.csv: There is no column "time": row 1 has "mw", "price"'],
    [DAILY, 'bids.csv: There is no column "hour"'],
    ['--rulebook eu-har', "required option '--direction <from-to>' not specified"],
    [`${MONTHLY} --jsno`, "unknown option '--jsno'"],
  ])('%s', async (flags, message) => {
    expectRefusal(await clear(GOOD, flags), message);
  });

  it.each([
    ['PK\x03\x04', 'bids.csv: The workbook is damaged'],
    ['mw,cost\n1,2', 'bids.csv: There is no column "price"'],
  ])('the file %j', async (content, message) => {
    expectRefusal(await clear(content, MONTHLY), message);
  });

  it.each([
    ['.', 'It is a folder'],
    ['absent.csv', 'There is no such file'],
  ])('the path %s', async (path, message) => {
    expectRefusal(await tieline(['clear', path, ...MONTHLY.split(' ')], folder), `${path}: ${message}`);
  });
});

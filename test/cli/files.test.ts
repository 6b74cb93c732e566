import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { removeFolder, scratchFolder } from '../support/server-command';
import { tieline } from './run-clear';

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

test('clears a German workbook with steps across and a total', async () => {
  await writeXlsxFile([
    ['Gebote'],
    ['Bieter', 'Stunde', 'Menge 1', 'Preis 1', 'Menge 2', 'Preis 2'],
    ['A', '03:00-04:00', 6, 5.5, 3, 2],
    ['B', 'H03', 4, '3,25'],
    ['Summe', null, 10, null, 3],
  ]).toFile(path.join(folder, 'bids.xlsx'));
  const flags = '--rulebook at-si-2010 --direction AT-SI --horizon daily --delivery 2027-03-28 --offered 10';
  const { json, stderr } = await tieline(['clear', 'bids.xlsx', ...flags.split(' '), '--json'], folder);
  expect(json().periods[2]).toMatchObject({ requested: 13, allocated: 10, price: '3.25' });
  expect(json().bids.map(({ allocated }) => allocated)).toEqual([6, 0, 4]);
  expect(stderr).toContain('Totals, not bids: row 5');
});

test('refuses an ambiguous figure with its cell and both readings, until a flag settles it', async () => {
  writeFileSync(path.join(folder, 'rights.csv'), 'Inhaber;Laufzeit;Menge;Preis\nA;Jahr;1.250;2\n');
  const args = 'curtail rights.csv --rulebook at-si-2010 --limit 1000 --json'.split(' ');
  const [refused, settled] = await Promise.all([
    tieline(args, folder),
    tieline([...args, '--decimal', 'comma'], folder),
  ]);
  expect(refused).toMatchObject({ code: 2, stdout: '' });
  expect(refused.stderr).toContain(
    '--decimal: Cell C2 has "1.250", which is 1.25 with a decimal point and 1250',
  );
  expect(JSON.parse(settled.stdout)).toMatchObject({ rights: [{ holder: 'A', curtailed: [250] }] });
});

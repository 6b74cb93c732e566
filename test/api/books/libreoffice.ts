import { execFile, spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import type { Register } from '../../../addin/sheets/parts/registers';
import { titledTable } from '../../../addin/sheets/parts/title-block';
import type { CellInput } from '../../../addin/workbook/workbook';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

// Commas, quotes, UTF-8, and US English.
const CSV = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033';

/** The cells of each .xlsx file, as LibreOffice calculates and shows them. */
export async function recalculated(files: readonly Buffer[]) {
  const folder = await mkdtemp(join(tmpdir(), 'tieline-recalculation-'));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    await Promise.all(files.map((file, index) => writeFile(join(folder, names[index]!), file)));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
    await promisify(execFile)('soffice', [profile, '--headless', '--convert-to', CSV, ...names], {
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    return await Promise.all(
      files.map(async (_, index) => parse(await readFile(join(folder, `${index}.csv`)))),
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}

const cellOf = (input: CellInput): Cell =>
  input && typeof input === 'object' ? { type: 'Formula', value: input.formula.slice(1) } : input;

/** A sheet of the add-in, with its formulas and without its formats. */
export function asXlsx(register: Register) {
  return writeXlsxFile(
    titledTable(register).blocks.flatMap(({ cells }) => cells.map((row) => row.map(cellOf))),
  ).toBuffer();
}

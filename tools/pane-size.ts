import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const PANE_BUDGET_BYTES = 300_000;

/** The gzipped size of taskpane.html and of the bundles that it names. office.js is Microsoft's. */
export function paneFirstLoadBytes(addinFolder: string): number {
  const page = readFileSync(join(addinFolder, 'taskpane.html'), 'utf8');
  const bundles = page.match(/\/bundles\/[^"'\s>]+/g) ?? [];
  return ['taskpane.html', ...bundles]
    .map((path) => gzipSync(readFileSync(join(addinFolder, path))).length)
    .reduce((total, bytes) => total + bytes);
}

import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { packagePath } from '../../server/platform/package-root';

/** It has a folder for each version. */
export const FIXTURES = packagePath('test', 'compatibility', 'fixtures');

export const backupIn = (folder: string) => path.join(folder, 'database.backup');

const workbookIn = (folder: string, kind: string) => path.join(folder, `${kind}-workbook.json.gz`);

export function writeWorkbook(folder: string, kind: string, workbook: unknown) {
  fs.writeFileSync(workbookIn(folder, kind), gzipSync(JSON.stringify(workbook)));
}

export function readWorkbook(folder: string, kind: string): unknown {
  return JSON.parse(gunzipSync(fs.readFileSync(workbookIn(folder, kind))).toString());
}

// Saves a database and two workbooks as this version writes them: npm run fixtures
import fs from 'node:fs';
import path from 'node:path';
import { startVitest } from 'vitest/node';
import { packagePath, packageVersion } from '../../server/platform/package-root';
import { removeFolder, scratchFolder } from '../support/server-command';
import { FIXTURES } from './fixture-files';

const folder = path.join(FIXTURES, packageVersion());
if (fs.existsSync(folder) && !process.argv.includes('--overwrite')) {
  console.error(
    `Version ${packageVersion()} has its fixtures, and once it is released they must never change. Raise the version, or if it is unreleased: npm run fixtures -- --overwrite`,
  );
  process.exit(1);
}

const draft = scratchFolder();
// The story uses the tests' servers and browsers, which need their runner. A failure sets the exit code.
const vitest = await startVitest('test', [], {
  config: packagePath('tools', 'vitest.config.ts'),
  include: ['test/compatibility/make-fixtures.ts'],
  env: { FIXTURE_FOLDER: draft },
  watch: false,
});
await vitest.close();
if (!process.exitCode) {
  removeFolder(folder);
  fs.cpSync(draft, folder, { recursive: true });
  console.log(`Wrote ${folder}`);
}
removeFolder(draft);

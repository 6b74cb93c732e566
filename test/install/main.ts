// Installs Tieline outside the checkout, as a user would, and tries it there. It takes minutes, so CI leaves it out.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../tools/project.js';
import { removeFolder, scratchFolder } from '../support/server-command';
import { checks } from './checks';
import { npm } from './programs';

/** What to hand to `npm install`. */
const sources: Record<string, (folder: string) => Promise<string>> = {
  async tarball(folder) {
    await npm(['pack', '--pack-destination', folder], projectRoot);
    return path.join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
    );
  },
  // npm clones it, so this is the last commit and not the working tree.
  git: () => Promise.resolve(`git+${pathToFileURL(path.resolve(projectRoot)).href}`),
};

async function passes(what: string, work: () => Promise<unknown>): Promise<boolean> {
  try {
    await work();
    console.log(`passed  ${what}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${what}\n`, error);
    process.exitCode = 1;
    return false;
  }
}

async function checkSource(name: string, folder: string): Promise<void> {
  // With a space, as in many a home folder.
  const project = path.join(folder, 'my project');
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const install = async () => npm(['install', '--prefer-offline', await sources[name]!(folder)], project);
  if (!(await passes(`${name}: npm install`, install))) return;
  for (const [what, check] of Object.entries(checks)) await passes(`${name}: ${what}`, () => check(project));
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sources);
if (names.some((name) => !Object.hasOwn(sources, name))) {
  console.error(`Name ${Object.keys(sources).join(' or ')}, or nothing to check both.`);
  process.exit(2);
}
for (const name of names) {
  const folder = scratchFolder();
  await checkSource(name, folder).finally(() => removeFolder(folder));
}

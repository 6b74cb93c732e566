import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path inside the package. It is found by walking up, as this code runs both from source and from a bundle. */
export function packagePath(...segments: string[]): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, 'prisma', 'schema'))) {
    if (folder === path.dirname(folder)) throw new Error('The package is incomplete: prisma/ is missing.');
    folder = path.dirname(folder);
  }
  return path.join(folder, ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}

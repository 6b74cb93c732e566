import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from 'playwright-core';

const hasPackagedBrowser = process.platform === 'linux' && process.arch === 'x64';

const FONTS_CONF =
  '<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

/**
 * The package's own unpacking leaves out its libraries anywhere but on AWS Lambda, and lets a second test file
 * start a half-written program. So the folder is filled under another name and then renamed.
 */
async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-draft-`);
  const content = async (name: string) => brotliDecompressSync(await readFile(join(archives, `${name}.br`)));
  await writeFile(join(draft, 'chromium'), await content('chromium'), { mode: 0o755 });
  for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', draft], { input: await content(name) });
  }
  await writeFile(join(draft, 'fonts.conf'), FONTS_CONF);
  await rename(draft, folder).catch(async (error: unknown) => {
    await rm(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  });
}

/** The Chromium in the npm package @sparticuz/chromium, with the libraries and fonts that a bare machine lacks. */
export async function packagedBrowser(): Promise<LaunchOptions> {
  if (!hasPackagedBrowser) {
    throw new Error(
      'No browser was found. Install Chrome, Edge or Chromium, or name one in TIELINE_BROWSER.',
    );
  }
  const root = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../..');
  const { version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8')) as { version: string };
  const folder = fileURLToPath(new URL(`../output/chromium-${version}`, import.meta.url));
  if (!existsSync(folder)) await unpack(join(root, 'bin'), folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { get } from 'node:https';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import type { IncomingMessage } from 'node:http';
import { inProject } from './project.js';

export interface Sideload {
  /** Holds ca.crt, localhost.crt and localhost.key, as office-addin-dev-certs writes them. */
  readonly certificateFolder: string;
  readonly manifestFile: string;
  /** For `tieline demo`. */
  readonly flags: readonly string[];
  /** Hands the manifest to Excel. It is called once the demo answers. */
  readonly openExcel: () => Promise<void>;
  readonly signal?: AbortSignal;
}

async function download(url: string, authorityFile: string): Promise<string> {
  // An agent of its own, since the shared one's authorities would take the place of this one.
  const request = get(url, { agent: false, ca: await readFile(authorityFile) });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${url} answered ${String(response.statusCode)}.`);
  return text(response);
}

/** Runs the demo over HTTPS, with its manifest in Excel, until it is stopped. Resolves with its exit code. */
export async function runDemoInExcel(sideload: Sideload): Promise<number> {
  const { certificateFolder, manifestFile, flags, openExcel, signal } = sideload;
  const certificate = (name: string): string => join(certificateFolder, name);
  const tls = ['--tls-cert', certificate('localhost.crt'), '--tls-key', certificate('localhost.key')];
  const demo = spawn(process.execPath, [inProject('dist/server/tieline.js'), 'demo', ...tls, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  signal?.addEventListener('abort', () => demo.kill('SIGTERM'));
  const exited = once(demo, 'exit') as Promise<[number | null]>;
  const ready = new Promise<string>((resolve) => {
    createInterface(demo.stdout).on('line', (line) => {
      console.log(line);
      const address = /(https:\/\/[^/\s]+)\/workbook/.exec(line)?.[1];
      if (address) resolve(address);
    });
  });

  const address = await Promise.race([ready, exited]);
  if (typeof address === 'string') {
    try {
      // The server's own copy, so that it is right for any port.
      const manifest = await download(`${address}/manifest.xml`, certificate('ca.crt'));
      await mkdir(dirname(manifestFile), { recursive: true });
      await writeFile(manifestFile, manifest);
      await openExcel();
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
      console.error(`The demo still runs. Add ${address}/manifest.xml by hand, as docs/install.md says.`);
    }
  }
  return (await exited)[0] ?? 1;
}

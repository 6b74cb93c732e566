import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateCertificates } from 'office-addin-dev-certs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runDemoInExcel } from '../../tools/sideload';

let folder: string;

// The certificates are only written to a scratch folder: nothing is told to trust them.
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'tieline-sideload-'));
  await generateCertificates(
    ...(['ca.crt', 'localhost.crt', 'localhost.key'].map((name) => join(folder, name)) as [
      string,
      string,
      string,
    ]),
  );
});
afterAll(() => rm(folder, { recursive: true }));

async function sideload(port: string) {
  const manifestFile = join(folder, 'excel', 'manifest.xml');
  const stop = new AbortController();
  const given: string[] = [];
  const exitCode = await runDemoInExcel({
    certificateFolder: folder,
    manifestFile,
    flags: ['--port', port, '--data-dir', join(folder, 'data')],
    signal: stop.signal,
    async openExcel() {
      given.push(await readFile(manifestFile, 'utf8'));
      stop.abort();
    },
  });
  return { exitCode, given };
}

test('Excel gets the manifest of the running HTTPS demo, with its port', { timeout: 180_000 }, async () => {
  const { given } = await sideload('0');
  expect(given).toEqual([expect.stringMatching(/"https:\/\/localhost:(?!3000\/)\d+\/taskpane\.html"/)]);
});

test('Excel is not opened when the demo does not start', async () => {
  expect(await sideload('many')).toEqual({ exitCode: 2, given: [] });
});

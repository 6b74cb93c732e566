import { homedir } from 'node:os';
import { join } from 'node:path';
import { inProject, runStep } from './project.js';
import { npmScript } from './set-up.js';
import { runDemoInExcel } from './sideload';

if (process.platform !== 'win32' && process.platform !== 'darwin') {
  console.error(
    'Desktop Excel runs on Windows and macOS only.\n' +
      'Here, run "npm start" for the same add-in in a browser workbook,\n' +
      'or see "Excel on the web" in docs/install.md.',
  );
  process.exit(1);
}

try {
  const { ensureCertificatesAreInstalled } = await import('office-addin-dev-certs');
  await ensureCertificatesAreInstalled();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  console.error('Excel loads an add-in only over trusted HTTPS. Run this again, and accept the certificate.');
  process.exit(1);
}

const manifestFile = inProject('.tieline/manifest.xml');

// Fetched on demand and without its peer, the Teams toolkit, which needs a native module that often fails to build.
const devSettings = [npmScript(), 'exec', '--yes', '--legacy-peer-deps', '--', 'office-addin-dev-settings@4'];

const stop = new AbortController();
// Ctrl-C reaches the demo by itself, and we wait for it to close its database.
process.on('SIGINT', () => undefined).on('SIGTERM', () => stop.abort());

process.exitCode = await runDemoInExcel({
  certificateFolder: join(homedir(), '.office-addin-dev-certs'),
  manifestFile,
  flags: process.argv.slice(2),
  signal: stop.signal,
  openExcel: () =>
    runStep('Opening Excel', [...devSettings, 'sideload', manifestFile, 'desktop', '--app', 'Excel']),
});

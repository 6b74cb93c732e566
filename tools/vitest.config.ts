import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { projectRoot } from './project.js';

export default defineConfig({
  test: {
    root: projectRoot,
    include: ['{shared,server,addin,test,tools}/**/*.test.{ts,tsx}'],
    globalSetup: 'test/support/snapshot.ts',
    // A worker may drive a browser, a server and a database, so more workers than this starve each other.
    maxWorkers: Math.min(4, Math.max(2, Math.floor(availableParallelism() / 2))),
    // Loading the server's modules anew for each file would take a tenth of the run. No test mocks a module.
    isolate: false,
    execArgv: ['--max-semi-space-size=64'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // A poll returns as soon as its condition holds; the default of a second is too short under load.
    expect: { poll: { timeout: 30_000, interval: 150 } },
  },
});

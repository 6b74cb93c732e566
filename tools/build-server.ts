import { chmod, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { inProject } from './project.js';

await rm(inProject('dist/server'), { recursive: true, force: true });
try {
  await build({
    entryPoints: [inProject('server/cli/tieline.ts')],
    outdir: inProject('dist/server'),
    platform: 'node',
    target: 'node20',
    format: 'esm',
    bundle: true,
    // A command imports the server only when it runs, so `tieline clear` loads neither Express nor Prisma.
    splitting: true,
    packages: 'external',
    sourcemap: true,
    logLevel: 'warning',
  });
} catch (error) {
  // esbuild has printed what it found in the sources.
  if (error instanceof Error && 'errors' in error) process.exit(1);
  throw error;
}
await chmod(inProject('dist/server/tieline.js'), 0o755);

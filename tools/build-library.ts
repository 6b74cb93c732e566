import { readFile, rm, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import ts from 'typescript';
import { inProject } from './project.js';

/** The entry and what it re-exports. Nothing else is public, so nothing else has declarations. */
const DECLARED = ['library', 'input-error'];

await rm(inProject('dist/library'), { recursive: true, force: true });
await build({
  entryPoints: [inProject('shared/library.ts')],
  outdir: inProject('dist/library'),
  platform: 'neutral',
  target: 'es2022',
  format: 'esm',
  bundle: true,
  packages: 'external',
  logLevel: 'warning',
});

for (const name of DECLARED) {
  const fileName = inProject('shared', `${name}.ts`);
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(await readFile(fileName, 'utf8'), {
    fileName,
    reportDiagnostics: true,
  });
  const [fault] = diagnostics;
  if (fault) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  await writeFile(inProject('dist/library', `${name}.d.ts`), outputText);
}

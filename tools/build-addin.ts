import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { functionSignatures } from '../addin/functions/signatures';
import { functionsMetadata } from '../addin/workbook/excel/functions-metadata';
import { PANE_BUDGET_BYTES, paneFirstLoadBytes } from './pane-size';
import { inProject } from './project.js';
import { webpackConfig } from './webpack.config';

const outputFolder = inProject('dist/addin');
const compiler = webpack(
  webpackConfig(outputFolder, {
    'functions.json': JSON.stringify(functionsMetadata(functionSignatures), null, 2),
    'functions.js':
      '// The manifest must name a script. In a shared runtime, taskpane.html loads the functions.\n',
  }),
);
const stats = await promisify(compiler.run.bind(compiler))();
// Closing writes the cache.
await promisify(compiler.close.bind(compiler))();
if (stats?.hasErrors() || stats?.hasWarnings()) console.error(stats.toString('errors-warnings'));
if (stats?.hasErrors()) process.exit(1);

const LARGE_BYTES = 50_000;
for (const name of readdirSync(join(outputFolder, 'bundles')).filter((each) => each.endsWith('.js'))) {
  const file = join(outputFolder, 'bundles', name);
  const script = readFileSync(file);
  if (script.length > LARGE_BYTES) writeFileSync(`${file}.gz`, gzipSync(script));
}

const kilobytes = (bytes: number): number => Math.round(bytes / 1000);
const size = kilobytes(paneFirstLoadBytes(outputFolder));
console.log(`The pane's first load is ${size} KB gzipped, of ${kilobytes(PANE_BUDGET_BYTES)} KB allowed.`);

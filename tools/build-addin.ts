import { functionSignatures } from '../addin/functions/signatures';
import { functionsMetadata } from '../addin/workbook/excel/functions-metadata';
import { PANE_BUDGET_BYTES, paneFirstLoadBytes } from './pane-size';
import { inProject } from './project.js';
import { buildPages } from './webpack.config';

const outputFolder = inProject('dist/addin');
try {
  await buildPages({
    entries: { taskpane: './addin/taskpane.ts', workbook: './addin/browser-workbook.ts' },
    outputFolder,
    cacheName: 'addin',
    extraFiles: {
      'functions.json': JSON.stringify(functionsMetadata(functionSignatures), null, 2),
      'functions.js': '// The manifest must name a script. In a shared runtime, taskpane.html loads the functions.\n',
    },
  });
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const kilobytes = (bytes: number): number => Math.round(bytes / 1000);
const size = kilobytes(paneFirstLoadBytes(outputFolder));
console.log(`The pane's first load is ${size} KB gzipped, of ${kilobytes(PANE_BUDGET_BYTES)} KB allowed.`);

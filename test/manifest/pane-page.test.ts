import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PANE_BUDGET_BYTES, paneFirstLoadBytes } from '../../tools/pane-size';
import { inProject } from '../../tools/project.js';

const built = (path: string) => readFileSync(inProject('dist/addin', path), 'utf8');
const scripts = (page: string) =>
  [...built(page).matchAll(/<script[^>]*>/g)].map(([tag]) => /src="(.*?)"/.exec(tag)?.[1]);

test('office.js comes from Microsoft, before the pane’s own code', () => {
  const [first, ...own] = scripts('taskpane.html');
  expect(first).toBe('https://appsforoffice.microsoft.com/lib/1/hosted/office.js');
  expect(new Set(own.map((path) => path?.split('/')[1]))).toEqual(new Set(['bundles']));
});

test('only the browser workbook loads Univer', () => {
  const loadsUniver = (page: string) =>
    scripts(page).some((path) => path?.startsWith('/') && built(path).includes('sheet.mutation.'));
  expect(['taskpane.html', 'workbook.html'].map(loadsUniver)).toEqual([false, true]);
});

test('the pane’s first load is within its budget', () => {
  expect(paneFirstLoadBytes(inProject('dist/addin'))).toBeLessThan(PANE_BUDGET_BYTES);
});

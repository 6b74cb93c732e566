import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { fingerprint, isInstalled } from './freshness.js';

let root: string;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'tieline-freshness-'));
});
afterEach(() => rmSync(root, { recursive: true }));

function write(path: string, content: unknown) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), JSON.stringify(content));
}

test.each([
  ['nothing', null, false],
  ['what is locked', { a: { version: '2' }, mac: { version: '1' } }, true],
  ['all but another platform’s package', { a: { version: '2' } }, true],
  ['an old version', { a: { version: '1' } }, false],
  ['an old version of an optional package', { a: { version: '2' }, mac: { version: '0' } }, false],
  ['too little', { mac: { version: '1' } }, false],
])('node_modules with %s', (_, packages, isCurrent) => {
  const locked = { '': { version: '0.1.0' }, a: { version: '2' }, mac: { version: '1', optional: true } };
  write('package-lock.json', { packages: locked });
  if (packages) write('node_modules/.package-lock.json', { packages });
  expect(isInstalled(root)).toBe(isCurrent);
});

test.each([
  ['an edit', () => write('shared/deep/a.ts', 2), true],
  ['a new file', () => write('shared/b.ts', 1), true],
  ['a renamed file', () => renameSync(join(root, 'shared/deep/a.ts'), join(root, 'shared/deep/b.ts')), true],
  ['a new file time', () => utimesSync(join(root, 'shared/deep/a.ts'), 1, 1), false],
  ['a new test', () => write('shared/a.test.ts', 1), false],
  ['a file elsewhere', () => write('docs/a.md', 1), false],
])('whether %s makes a build stale', (_, change, isStale) => {
  write('shared/deep/a.ts', 1);
  const before = fingerprint(root, ['shared']);
  change();
  expect(fingerprint(root, ['shared']) !== before).toBe(isStale);
});

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import type { WorkbookOwner } from '../../addin/workbook/host';
import type { SheetLayout } from '../../addin/workbook/workbook';
import { securityHeaders } from '../../server/platform/http/security-headers';
import { inProject } from '../../tools/project.js';
import { bundle } from '../office-host/bundle';
import { drawSeldom, launchBrowser } from '../support/browser';

export const trader = { serverId: 'server-1', userId: 'trader' };

export const ladder: SheetLayout = {
  name: 'Ladder',
  blocks: [
    {
      row: 0,
      column: 0,
      cells: [
        ['MW', 'Price', 'Status'],
        [10, 5, null],
      ],
    },
  ],
  formats: [
    { area: { row: 0, column: 0, rows: 1, columns: 3 }, style: 'header' },
    { area: { row: 1, column: 0, rows: 5, columns: 2 }, style: 'input' },
  ],
  table: { row: 0, column: 0, rows: 6, columns: 3 },
};

async function startProbe() {
  const { script, styles } = await bundle('test/browser-workbook/probe.ts');
  const page = readFileSync(inProject('addin/workbook.html'), 'utf8').replace(
    '</head>',
    '<link rel="stylesheet" href="/probe.css"><script defer src="/probe.js"></script></head>',
  );
  const server = express()
    .use(securityHeaders('http://localhost', []))
    .get('/workbook', (_request, response) => response.send(page))
    .get('/probe.js', (_request, response) => response.type('js').send(script))
    .get('/probe.css', (_request, response) => response.type('css').send(styles))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchBrowser();
  return {
    browser,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/workbook`,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

export async function openWorkbook(page: Page, owner: WorkbookOwner | null = trader) {
  await page.waitForFunction(() => 'probe' in window);
  await page.evaluate((wanted) => probe.open(wanted), owner);
}

/** Builds and serves the page for the tests of one file. An uncaught error in a page fails its test. */
export function useProbePage() {
  let running: Awaited<ReturnType<typeof startProbe>>;
  const profiles: BrowserContext[] = [];
  const errors: unknown[] = [];
  let sharedTab: Page | undefined;
  beforeAll(async () => {
    running = await startProbe();
  });
  afterAll(() => running.stop());
  afterEach(async () => {
    await Promise.all(profiles.splice(0).map((profile) => profile.close()));
    expect(errors.splice(0)).toEqual([]);
  });

  async function newProfile(options?: BrowserContextOptions) {
    const profile = await running.browser.newContext(options);
    await drawSeldom(profile);
    profile.on('weberror', (error) => errors.push(error.error()));
    profiles.push(profile);
    return profile;
  }

  async function openTab(profile?: BrowserContext, owner: WorkbookOwner | null = trader) {
    const page = await (profile ?? (await newProfile())).newPage();
    await page.goto(running.url);
    await openWorkbook(page, owner);
    return page;
  }

  /** A new user's workbook in a tab that tests share, which spares them Univer's start. */
  async function newWorkbook() {
    if (!sharedTab) {
      sharedTab = await running.browser.newPage();
      sharedTab.on('pageerror', (error) => errors.push(error));
      await sharedTab.goto(running.url);
    }
    await openWorkbook(sharedTab, { ...trader, userId: randomUUID() });
    await sharedTab.getByLabel('Name', { exact: true }).clear();
    return sharedTab;
  }

  return { newProfile, openTab, newWorkbook };
}

export type OpenPages = ReturnType<typeof useProbePage>;

/** Shows a new ladder with the keyboard in its first empty row. */
export function addLadder(page: Page, layout = ladder) {
  return page.evaluate(async (wanted) => {
    const { id } = await probe.workbook.addSheet(wanted);
    await probe.workbook.show(id, { row: 2, column: 0 });
    return id;
  }, layout);
}

export function readCells(page: Page, sheetId: string) {
  return page.evaluate(async (id) => (await probe.workbook.read(id))?.cells, sheetId);
}

export function sheetNames(page: Page) {
  return page.evaluate(async () => (await probe.workbook.sheets()).map(({ name }) => name));
}

/** Types into the selected cell and presses Enter. */
export async function enter(page: Page, text: string) {
  const selected = () =>
    page.evaluate(() => window.univerAPI.getActiveWorkbook()!.getActiveRange()!.getA1Notation());
  const before = await selected();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await expect.poll(selected).not.toBe(before);
}

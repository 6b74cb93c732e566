import type { Browser, BrowserContext, Page } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import { openInOfficeHost } from '../../office-host/open-in-office-host';
import type { OfficeHostOptions } from '../../office-host/options';
import { drawSeldom, launchBrowser } from '../../support/browser';
import { BrowserUser } from '../browser-user';
import type { SheetUser } from '../sheet-user';
import { Remote } from './remote';
import { serveHarness } from './server';

/** One implementation of `Host` and `Workbook`, with a person at its spreadsheet. */
export interface Subject {
  readonly page: Page;
  readonly remote: Remote;
  readonly workbook: Remote['workbook'];
  readonly user: SheetUser;
  readonly reload: () => Promise<void>;
}

export type ExcelSubject = Awaited<ReturnType<typeof openExcel>>;

export interface Site {
  readonly url: string;
  newContext(): Promise<BrowserContext>;
}

export function eventually<T>(actual: () => Promise<T>) {
  return expect.poll(actual, { timeout: 30_000, interval: 50 });
}

/** A browser and the harness's server for the tests of this file. */
export function useSite(kind: 'excel' | 'browser'): Site {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveHarness>>;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveHarness(kind)]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  return {
    get url() {
      return server.url;
    },
    async newContext() {
      const context = await browser.newContext();
      await drawSeldom(context);
      return context;
    },
  };
}

export async function openExcel(site: Site, options?: OfficeHostOptions) {
  const session = await openInOfficeHost(await site.newContext(), site.url, options);
  const remote = new Remote(session.pane);
  return { ...session, remote, workbook: remote.workbook, reload: () => session.reloadPane() };
}

export async function openBrowserWorkbook(site: Site): Promise<Subject> {
  const page = await (await site.newContext()).newPage();
  page.on('dialog', (dialog) => void dialog.accept());
  const remote = new Remote(page.mainFrame());
  const reload = async () => {
    await page.goto(site.url);
    await remote.workbook.sheets();
  };
  await reload();
  return { page, remote, workbook: remote.workbook, user: new BrowserUser(page), reload };
}

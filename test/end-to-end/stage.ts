import axe from 'axe-core';
import type { Browser, BrowserContext, Frame, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { openInOfficeHost, type OfficeSession } from '../office-host/open-in-office-host';
import type { OfficeHostOptions } from '../office-host/options';
import { drawSeldom } from '../support/browser';
import { variants } from '../support/thorough';
import { BrowserUser } from '../workbook/browser-user';
import type { SheetUser } from '../workbook/sheet-user';

export type StageKind = 'excel' | 'browser';
export const STAGE_KINDS = variants<StageKind>(['excel'], ['browser']);

const SCREENSHOTS = 'test/output/screens';

interface Opened {
  page: Page;
  frame: Frame;
  pane: Locator;
  user: SheetUser;
  reload(): Promise<unknown>;
  problems(): Promise<string[]>;
  /** Only on the Office test host. */
  batches?: OfficeSession['batches'];
  allowDialogs?: OfficeSession['allowDialogs'];
}

async function open(
  context: BrowserContext,
  kind: StageKind,
  url: string,
  options?: OfficeHostOptions,
): Promise<Opened> {
  if (kind === 'excel') {
    const office = await openInOfficeHost(context, `${url}/taskpane.html`, options);
    return {
      ...office,
      frame: office.pane,
      pane: office.pane.locator('body'),
      reload: () => office.reloadPane(),
    };
  }
  const page = await context.newPage();
  await page.goto(`${url}/workbook`);
  const pane = page.locator('.fui-FluentProvider').first();
  return {
    page,
    frame: page.mainFrame(),
    pane,
    user: new BrowserUser(page),
    reload: () => page.reload(),
    problems: () => Promise.resolve([]),
  };
}

/** The shipped add-in in front of one person: through Microsoft's office.js on the test host, or at /workbook. */
export async function openStage(browser: Browser, kind: StageKind, url: string, options?: OfficeHostOptions) {
  // Far from Central Europe, so that a time shown in the computer's own zone would be caught.
  const context = await browser.newContext({
    viewport: { width: 1440, height: 800 },
    timezoneId: 'Pacific/Auckland',
    reducedMotion: 'reduce',
    // The tests' identity provider, on loopback, has a certificate of its own making.
    ignoreHTTPSErrors: true,
  });
  await drawSeldom(context);
  const errors: string[] = [];
  context.on('weberror', (error) => errors.push(error.error().message));
  const opened = await open(context, kind, url, options);
  const { page, frame, pane, user } = opened;
  const text = async () => (await pane.innerText()).replace(/\s+/g, ' ');
  const screenshot = async (name: string) => {
    await page.mouse.move(0, 0);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
    await page.screenshot({ path: `${SCREENSHOTS}/${kind}-${name}.png`, animations: 'disabled' });
  };

  return {
    ...opened,
    screenshot,
    context,
    text,
    click: (name: string | RegExp) => pane.getByRole('button', { name }).first().click(),
    /** The field with exactly this label. */
    field: (label: string) => pane.getByLabel(label, { exact: true }),
    /** Goes to an entry of the menu. */
    async visit(title: string) {
      await pane.getByRole('button', { name: 'Menu', exact: true }).click();
      await pane.getByRole('list', { name: 'Menu' }).getByText(title, { exact: true }).click();
    },
    /** With a password, as whoever comes next. */
    async signIn(email: string, password: string) {
      const signOut = pane.getByRole('button', { name: 'Sign out' });
      if (await signOut.count()) await signOut.click();
      await pane.getByLabel('E-mail address').fill(email);
      await pane.getByLabel('Password', { exact: true }).fill(password);
      await pane.getByRole('button', { name: 'Sign in', exact: true }).click();
      await signOut.waitFor();
    },
    sees: (words: string | RegExp) => expect.poll(text).toMatch(words),
    /** A sheet exists before it is filled, and comes to the front only after that. */
    isOn: (sheet: string) => expect.poll(async () => (await user.selection()).sheetName).toBe(sheet),
    shows: (sheet: string, address: string, cells: unknown[][]) =>
      expect.poll(() => user.read(sheet, address)).toEqual(cells),

    /** Checks the pane with axe, and keeps a screenshot for people to look at. */
    async inspect(name: string) {
      await screenshot(name);
      // Not AxeBuilder: for each check it loads axe anew into every frame, and opens a page of its own.
      if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
      const violations = () =>
        frame.evaluate(async () => {
          const found = await (window as unknown as { axe: typeof axe }).axe.run(
            // Fluent's own focus helpers, and Univer's own grid.
            { exclude: ['[data-tabster-dummy]', '.workbook-grid'] },
            { resultTypes: ['violations'] },
          );
          return found.violations.map(
            ({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`,
          );
        });
      // A button that is fading in has too little contrast for a moment.
      await expect.poll(violations).toEqual([]);
    },

    async close() {
      const problems = [...errors, ...(await opened.problems())];
      await context.close();
      expect(problems).toEqual([]);
    },
  };
}

export type Stage = Awaited<ReturnType<typeof openStage>>;

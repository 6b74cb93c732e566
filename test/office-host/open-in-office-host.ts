import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import type { BrowserContext, Frame, Page } from 'playwright-core';
import { bundle } from './bundle';
import { ExcelUser } from './excel-user';
import type { BatchRecord, OfficeHostOptions } from './options';
import { DIALOG_NAME } from './page/dialog';
import type { HostWindow } from './page/main';

declare const window: Window & HostWindow;

const OFFICE_JS = dirname(createRequire(import.meta.url).resolve('@microsoft/office-js/dist/office.js'));
const OFFICE_CDN = /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1(?:\.1)?\/hosted\/([\w./-]+)/;
const HOST_PATH = '/office-test-host/';

const HOST_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Office test host</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="host.css">
<body style="display: flex; height: 100vh; margin: 0; font-family: sans-serif">
<div id="grid" style="flex: 1; min-width: 0"></div>
<iframe name="pane" title="Task pane" style="flex: none; width: 350px; box-sizing: content-box; border: 0; border-left: 1px solid #bbb"
  sandbox="allow-scripts allow-same-origin allow-forms allow-popups allow-downloads"></iframe>
<script src="host.js"></script>`;

export interface OfficeSession {
  readonly page: Page;
  /** It stays valid when the pane is reloaded. */
  readonly pane: Frame;
  readonly user: ExcelUser;
  /** The workbook and its saved settings stay, as when the user closes and opens the add-in. */
  reloadPane(): Promise<void>;
  /** Until then the user declines every dialog. One may visit these origins besides the pane's. */
  allowDialogs(origins: string[]): Promise<void>;
  /** Every batch that was executed or refused for its size. */
  batches(): Promise<BatchRecord[]>;
  /** Members that the host does not imitate, and requests to other origins. Expect it to be empty. */
  problems(): Promise<string[]>;
}

let hostFiles: Promise<string> | undefined;

/** Over real HTTP, since Playwright takes seconds to pass megabytes through a route. */
async function serveHostFiles(): Promise<string> {
  const { script, styles } = await bundle('test/office-host/page/main.ts');
  const files: Record<string, [type: string, body: Buffer]> = {
    [HOST_PATH]: ['text/html', Buffer.from(HOST_PAGE)],
    [`${HOST_PATH}host.js`]: ['text/javascript', Buffer.from(script)],
    [`${HOST_PATH}host.css`]: ['text/css', Buffer.from(styles)],
  };
  const server = createServer(({ url = '' }, response) => {
    const [type, body] = files[url]!;
    response.setHeader('Content-Type', `${type}; charset=utf-8`).end(body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The host page takes the pane's origin, so the pane's own `frame-ancestors` allows it. */
async function intercept(page: Page, origin: string, refused: string[]): Promise<void> {
  const files = await (hostFiles ??= serveHostFiles());
  for (const path of ['', 'host.js', 'host.css'].map((name) => HOST_PATH + name)) {
    await page.route(origin + path, (route) => route.continue({ url: files + path }));
  }
  await keepToOrigins(page, [origin], refused);
}

/** office.js is answered from its package, and any other request beyond these origins is refused. */
async function keepToOrigins(
  scope: Page | BrowserContext,
  origins: string[],
  refused: string[],
): Promise<void> {
  await scope.route(
    (url) => !origins.includes(url.origin),
    (route) => {
      const url = route.request().url();
      const name = OFFICE_CDN.exec(url)?.[1];
      if (name && existsSync(join(OFFICE_JS, name))) return route.fulfill({ path: join(OFFICE_JS, name) });
      refused.push(`A request to ${url} was refused.`);
      return route.abort();
    },
  );
}

/** Opens a blank workbook in a new page, with the pane at this address loaded as it is served. */
export async function openInOfficeHost(
  context: BrowserContext,
  taskpaneUrl: string,
  options: OfficeHostOptions = {},
): Promise<OfficeSession> {
  const { origin } = new URL(taskpaneUrl);
  const refused: string[] = [];
  const page = await context.newPage();
  await intercept(page, origin, refused);
  await page.addInitScript(() => {
    if (!window.frameElement?.matches('[name=pane]')) return;
    const { officeHost } = window.parent as Partial<HostWindow>;
    if (officeHost) Object.assign(window, { external: officeHost.connect(window as object) });
  });
  await page.goto(origin + HOST_PATH);
  await page.evaluate(([url, given]) => window.startOfficeHost(url, given), [taskpaneUrl, options] as const);
  const pane = page.frame('pane')!;
  const reloadPane = async () => {
    // There office.js keeps even unsaved settings, for as long as the pane is open.
    await page.evaluate(() => sessionStorage.clear());
    await pane.goto(taskpaneUrl);
  };
  await reloadPane();
  return {
    page,
    pane,
    user: new ExcelUser(page),
    reloadPane,
    async allowDialogs(origins) {
      await keepToOrigins(context, [origin, ...origins], refused);
      await context.addInitScript(
        ([name, paneOrigin]) => {
          if (window.name !== name || window.origin !== paneOrigin) return;
          Object.assign(window, { external: (window.opener as HostWindow).officeHost.connectDialog() });
        },
        [DIALOG_NAME, origin],
      );
      await page.evaluate(() => void (window.officeHost.dialog.isAllowed = true));
    },
    batches: () => page.evaluate(() => window.officeHost.batches),
    problems: async () => [...refused, ...(await page.evaluate(() => window.officeHost.problems))],
  };
}

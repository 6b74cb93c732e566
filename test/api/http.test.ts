import { mkdirSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { routes } from '../../shared/api/routes';
import { demoRoutes } from '../../shared/api/routes/demo';
import { iso, START, startTestServer, useMarket } from '../support/server';
import { Client, problemOf } from '../support/server-client';
import { removeFolder, scratchFolder } from '../support/server-command';

const addinFolder = scratchFolder();
for (const file of [
  'workbook.html',
  'taskpane.html',
  'functions.json',
  'bundles/pane.1a2b.js',
  'assets/icon-16.png',
]) {
  mkdirSync(path.dirname(path.join(addinFolder, file)), { recursive: true });
  writeFileSync(path.join(addinFolder, file), `${file} `.repeat(200));
}
afterAll(() => removeFolder(addinFolder));

const market = useMarket({ addinFolder }, { frameAncestors: ['https://intranet.example'] });
const get = (address: string) => fetch(market.server.url + address, { redirect: 'manual' });

test('the server tells its time, and that it is no demo, in a reply that is not stored', async () => {
  expect(await market.anyone.call('getServer')).toMatchObject({ now: iso(START), demo: false });
  expect((await market.anyone.send('getServer')).headers.get('Cache-Control')).toBe('no-store');
});

test('without its database a server is alive but not ready, and says so', async () => {
  const url = await market.postgres.newDatabase();
  const name = new URL(url).pathname.slice(1);
  const server = await startTestServer(url);
  const statuses = () =>
    Promise.all(['/healthz', '/readyz'].map(async (probe) => (await fetch(server.url + probe)).status));
  try {
    expect(await statuses()).toEqual([200, 200]);
    await market.sql(`DROP DATABASE ${name} WITH (FORCE)`);
    expect(await statuses()).toEqual([200, 503]);
    expect((await new Client(server.url).refused('listAuctions')).code).toBe('unavailable');
  } finally {
    await server.stop();
  }
});

test("the OpenAPI document has every route, and neither it nor the server has the demo's", async () => {
  type Operation = { operationId: string; parameters?: { name: string }[] };
  const document = (await (await get('/openapi.json')).json()) as {
    paths: Record<string, Record<string, Operation>>;
  };
  const operations = Object.values(document.paths).flatMap((methods) => Object.values(methods));
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(
    [...Object.keys(routes), 'streamEvents'].sort(),
  );
  const submit = document.paths['/api/v1/auctions/{auctionId}/ladder']?.put;
  expect(submit?.parameters?.map(({ name }) => name)).toEqual(['auctionId', 'If-Match', 'Idempotency-Key']);

  for (const name of Object.keys(demoRoutes) as (keyof typeof demoRoutes)[]) {
    expect((await market.operator.refused(name)).code).toBe('not-found');
  }
  const body = { email: 'trader@alpha.example', password: 'tieline-demo' };
  expect((await market.anyone.refused('signIn', { body })).code).toBe('wrong-credentials');
});

describe('everything that goes wrong is a problem', () => {
  test.each([
    ['broken JSON', { body: '{"email": ' }, 'invalid-request'],
    ['no object', { body: '"text"' }, 'invalid-request'],
    ['no body', {}, 'invalid-request'],
    ['an unknown key', { body: { email: 'a', password: 'b', role: 'operator' } }, 'invalid-request'],
    [
      'a form',
      { body: 'email=a', headers: { 'Content-Type': 'application/x-www-form-urlencoded' } },
      'invalid-request',
    ],
    [
      'another charset',
      { body: '{}', headers: { 'Content-Type': 'application/json; charset=latin1' } },
      'invalid-request',
    ],
    ['broken gzip', { body: '{}', headers: { 'Content-Encoding': 'gzip' } }, 'invalid-request'],
    ['an oversized body', { body: { email: 'a'.repeat(70_000) } }, 'too-large'],
  ])('%s', async (_, input, code) => {
    expect(await market.anyone.refused('signIn', input)).toMatchObject({
      code,
      type: `urn:tieline:problem:${code}`,
    });
  });

  test.each([
    ['/nowhere', 'not-found'],
    ['/api/v1/nowhere', 'not-found'],
    ['/api/v1/auctions/none', 'not-found'],
    ['/bundles/gone.js', 'not-found'],
    ['/api/v1/auctions/%E0%A4%A', 'invalid-request'],
    ['/api/v1/auctions/a%00b', 'invalid-request'],
    ['/api/v1/auctions?limit=1&limit=2', 'invalid-request'],
  ])('%s', async (address, code) => {
    expect((await problemOf(await get(address))).code).toBe(code);
  });
});

describe('the add-in', () => {
  test.each([
    ['/workbook', 'workbook.html', 'no-cache'],
    ['/taskpane.html', 'taskpane.html', 'no-cache'],
    ['/functions.json', 'functions.json', 'no-cache'],
    ['/bundles/pane.1a2b.js', 'bundles/pane.1a2b.js', 'public, max-age=31536000, immutable'],
    ['/assets/icon-16.png', 'assets/icon-16.png', 'public, max-age=86400'],
  ])('%s is %s, with %s', async (address, file, caching) => {
    const response = await get(address);
    expect(await response.text()).toContain(file);
    expect(response.headers.get('Cache-Control')).toBe(caching);
    expect(response.headers.has('Content-Encoding')).toBe(!file.endsWith('.png'));
  });

  test('/workbook/ leads to the workbook', async () => {
    expect((await get('/workbook/')).headers.get('Location')).toBe('/workbook');
  });

  test('the headers let Office frame the pane and load its script, and little else', async () => {
    const { headers } = await get('/taskpane.html');
    const policy = headers.get('Content-Security-Policy')!.split(';');
    expect(policy).toContain(
      "script-src 'self' https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com",
    );
    expect(policy.find((directive) => directive.startsWith('frame-ancestors'))?.split(' ')).toEqual(
      expect.arrayContaining(["'self'", 'https://*.officeapps.live.com', 'https://intranet.example']),
    );
    expect(headers.get('Cross-Origin-Resource-Policy')).toBe('cross-origin');
    const breaking = ['X-Frame-Options', 'Cross-Origin-Opener-Policy', 'Cross-Origin-Embedder-Policy'];
    expect(breaking.filter((name) => headers.has(name))).toEqual([]);
  });

  test("the manifest has the server's address, whatever the Host header says", async () => {
    const response = await new Promise<http.IncomingMessage>((resolve) => {
      http.get(`${market.server.url}/manifest.xml`, { headers: { Host: 'elsewhere.example' } }, resolve);
    });
    const manifest = await text(response);
    expect(manifest).toContain(`${market.server.url}/taskpane.html`);
    expect(manifest).not.toMatch(/localhost:3000\b|elsewhere/);
  });

  test('the manifest has the public address, where one is set', async () => {
    const server = await startTestServer(
      market.databaseUrl,
      { clock: market.clock },
      { publicUrl: 'https://auctions.example' },
    );
    const manifest = await (await fetch(`${server.url}/manifest.xml`)).text();
    await server.stop();
    expect(manifest).toContain('https://auctions.example/taskpane.html');
  });
});

import assert from 'node:assert/strict';
import path from 'node:path';
import { openInOfficeHost } from '../office-host/open-in-office-host';
import { launchBrowser } from '../support/browser';
import { Client } from '../support/server-client';
import { runTieline } from '../support/server-command';

const PASSWORD = 'tieline-demo';
const PATIENCE = { timeout: 120_000 };

async function checkPages(url: string): Promise<void> {
  for (const file of ['/', '/manifest.xml', '/functions.json', '/assets/icon-32.png', '/openapi.json'])
    assert.equal((await fetch(url + file)).status, 200, file);
  const browser = await launchBrowser();
  try {
    const { pane } = await openInOfficeHost(await browser.newContext(), `${url}/taskpane.html`);
    const workbook = await browser.newPage();
    await workbook.goto(`${url}/workbook`, PATIENCE);
    for (const page of [pane, workbook])
      await page.getByRole('button', { name: 'Sign in' }).first().waitFor(PATIENCE);
  } finally {
    await browser.close();
  }
}

async function checkAuction(anyone: Client): Promise<void> {
  const trader = await anyone.signIn('trader@alpha.example', PASSWORD);
  const operator = await anyone.signIn('operator@office.example', PASSWORD);
  const { auctions } = await trader.call('listAuctions');
  const { id: auctionId, closesAt } = auctions.find(
    ({ direction, horizon, status }) => direction === 'AT-SI' && horizon === 'monthly' && status === 'open',
  )!;
  // Far above the generated rivals.
  await trader.submit(auctionId, [{ mw: 10, price: '99.00' }]);
  await operator.call('moveDemoClock', { body: { to: closesAt } });
  assert.deepEqual((await trader.call('getAward', { auctionId })).allocatedMw, [10]);
  assert.equal((await anyone.call('getResult', { auctionId })).periods.length, 1);
}

/** Its font is found in another package at run time, which an install could break. */
async function checkInvoice(anyone: Client): Promise<void> {
  const finance = await anyone.signIn('finance@alpha.example', PASSWORD);
  const { invoices } = await finance.call('listInvoices');
  const pdf = await finance.file('getInvoicePdf', { invoiceId: invoices[0]!.id });
  assert.equal(pdf.subarray(0, 5).toString(), '%PDF-');
}

export async function checkDemo(project: string): Promise<void> {
  const demo = runTieline(
    ['demo', '--port', '0'],
    { cwd: project },
    path.join(project, 'node_modules/tieline'),
  );
  try {
    const url = await demo.ready();
    await checkPages(url);
    await checkAuction(new Client(url));
    await checkInvoice(new Client(url));
  } finally {
    await demo.stop();
  }
}

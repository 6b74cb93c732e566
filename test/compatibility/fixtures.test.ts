import fs from 'node:fs';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { loadReceipt } from '../../addin/sheets/desk/kept-receipts';
import type { Workbook } from '../../addin/workbook/workbook';
import { restore } from '../../server/backup/restore';
import { submit } from '../end-to-end/scene';
import { openStage, type Stage } from '../end-to-end/stage';
import type { SavedWorkbook } from '../office-host/options';
import { launchBrowser } from '../support/browser';
import { type ScratchPostgres, startScratchPostgres } from '../support/database';
import { emailOf, GATE, PASSWORD, START, startTestServer, TestClock } from '../support/server';
import { Client } from '../support/server-client';
import { backupIn, FIXTURES, readWorkbook } from './fixture-files';
import { type BrowserRecord, savedInBrowser, savedInExcel } from './saved-workbooks';

const NEWER = 'A newer Tieline saved';
const VERSIONS = fs.readdirSync(FIXTURES).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

let postgres: ScratchPostgres;
let browser: Browser;
beforeAll(async () => {
  [postgres, browser] = await Promise.all([startScratchPostgres(), launchBrowser()]);
  return () => Promise.all([postgres.stop(), browser.close()]);
});

describe.each(VERSIONS)('what version %s saved', (version) => {
  const folder = path.join(FIXTURES, version);
  const clock = new TestClock();
  let server: Awaited<ReturnType<typeof startTestServer>>;
  let trader: Client;
  const as = (name: string) => new Client(server.url).signIn(emailOf(name), PASSWORD);

  beforeAll(async () => {
    const url = await postgres.newDatabase();
    clock.time = START + 60_000;
    await restore(url, backupIn(folder), { now: clock.time });
    server = await startTestServer(url, { clock });
    trader = await as('trader');
    return () => server.stop();
  });

  async function open(kind: 'excel' | 'browser', workbook?: SavedWorkbook) {
    const stage = await openStage(browser, kind, server.url, { workbook });
    onTestFinished(() => stage.close());
    return stage;
  }

  /** The pane finds its auction, and the sheet's formula, statuses and base version all still work. */
  async function goOnBidding(stage: Stage, auctionId: string) {
    const sheet = `Bids ${auctionId}`;
    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.sees(/Changed since you submitted Version 1.*1 bid new or changed/);
    await stage.user.type(sheet, 'B10', [[5.25]]);
    await stage.shows(sheet, 'A10:C12', [
      [20, 5.25, 'Changed since'],
      [30, 4.25, 'Changed since'],
      [5, 1.11, 'Changed since'],
    ]);
    await submit(stage);
    await stage.sees('Receipt Version 2');
    const { bids } = await trader.call('getLadder', { auctionId });
    expect(bids.map(({ mw, price }) => `${mw} at ${price}`)).toEqual([
      '20 at 5.25',
      '30 at 4.25',
      '5 at 1.11',
    ]);
  }

  test('the database has the bid, its award, the right and the paid invoice', async () => {
    const auctionId = 'CZ-AT-2027-02';
    expect((await trader.call('getLadder', { auctionId })).bids).toMatchObject([
      { mw: 10, price: '2.50' },
      { mw: 1, price: '0.01' },
    ]);
    // 10 MW for February's 672 hours at 2.50, and 20 % VAT.
    expect(await trader.call('getAward', { auctionId })).toMatchObject({ amount: '16800.00' });
    expect((await trader.call('listRights')).rights).toMatchObject([{ auctionId }]);
    const finance = await as('finance');
    const { invoices } = await finance.call('listInvoices');
    expect(invoices).toMatchObject([
      { number: 'INV-2027-000001', net: '16800.00', gross: '20160.00', open: '0.00' },
    ]);
    expect(
      (await finance.file('getInvoicePdf', { invoiceId: invoices[0]!.id })).toString('latin1', 0, 5),
    ).toBe('%PDF-');
  });

  test('the receipt in the workbook can be read, and is the one in the database', async () => {
    const auctionId = 'CZ-AT-2027-09';
    const { key, content } = readWorkbook(folder, 'browser') as BrowserRecord;
    const loadState = (name: string) =>
      Promise.resolve<unknown>(JSON.parse(new Map(content.state).get(name) ?? 'null'));
    const { companyId, signature } = (await trader.call('getLadder', { auctionId })).receipt!;
    const kept = await loadReceipt({ loadState } as Workbook, { serverId: key[0], companyId }, auctionId);
    expect(kept).toMatchObject({ version: 1, signature });
  });

  test('the Excel workbook can be bid from, and is left alone once a newer version has saved it', async () => {
    const stage = await open('excel', readWorkbook(folder, 'excel') as SavedWorkbook);
    await goOnBidding(stage, 'CZ-AT-2027-06');
    if (version !== VERSIONS.at(-1)) return;

    await stage.shows('Bids CZ-AT-2027-06', 'C10:C12', Array(3).fill(['Submitted']) as string[][]);
    await stage.click('Sign out');
    await stage.sees('Work with files');
    await stage.frame.evaluate(async () => {
      const { settings } = Office.context.document;
      settings.set('links', JSON.stringify({ ...JSON.parse(settings.get('links') as string), format: 999 }));
      await new Promise((resolve) => settings.saveAsync(resolve));
    });
    await stage.frame.goto('about:blank');
    const before = await savedInExcel(stage.page);
    await stage.reload();
    await stage.click('Work with files');
    await stage.sees(NEWER);
    await stage.click('Back');
    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.sees(new RegExp(`Your workbook.*${NEWER}`));
    expect(await savedInExcel(stage.page)).toEqual(before);
  });

  test('the browser workbook can be bid from', async () => {
    const stage = await open('browser');
    await savedInBrowser(stage.page, readWorkbook(folder, 'browser') as BrowserRecord);
    await goOnBidding(stage, 'CZ-AT-2027-09');
  });

  test('an auction that was open clears', async () => {
    const auctionId = 'CZ-AT-2027-06';
    await (await as('operator')).call('resumeGates');
    await (await as('rival')).submit(auctionId, [{ mw: 60, price: '4.00' }]);
    clock.time = GATE;
    await server.sweeper.sweep();
    // The rival gets the last 50 of 100 MW and sets the price: 50 MW for June's 720 hours at 4.00.
    expect(await trader.call('getAward', { auctionId })).toMatchObject({ amount: '144000.00' });
  });
});

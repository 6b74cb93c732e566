// The story behind the fixtures. Tests expect it of every version's, so only ever add to it.
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../server/backup/back-up';
import { submit } from '../end-to-end/scene';
import { openStage } from '../end-to-end/stage';
import { launchBrowser } from '../support/browser';
import { pay } from '../support/payments';
import { winRights } from '../support/rights';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { backupIn, writeWorkbook } from './fixture-files';
import { savedInBrowser, savedInExcel } from './saved-workbooks';

const folder = process.env.FIXTURE_FOLDER!;
const market = useMarket();

test(
  'a win is billed and paid, and a ladder is sent from each kind of workbook',
  { timeout: 400_000 },
  async () => {
    const february = { direction: 'CZ-AT', horizon: 'monthly', delivery: '2027-02' } as const;
    await winRights(market, february, { trader: 10, rival: 5 }, { price: '2.50', isPaid: false });
    const { issued } = await market.officeFinance.call('runBilling');
    const own = issued.find(({ company }) => company.id === market.companies.A.id)!;
    await pay(market, '20160.00', [own]);

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    for (const kind of ['excel', 'browser'] as const) {
      const [delivery, listedAs] = kind === 'excel' ? ['2027-06', /Jun 2027/] : ['2027-09', /Sep 2027/];
      const auctionId = await market.publish({ delivery });
      const sheet = `Bids ${auctionId}`;
      const stage = await openStage(browser, kind, market.server.url);
      await stage.signIn(emailOf('trader'), PASSWORD);
      await stage.click(listedAs);
      await stage.click('Create the ladder sheet');
      await stage.isOn(sheet);
      await stage.user.type(sheet, 'A10', [
        [20, 4.25],
        [30, '=B10-1'],
      ]);
      await stage.shows(sheet, 'C10:C11', [['Draft'], ['Draft']]);
      await submit(stage);
      await stage.sees('Receipt Version 1');
      await stage.user.type(sheet, 'A12', [[5, 1.11]]);
      await stage.shows(sheet, 'C10:C12', [['Submitted'], ['Submitted'], ['Changed since']]);
      const saved = () => (kind === 'excel' ? savedInExcel : savedInBrowser)(stage.page);
      await expect
        .poll(async () => JSON.stringify(await saved()))
        .toMatch(/"v":1\.11\b[^\]]*?"v":"Changed since"/);
      writeWorkbook(folder, kind, await saved());
      await stage.close();
    }
    await backUp(market.databaseUrl, backupIn(folder), { now: market.clock.time });
  },
);

import { expect, test } from 'vitest';
import { bidDocument } from '../api/documents/helpers';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test('a trader reads a bid document into a sheet, and sends it', async () => {
  const { stage } = scene;
  const auctionId = await market.publish({ horizon: 'daily', delivery: '2027-01-13' });
  const choose = async (mw: number) => {
    const text = await bidDocument(market, auctionId, [{ hour: 8, mw, price: '4.50' }]);
    const file = { name: 'bids.xml', mimeType: 'text/xml', buffer: Buffer.from(text) };
    await stage.pane.locator('input[type=file]').setInputFiles(file);
    await stage.sees(`Highest quantity ${mw} MW`);
  };

  await stage.click('Work with files');
  await stage.click(/Read an ENTSO-E document/);
  await choose(101);
  await stage.click('Write 24 rows to a new sheet');
  await stage.sees('It is in the sheet');
  await stage.screenshot('document-read');

  await stage.reload();
  await stage.signIn(emailOf('trader'), PASSWORD);
  await stage.visit('ENTSO-E documents');
  await stage.click(/Send a document/);
  await choose(101);
  await stage.click('Submit these bids');
  await stage.sees(/Rejected.*100 MW/);
  await stage.inspect('document-rejected');
  await choose(40);
  await stage.click('Submit these bids');
  await stage.sees('Accepted');
  expect((await market.trader.call('getLadder', { auctionId })).bids).toMatchObject([
    { hour: 8, mw: 40, price: '4.50' },
  ]);
});

import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { inProject } from '../../tools/project.js';
import { useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test('with no sign-in, a trader loads published curves and backtests a ladder against them', async () => {
  const { stage } = scene;
  await stage.click('Work with files');
  await stage.click(/Bid at another office/);
  await stage.click('Start a ladder sheet');
  await stage.field('Direction').fill('HU-RS');
  await stage.field('Delivery').fill('2027-04-01');
  await stage.click('Create the sheet');
  await stage.click('Backtest');
  await stage.inspect('backtest-empty');
  await stage.click('Add files');
  const jao = [
    {
      productIdentification: 'B08-------',
      corridorCode: 'HU-RS',
      price: 5,
      quantity: 90,
      awardedQuantity: 60,
    },
  ];
  await stage.field('File').setInputFiles([
    {
      name: 'curves.csv',
      mimeType: 'text/csv',
      buffer: readFileSync(inProject('docs/examples/backtest/curves.csv')),
    },
    { name: '2027-03-04.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(jao)) },
  ]);
  await stage.sees('4, with 10 bids');
  await stage.inspect('backtest-curves');
  await stage.click('Keep 4 auctions');
  await stage.user.type('Bids HU-RS-2027-04-01', 'C14', [[20, 4]]);
  await stage.field('This many MW').fill('20');
  await stage.field('On % of the days').fill('75');
  await stage.inspect('backtest-question');
  await stage.click('Run the backtest');
  await stage.sees('would have won 20 MW');
  await stage.inspect('backtest');
  // 30 MW are left beside the best rival, for a second one who bids 2.00, 3.50 and 6.00.
  await stage.shows('Backtest HU-RS days', 'A8:G11', [
    ['2027-03-01', 'Mon', 20, 20, 1, 2, 40],
    ['2027-03-02', 'Tue', 20, 20, 1, 3.5, 70],
    ['2027-03-03', 'Wed', 20, 0, 0, 6, 0],
    ['2027-03-04', 'Thu', 20, 0, 0, 5, 0],
  ]);
});

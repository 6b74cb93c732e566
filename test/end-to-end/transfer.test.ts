import { expect, test } from 'vitest';
import { winRights } from '../support/rights';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test('a trader offers a transfer, mends a shortfall in a sheet, and the other side accepts', async () => {
  const { stage } = scene;
  await winRights(market, { direction: 'AT-SI', horizon: 'monthly', delivery: '2027-10' }, { trader: 10 });

  await stage.signIn(emailOf('trader'), PASSWORD);
  await stage.visit('Transfers and resale');
  await stage.click('Offer a transfer');
  await stage.field('To').selectOption({ label: 'Company B' });
  await stage.field('First day').fill('2027-10-30');
  await stage.field('MW').fill('12');
  await stage.inspect('transfer-form');
  await stage.click('Review');
  await stage.click('Send the offer');
  await stage.sees(/hour 1 .* of Sat 30 Oct 2027, 12 MW are asked for and 10 MW are available: 2 MW too few/);
  await stage.inspect('transfer-shortfall');

  await stage.click('Back');
  await stage.field('MW').fill('4');
  await stage.field('Hour by hour, in a sheet').check();
  await stage.shows('Transfer by hour', 'A7:D8', [
    ['2027-10-30', 'Sat, 24 hours', '10 MW', 4],
    ['2027-10-31', 'Sun, 25 hours', '10 MW', 4],
  ]);
  // The two 02:00 hours.
  await stage.user.type('Transfer by hour', 'F8', [[10, 7]]);
  await stage.click('Review');
  await stage.sees('4 to 10 MW (205 MWh)');
  await stage.click('Send the offer');
  await stage.sees('It lapses unless it is accepted before Thu 28 Oct 2027, 12:00 CEST');

  await stage.signIn(emailOf('rival'), PASSWORD);
  await stage.visit('Transfers and resale');
  await stage.click(/From Company A/);
  await stage.click('Accept');
  await stage.inspect('transfer-accept');
  await stage.click('Accept the transfer');
  await stage.sees('The MW have changed hands');
  const { movements } = await market.rival.call('listRightMovements');
  expect(movements.flatMap(({ runs }) => runs.map(({ mw }) => mw))).toEqual([4, 10, 7, 4]);
});

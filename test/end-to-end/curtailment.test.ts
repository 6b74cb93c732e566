import { test } from 'vitest';
import { hours, issue, orderOf } from '../api/curtailment/helpers';
import { winRights } from '../support/rights';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test(
  'an operator previews a curtailment and confirms it, and the holder sees what it is paid',
  { timeout: 180_000 },
  async () => {
    const { stage } = scene;
    const [direction, day] = ['AT-SI', '2027-02-15'];
    await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2027-02' },
      { trader: 30, rival: 10 },
      { price: '2.50' },
    );

    await stage.signIn(emailOf('operator'), PASSWORD);
    await stage.visit('Curtailment');
    await stage.click('Curtail a direction');
    await stage.isOn('Curtailment');
    await stage.user.type('Curtailment', 'B2', [[direction]]);
    await stage.user.type('Curtailment', 'A8', [
      [`${day} 08:00`, `${day} 10:00`, 20],
      [`${day} 10:00`, `${day} 10:30`, 38],
    ]);
    await stage.click('Preview the cuts');
    await stage.sees(/Cell B4 It is empty.*Cell B9 .*End on a full hour/);
    await stage.inspect('curtailment-faults');
    await stage.user.type('Curtailment', 'B4', [['A transformer has failed']]);
    await stage.user.type('Curtailment', 'B9', [[`${day} 11:00`]]);
    await stage.click('Preview the cuts');

    // Half of 40 MW for two hours, and then 2 MW, whose shares of 1.5 and 0.5 are rounded up.
    const cuts = 'Cuts AT-SI 15 Feb';
    await stage.sees('Total cost 107.50 EUR');
    await stage.shows(cuts, 'A11:H12', [
      ['Company A', 'Monthly', 32, 80, 0, 15, 15, 2],
      ['Company B', 'Monthly', 11, 27.5, 0, 5, 5, 1],
    ]);
    await stage.inspect('curtailment-preview');

    await winRights(market, { direction, horizon: 'daily', delivery: day }, { trader: 4 }, { price: '0.75' });
    await stage.click('Curtail for good');
    await stage.sees(/Total cost 116.50 EUR.*Nothing was curtailed/);
    await stage.shows(cuts, 'A13:H13', [['Company A', 'Daily', 12, 9, 0, 4, 4, 4]]);
    await stage.screenshot('curtailment-outdated');
    await stage.click('Curtail for good');
    await stage.sees('AT → SI is curtailed');

    const sheet = 'Compensation Feb 2027';
    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.visit('Curtailment');
    await stage.sees('AT → SI: 44 MWh cut 89.00 EUR');
    await stage.click('Open the compensation sheet');
    await stage.isOn(sheet);
    await stage.shows(sheet, 'B2:B4', [[89], [89], [0]]);

    // After a sort, a new column and a refresh, each amount still follows its own row.
    await stage.user.sort(sheet, 'E', 'descending');
    await stage.shows(sheet, 'D8:F8', [[32, 2.5, 80]]);
    await stage.user.insertColumn(sheet, 'E');
    await issue(market, {
      ...orderOf(direction, { ...hours(day, 8, 9), remainingMw: 0 }),
      isForceMajeure: true,
    });
    await stage.shows(sheet, 'D8:H12', [
      [32, null, 2.5, 80, 'To be paid'],
      ...[8, 9, 10].map(() => [4, null, 0.75, 3, 'To be paid']),
      [15, null, 0, 0, 'Nil: force majeure'],
    ]);
    await stage.inspect('compensation');
    await stage.user.type(sheet, 'D8', [[10]]);
    await stage.shows(sheet, 'B2', [[34]]);
  },
);

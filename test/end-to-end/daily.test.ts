import { describe, expect, test } from 'vitest';
import { submit, useDemo, useScene } from './scene';
import { STAGE_KINDS } from './stage';

const demo = useDemo();

describe.each(STAGE_KINDS)('in %s', { timeout: 240_000 }, (kind) => {
  const scene = useScene(kind, demo);

  test('an operator publishes a 25-hour day, and both 02:00 hours survive from the sheet to the result', async () => {
    const { stage, others } = scene;
    // Two last Sundays of October, as both spreadsheets share one demo.
    const year = kind === 'excel' ? 2032 : 2038;
    const id = `AT-SI-${year}-10-31`;
    const sheet = `Bids ${id}`;
    const { field } = stage;

    await stage.click('Sign in as the demo operator');
    await stage.click('New auction');
    await field('Direction').selectOption('AT-SI');
    await field('Horizon').selectOption('daily');
    await field('Delivery').fill(`${year}-10-31`);
    await field('Offer in MW').fill('50, 50');
    await stage.click('Create as a draft');
    await stage.sees('has 25 hours');
    await stage.inspect('new-auction');
    await field('Offer in MW').fill('50');
    await stage.click('Create as a draft');
    await stage.sees('A draft');
    await stage.inspect('draft');
    await stage.click('Publish');
    await stage.sees('0 companies have bid');
    await others.rivalSubmits(id, [
      { hour: 3, mw: 60, price: '5.00' },
      { hour: 4, mw: 60, price: '9.00' },
    ]);

    await stage.click('Sign out');
    await stage.click('Sign in as the demo trader');
    await stage.click(`31 Oct ${year}`);
    await stage.click('Create the ladder sheet');
    await stage.sees('Not a result');
    await stage.shows(sheet, 'A12:C13', [
      [3, '02:00–03:00 CEST', 50],
      [4, '02:00–03:00 CET', 50],
    ]);

    await stage.click('Build a ladder');
    await field('MW in each hour').fill('8');
    await field('Steps').fill('4');
    await field('From price').fill('4');
    await field('To price').fill('1');
    await field('Hours').fill('24-25');
    await stage.sees('This gives 8 bids');
    await stage.inspect('builder');
    await stage.click('Fill the sheet');
    await stage.shows(sheet, 'D34:K34', [[2, 4, 2, 3, 2, 2, 2, 1]]);
    await stage.user.type(sheet, 'D12', [
      [10, 20, 1, 2],
      [20, 20, 1, 2],
    ]);
    await stage.user.type(sheet, 'A37', [['3-5']]);
    await stage.user.type(sheet, 'D37', [[4, 15]]);
    await stage.shows(sheet, 'O37', [['Draft']]);
    await stage.inspect('daily-ladder');
    await submit(stage);
    await stage.sees('13 bids, sealed');

    // With the pane on another screen, and no click.
    await stage.click('Back to the ladder');
    await stage.click('Back');
    await others.passGate(id);
    await stage.shows(sheet, 'L12:P13', [
      [5, 10, 50, 'Accepted: 10 MW', 'Unsuccessful'],
      [9, 20, 180, 'Accepted: 20 MW', 'Unsuccessful'],
    ]);
    await stage.shows(sheet, 'M37:N37', [[4, 4 * (5 + 9 + 0)]]);
    await expect.poll(() => stage.user.sheetNames()).toContain(`Result ${id}`);
    await stage.shows(`Result ${id}`, 'A7:I10', [
      [3, '02:00–03:00 CEST', 10, 20, 'Accepted', 10, 5, 50, expect.stringContaining('5.00')],
      [3, '02:00–03:00 CEST', 1, 2, 'Unsuccessful', 0, 5, 0, expect.stringContaining('5.00')],
      [4, '02:00–03:00 CET', 20, 20, 'Accepted', 20, 9, 180, expect.stringContaining('9.00')],
      [4, '02:00–03:00 CET', 1, 2, 'Unsuccessful', 0, 9, 0, expect.stringContaining('9.00')],
    ]);
    await stage.pane.getByRole('tab', { name: 'Results' }).click();
    await stage.sees(`31 Oct ${year}`);
    await stage.inspect('results');
    await stage.click(`31 Oct ${year}`);
    await stage.click('Open the result sheet');
    await stage.sees('286.00 EUR');
    await stage.inspect('daily-result');
  });
});

import { describe, expect, test } from 'vitest';
import { useDemo, useScene } from './scene';

/** A day has 24 hours, and the months of the clock changes have one less or more. */
function hoursOfMonth(delivery: string) {
  const [year, month] = delivery.split('-').map(Number) as [number, number];
  return new Date(Date.UTC(year, month, 0)).getUTCDate() * 24 + (month === 3 ? -1 : month === 10 ? 1 : 0);
}

const demo = useDemo();

describe.each(['excel', 'browser'] as const)('in %s', (kind) => {
  const scene = useScene(kind, demo);

  test(
    'a newcomer bids from a sheet, the gate closes, and the result is in the sheet',
    { timeout: 240_000 },
    async () => {
      const { stage, others } = scene;
      const { auctions } = await others.anyone('listAuctions', {
        query: { direction: 'AT-SI', horizon: 'monthly' },
      });
      const { id, delivery, offeredMw } = auctions[0]!;
      const [sheet, hours] = [`Bids ${id}`, hoursOfMonth(delivery)];

      await stage.sees('Try the demo');
      await stage.inspect('sign-in');
      await stage.click('Sign in as the demo trader');
      await stage.sees(/AT → SI monthly base (\d+ d )?\d\d:\d\d:\d\d left/);
      await stage.inspect('auctions');
      await stage.click(/AT → SI monthly/);
      await stage.sees('Rules Austria–Slovenia, 2010 rules');
      await stage.inspect('auction');
      await stage.click('Create the ladder sheet');
      await stage.sees(/Against [1-9]\d+ assumed rival bids/);
      await expect.poll(() => stage.user.selection()).toEqual({ sheetName: sheet, address: 'A10' });

      // No rival bids near 90.00, so these take the whole offer, and the second one sets the price.
      const left = offeredMw[0]! - 20;
      await stage.user.type(sheet, 'A10', [[20, 95]]);
      await stage.sees('You would win 20 MW');
      await stage.user.type(sheet, 'A11', [
        [left + 10, 90],
        [5, 0.01],
      ]);
      await stage.sees(`Price 90.00 EUR/MWh You would win ${offeredMw[0]!} MW`);
      const figures = [
        [20, 90, 20 * 90 * hours],
        [left, 90, left * 90 * hours],
        [0, 90, 0],
      ];
      await stage.shows(
        sheet,
        'C10:F12',
        figures.map((row) => ['Draft', ...row]),
      );
      await stage.shows(sheet, 'A7', [['Preview']]);
      await stage.inspect('ladder');

      // A double click must not reach the button that takes its place.
      await stage.pane.getByRole('button', { name: 'Review and submit' }).dblclick({ delay: 150 });
      const worstCase = ((left + 30) * 90 * hours).toLocaleString('en', { minimumFractionDigits: 2 });
      await stage.sees(
        `Bids 3 Requested ${left + 35} MW Prices 0.01 to 95.00 EUR/MWh Worst-case cost ${worstCase} EUR`,
      );
      await stage.inspect('confirm');
      expect(await others.binding(id)).toEqual({ version: 0, bids: [] });
      await stage.click('Submit 3 bids');
      await stage.sees(/Receipt Version 1 Received .* \d\d:\d\d:\d\d CES?T .* [0-9a-f]{64}/);
      await stage.shows(sheet, 'C10:C12', [['Submitted'], ['Submitted'], ['Submitted']]);
      await stage.inspect('receipt');

      await stage.click('close the gate as the operator');
      await stage.sees(/\d companies have bid/);
      expect(await stage.text()).not.toContain('95.00');
      await stage.inspect('operator');
      await stage.click('Move the clock past the gate');
      await stage.sees('Public result Price 90.00 EUR/MWh');
      await stage.inspect('operator-result');

      await stage.click('see the result as the trader');
      const reduced = `Reduced to ${left} of ${left + 10} MW: only ${left} MW were left at 90.00`;
      await stage.sees(reduced);
      await stage.shows(sheet, 'C10:G12', [
        ['Accepted', ...figures[0]!, expect.stringMatching(/^Accepted.*95\.00.*90\.00/)],
        ['Reduced', ...figures[1]!, reduced],
        ['Unsuccessful', ...figures[2]!, expect.stringMatching(/0\.01.*90\.00/)],
      ]);
      await stage.shows(sheet, 'A7', [['Result']]);
      await stage.inspect('result');
      await stage.user.useDarkTheme();
      await expect
        .poll(() =>
          stage.pane
            .getByRole('heading')
            .first()
            .evaluate((node) => getComputedStyle(node).color),
        )
        .toBe('rgb(255, 255, 255)');
      await stage.inspect('result-dark');
    },
  );
});

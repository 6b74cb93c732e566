import { describe, expect, test } from 'vitest';
import { cellStyles } from '../../addin/workbook/styles';
import { juneAuction, openLadder, submit, testOnlyIf, useDemo, useScene } from './scene';
import { STAGE_KINDS } from './stage';

// On SI-AT the columns are: A MW, B Price, C All or nothing, D Status, E MW won, F price, G amount, H reason, I Reference.
const demo = useDemo();

describe.each(STAGE_KINDS)('in %s', { timeout: 180_000 }, (kind) => {
  const scene = useScene(kind, demo);
  const inExcel = testOnlyIf(kind === 'excel');

  test('a fault marks its cell and is listed, and nothing is sent until it is mended', async () => {
    const { stage, others } = scene;
    const { id, sheet, listedAs } = await juneAuction(others);
    await openLadder(stage, listedAs);
    await stage.user.type(sheet, 'A10', [
      [10, '=0.1+0.2'],
      [10, 12.345],
      [10, null],
      [5, 0],
      ['=1/0', 3, 'maybe'],
    ]);
    await stage.sees(
      /5 faults to mend.*B11 Price 12.345.*B12 Price is empty.*B13 .*0\.00.*A14 .*#DIV\/0!.*C14 /,
    );
    await expect.poll(() => stage.user.fill(sheet, 'B12')).toBe(cellStyles.fault.fill);
    await stage.click(/Cell B12/);
    await expect.poll(() => stage.user.selection()).toEqual({ sheetName: sheet, address: 'B12' });
    await stage.click('Review and submit');
    await stage.sees('Mend 5 faults to submit');
    await stage.inspect('faults');

    await stage.user.type(sheet, 'A11', [
      [10, 12.34, 'yes'],
      [null, null],
      [null, null],
      [null, null, null],
    ]);
    await stage.shows(sheet, 'D10:D14', [['Draft'], ['Draft'], [null], [null], [null]]);
    await expect.poll(() => stage.user.fill(sheet, 'B12')).toBe(cellStyles.input.fill);
    await submit(stage);
    await stage.sees('The server has your ladder');
    expect((await others.binding(id)).bids).toEqual([
      { mw: 10, price: '0.30' },
      { mw: 10, price: '12.34', allOrNothing: true },
    ]);
  });

  test('filters, sorting, a column of the user and a new name leave each status beside its bid', async () => {
    const { stage, others } = scene;
    const { id, sheet: firstName, listedAs } = await juneAuction(others);
    await openLadder(stage, listedAs);
    const sheet = "Our desk's ladder";
    await stage.user.type(firstName, 'A10', [
      [60, 5],
      [10, 9],
      [50, 7],
      [20, 1],
      [30, 3],
    ]);
    await stage.shows(firstName, 'E10:E14', [[40], [10], [50], [0], [0]]);
    await stage.user.renameSheet(firstName, sheet);
    await stage.user.insertColumn(sheet, 'C');
    await stage.user.type(sheet, 'C9', [['My value'], [11], [12], [13], [14], [15]]);
    await stage.user.filter(sheet, 'A', ['60', '50', '30']);

    await stage.click('Review and submit');
    await stage.sees(/2 bids in hidden rows are included.*Bids 5/);
    await stage.click('Submit 5 bids');
    await stage.sees('The server has your ladder');
    await stage.user.type(sheet, 'A12', [[55]]);
    await stage.shows(sheet, 'E10:F14', [
      ['Submitted', 35],
      ['Submitted', 10],
      ['Changed since', 55],
      ['Submitted', 0],
      ['Submitted', 0],
    ]);

    await stage.user.filter(sheet, 'A', null);
    await stage.user.sort(sheet, 'B', 'ascending');
    await others.passGate(id);
    await stage.shows(sheet, 'A10:F14', [
      [20, 1, 14, null, 'Unsuccessful', 0],
      [30, 3, 15, null, 'Unsuccessful', 0],
      [60, 5, 11, null, 'Reduced', 40],
      [55, 7, 13, null, 'Not submitted', null],
      [10, 9, 12, null, 'Accepted', 10],
    ]);
  });

  inExcel(
    "a colleague's ladder opens with its references as text, and the draft survives a reload",
    async () => {
      const { stage, others } = scene;
      const { id, sheet, listedAs } = await juneAuction(others);
      const references = ['=1+1', '+A', '-B', '@x', '007', '1-2'];
      const bids = references.map((reference, index) => ({ mw: index + 1, price: '2.00', reference }));
      await others.colleagueSubmits(id, bids);
      await openLadder(stage, listedAs);
      await stage.user.type(sheet, 'A16', [[7, 3]]);
      await stage.shows(sheet, 'D15:D16', [['Submitted'], ['Changed since']]);

      await stage.reload();
      await stage.sees('The sheet differs: 1 bid new or changed');
      await stage.shows(
        sheet,
        'I10:I15',
        references.map((reference) => [reference]),
      );
      await submit(stage);
      await stage.sees('Version 2');
      expect((await others.binding(id)).bids).toEqual([...bids, { mw: 7, price: '3.00' }]);

      await others.passGate(id);
      await stage.click('Open the result sheet');
      await expect.poll(() => stage.user.sheetNames()).toContain(`Result ${id}`);
      await stage.shows(
        `Result ${id}`,
        'C7:C12',
        references.map((reference) => [reference]),
      );
    },
  );

  inExcel('the builder copies an earlier ladder, and the rivals load from an earlier curve', async () => {
    const { stage, others } = scene;
    const month = (delivery: string) =>
      others.publish({
        direction: 'RS-HU',
        horizon: 'monthly',
        delivery,
        offeredMw: [100],
      });
    const earlier = await month('2100-04');
    await others.rivalSubmits(earlier, [{ mw: 90, price: '6.00' }]);
    await others.colleagueSubmits(earlier, [{ mw: 30, price: '4.00' }]);
    await others.passGate(earlier);
    const id = await month('2100-06');
    await openLadder(stage, /RS → HU/);
    await stage.shows(`Rivals ${id}`, 'A6:B7', [
      [90, 6],
      [null, null],
    ]);

    await stage.click('Build a ladder');
    await stage.pane.getByRole('tab', { name: 'From an earlier ladder' }).click();
    await stage.sees('30 MW at 4.00');
    await stage.inspect('builder-earlier');
    await stage.click('Fill the sheet');
    await stage.sees('You would win 10 MW Cost 28,800.00 EUR Worst-case cost 86,400.00 EUR');

    await stage.click('Change the rivals');
    await stage.click('Edit them in their sheet');
    await stage.user.type(`Rivals ${id}`, 'A6', [
      [75, 6],
      ['lots', 1],
    ]);
    await stage.sees(/Cell A7 MW "lots"/);
    await stage.shows(`Bids ${id}`, 'D10', [[25]]);
    await stage.inspect('rivals');
    await stage.click('Replace 1 rival bid with this curve');
    await stage.shows(`Rivals ${id}`, 'A6:B7', [
      [90, 6],
      [null, null],
    ]);
    await stage.sees('You would win 10 MW');

    await stage.user.deleteSheet(`Bids ${id}`);
    await stage.click('Create the ladder sheet');
    await stage.sees('You would win 0 MW');
  });

  inExcel('cell functions clear a range and follow an auction', async () => {
    const { stage, others } = scene;
    const { id, rivals: sheet, listedAs } = await juneAuction(others);
    await others.rivalSubmits(id, [{ mw: 120, price: '7.50' }]);
    await openLadder(stage, listedAs);
    const auction = '100,"cz-at-2010","AT-CZ","monthly","2027-03"';
    await stage.user.type(sheet, 'F20', [
      [80, 250, `=TIELINE.CLEAR(F20:G22,${auction})`],
      [30, 200],
    ]);
    await stage.user.type(sheet, 'F25', [
      [
        `=TIELINE.PRICE(F20:G22,${auction})`,
        '=TIELINE.HOURS("2027-10")',
        `=TIELINE.AUCTION("${id}","status")`,
        `=TIELINE.AUCTION("${id}","price")`,
      ],
    ]);
    await stage.shows(sheet, 'H21:J22', [
      [20, 'reduced', 'Reduced to 20 of 30 MW: only 20 MW were left at 200.00'],
      [null, null, null],
    ]);
    await stage.shows(sheet, 'F25:I25', [[200, 745, 'open', { error: '#N/A' }]]);
    await others.passGate(id);
    await stage.shows(sheet, 'H25:I25', [['cleared', 7.5]]);
    expect((await others.binding(id)).version).toBe(0);
  });
});

import { expect, test } from 'vitest';
import { useDemo, useScene } from './scene';

const scene = useScene('excel', useDemo());

test(
  'a finance user reconciles last month, and finds the invoice that was paid twice',
  { timeout: 180_000 },
  async () => {
    const { stage } = scene;
    await stage.click('Trader’s finance');
    await stage.visit('Reconciliation');
    const sent: string[] = [];
    stage.context.on('request', (request) => {
      if (request.method() !== 'GET') sent.push(request.url());
    });
    await stage.click('Load the demo’s generated statement');
    await stage.sees(
      /1 difference.*Duplicate ([\d,.]+) EUR Payment of INV-\S+ It was paid twice.*: \1 EUR too much.*To confirm/,
    );
    await stage.inspect('reconciliation');
    const twice = Number(/Duplicate ([\d,.]+)/.exec(await stage.text())![1]!.replaceAll(',', ''));

    await stage.click(/^Duplicate/);
    await expect.poll(async () => (await stage.user.selection()).address).not.toBe('A1');
    const { sheetName, address } = await stage.user.selection();
    const row = address.slice(1);
    await stage.user.type(sheetName, `M${row}`, [['Ask for it back']]);
    await stage.click('Confirm the match');
    await expect.poll(stage.text).not.toMatch('To confirm');
    await stage.shows(sheetName, `G${row}:J${row}`, [[twice, 2 * twice, twice, -twice]]);
    await stage.shows(sheetName, `M${row}`, [['Ask for it back']]);
    await stage.shows(sheetName, 'B4', [[0]]);
    expect(sent).toEqual([]);
  },
);

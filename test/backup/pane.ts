import { expect, test } from 'vitest';
import { recordRestore } from '../../server/restore/record';
import { submit, useMarketScene } from '../end-to-end/scene';
import { issue } from '../support/invoices';
import { emailOf, type Market, PASSWORD, START } from '../support/server';

export function paneTests(market: Market) {
  const scene = useMarketScene('excel', market);

  test('a trader learns that a ladder was lost, and an operator resumes gates and billing', async () => {
    const { stage } = scene;
    const auctionId = await market.publish({ delivery: '2027-06' });
    const last = Number((await issue(market)).number.slice(-6));
    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.click(/Jun 2027/);
    await stage.click('Create the ladder sheet');
    await stage.isOn(`Bids ${auctionId}`);
    await stage.user.type(`Bids ${auctionId}`, 'A10', [[20, 4.25]]);
    await stage.sees('You would win 20 MW');
    await submit(stage);
    await stage.sees('Receipt Version 1');

    // In place of a second server, this one's database is set back.
    await stage.click('Sign out');
    await market.sql(
      `SET session_replication_role = replica; DELETE FROM "LadderVersion" WHERE "auctionId" = '${auctionId}'`,
    );
    await market.server.context.databases.general.$transaction((transaction) =>
      recordRestore(transaction, { backupTakenAt: START - 3_600_000, now: START, nothingLost: false }),
    );
    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.sees(/Version 1 was lost The server was restored to its state of .* 10:00 CET/);
    await stage.shows(`Bids ${auctionId}`, 'B6', [
      ['Version 1 was lost when the server was restored from a backup. Nothing is submitted'],
    ]);
    await stage.inspect('lost-version');
    await submit(stage);
    await stage.sees('Receipt Version 1');

    await stage.signIn(emailOf('operator'), PASSWORD);
    await stage.sees('Gates and billing are held');
    await stage.click('Review');
    await stage.sees('Resume billing');
    await stage.inspect('restore');
    await stage.click('Resume gates');
    await stage.sees('Gates Resumed on');
    await stage.click('Resume billing');
    await stage.field('Last number of INV-2027').fill(`INV-2027-0000${last + 30}`);
    await stage.field('Last number of PF-2027').fill('1');
    await stage.field('Last number of CN-2027').fill('0');
    await stage.click('Review');
    await stage.sees('A number is needed');
    await stage.inspect('restore-numbers');
    await stage.field('Last number of ST-2027').fill('0');
    await stage.click('Review');
    await stage.sees(`INV-2027 Lost 30 numbers Next INV-2027-0000${last + 31}`);
    await stage.screenshot('restore-confirm');
    await stage.click('Record this and resume');
    await stage.sees(/Billing Resumed on .* Lost invoice numbers INV-2027-\d+ to/);
    expect((await issue(market)).number).toBe(`INV-2027-0000${last + 31}`);
  });
}

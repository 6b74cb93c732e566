import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tamper } from '../api/proofs/helpers';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { runTieline } from '../support/server-command';
import { submit, useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test(
  "a bidder verifies with the workbook's own receipt, and an auditor takes the export away",
  { timeout: 240_000 },
  async () => {
    const { stage } = scene;
    const auctionId = await market.publish({ direction: 'DE-CH' });
    await market.rival.submit(auctionId, [{ mw: 80, price: '2.00' }]);
    const save = async (button: string) => {
      const [download] = await Promise.all([stage.page.waitForEvent('download'), stage.click(button)]);
      return download.path();
    };

    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.click(/DE → CH/);
    await stage.click('Create the ladder sheet');
    await stage.isOn(`Bids ${auctionId}`);
    await stage.user.type(`Bids ${auctionId}`, 'A10', [[40, 3]]);
    await stage.sees('You would win 40 MW');
    await submit(stage);
    await stage.sees('Signed by the server');
    await stage.inspect('signed-receipt');
    await market.passGate();
    await stage.sees('Rank 1 in the curve');
    await stage.click('Verify the result');
    // 40 MW × 2.00 × 744 h.
    await stage.sees(/Verified .* version 1 .* is the one that was cleared.* win 40 MW for 59,520.00 EUR/);
    await stage.inspect('verified');
    const [evidence, keys] = [await save('Save the evidence'), await save('Save the keys')];
    const { keptReceipt } = JSON.parse(readFileSync(evidence, 'utf8')) as { keptReceipt: object };
    expect(keptReceipt).toMatchObject({ auctionId, version: 1 });
    expect(keptReceipt).not.toHaveProperty('salt');
    expect(await runTieline(['verify', evidence, '--keys', keys]).exited).toBe(0);

    await stage.signIn(emailOf('auditor'), PASSWORD);
    await stage.visit('My account');
    await stage.click(/^Signing keys/);
    await stage.sees('In use');
    expect(readFileSync(await save('Save the keys'), 'utf8')).toBe(readFileSync(keys, 'utf8'));
    await stage.visit('Auctions');
    await stage.pane.getByRole('tab', { name: 'Results' }).click();
    await stage.click(/DE → CH/);
    await stage.click('Verify the result');
    await stage.sees(/Not fully confirmed .* Replay Passed/);
    await stage.inspect('verify-auditor');
    await stage.field('File').setInputFiles(keys);
    await stage.sees('Verified');
    expect(JSON.parse(readFileSync(await save('Save the evidence'), 'utf8'))).toMatchObject({
      scope: 'auditor',
      ladders: [{ bids: [{ mw: 80 }] }, { bids: [{ mw: 40 }] }],
    });

    // The server forgets the ladder, and the workbook does not.
    const own = `"companyId" = '${market.companies.A.id}'`;
    await tamper(market, `DELETE FROM "Award" WHERE ${own}; DELETE FROM "LadderVersion" WHERE ${own}`);
    await stage.signIn(emailOf('finance'), PASSWORD);
    await stage.reload();
    await stage.click('Verify the result');
    await stage.sees(/Verification failed .* The server signed for your version 1/);
    await stage.inspect('verify-failed');
  },
);

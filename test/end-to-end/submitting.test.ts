import type { Route } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { juneAuction, openLadder, submit, testOnlyIf, useDemo, useScene } from './scene';
import { STAGE_KINDS, type Stage } from './stage';

const API = '**/api/v1/**';
const EVENTS = '**/api/v1/events';

/** Fails every request to the API until the returned function is called. With `delivers`, a PUT arrives all the same. */
async function loseConnection({ page }: Stage, { delivers = false } = {}) {
  const lose = async (route: Route) => {
    if (delivers && route.request().method() === 'PUT') await route.fetch();
    await route.abort();
  };
  await page.route(API, lose);
  return () => page.unroute(API, lose);
}

const demo = useDemo();

describe.each(STAGE_KINDS)('in %s', { timeout: 180_000 }, (kind) => {
  const scene = useScene(kind, demo);
  const inExcel = testOnlyIf(kind === 'excel');

  async function draft() {
    const auction = await juneAuction(scene.others);
    await openLadder(scene.stage, auction.listedAs);
    await scene.stage.user.type(auction.sheet, 'A10', [[10, 5]]);
    await scene.stage.sees('You would win 10 MW');
    return auction;
  }

  inExcel('a lost request leaves the draft and the preview, and is sent again only on a click', async () => {
    const { stage, others } = scene;
    const { id, sheet, rivals } = await draft();
    const reconnect = await loseConnection(stage);
    await submit(stage);
    await stage.sees('It is not known whether the server has your last submission');

    await stage.reload();
    await stage.sees(/No connection to the server.*It is not known whether/);
    await stage.user.type(rivals, 'A6', [[96, 8]]);
    await stage.sees('You would win 4 MW Cost 14,400.00 EUR');
    await stage.shows(sheet, 'A10:E10', [[10, 5, null, 'Not checked', 4]]);
    await stage.inspect('unreachable');

    await reconnect();
    await stage.sees(/The server does not have your last submission.*Nothing is submitted/);
    await stage.inspect('not-received');
    expect((await others.binding(id)).version).toBe(0);
    await submit(stage);
    await stage.sees('Receipt Version 1');
  });

  inExcel('a lost reply is found out, and trying again makes no second version', async () => {
    const { stage, others } = scene;
    await stage.page.route(EVENTS, (route) => route.abort());
    const { id, sheet } = await draft();
    const reconnect = await loseConnection(stage, { delivers: true });
    for (let tries = 0; tries < 2; tries++) {
      await submit(stage);
      await stage.sees('It is not known whether the server has your last submission');
    }
    await reconnect();
    await stage.sees('Submitted Version 1 binds: 1 bid');
    await stage.shows(sheet, 'D10', [['Submitted']]);
    expect(await others.binding(id)).toEqual({ version: 1, bids: [{ mw: 10, price: '5.00' }] });
  });

  inExcel("a colleague's version is shown, and replaced or kept only as the trader says", async () => {
    const { stage, others } = scene;
    const { id, sheet } = await draft();
    await stage.click('Review and submit');
    await stage.sees('Check before you submit');
    await others.colleagueSubmits(id, [{ mw: 7, price: '3.00' }]);
    await stage.click('Submit 1 bid');
    await stage.sees(/has submitted meanwhile.*would go 7 MW at 3.00.*would be added 10 MW at 5.00/);
    await stage.inspect('conflict');
    expect((await others.binding(id)).version).toBe(1);
    await stage.click('Replace version 1 with mine');
    await stage.sees('Receipt Version 2');
    await stage.click('Back to the ladder');

    await others.colleagueSubmits(id, [{ mw: 8, price: '4.00' }]);
    await stage.sees('has submitted meanwhile Version 3 binds');
    await stage.click('Review and submit');
    await stage.click('Keep it, and overwrite my sheet');
    await stage.shows(sheet, 'A10:D10', [[8, 4, null, 'Submitted']]);
    await stage.sees('Submitted Version 3 binds');
    await stage.inspect('submitted');

    const reconnect = await loseConnection(stage);
    await stage.click('Withdraw');
    await stage.click('Withdraw all bids');
    await stage.sees('It is not known');
    await reconnect();
    await stage.sees(/does not have your last submission.*Version 3 binds/);
    await stage.click('Withdraw');
    await stage.sees('Withdraw your ladder?');
    await stage.inspect('withdraw');
    await stage.click('Withdraw all bids');
    await stage.sees('Your ladder is withdrawn');
    await stage.shows(sheet, 'A10:D10', [[8, 4, null, 'Draft']]);
    expect(await others.binding(id)).toEqual({ version: 4, bids: [] });

    await stage.click('Back to the ladder');
    await stage.click('Show the receipts');
    await stage.sees(
      /Version 4 Withdrawal .* Version 3 1 bid .* Version 2 1 bid .* Version 1 1 bid .* [0-9a-f]{64}/,
    );
  });

  inExcel('a late ladder is refused, and the trader is told so', async () => {
    const { stage, others } = scene;
    await stage.page.route(EVENTS, (route) => route.abort());
    const { id, sheet } = await draft();
    await stage.click('Review and submit');
    await stage.sees('Check before you submit');
    await others.passGate(id);
    await stage.click('Submit 1 bid');
    await stage.shows(sheet, 'A7', [['Result']]);
    await stage.shows(sheet, 'D10:E10', [['Refused', null]]);
    await stage.sees(/The server refused it.*gate/);
    await stage.inspect('refused');
    await stage.click('Continue');
    await stage.sees('Your company had no bids in this auction');
  });

  test('a bid that is still being typed is part of what is reviewed', async () => {
    const { stage } = scene;
    const { sheet } = await draft();
    await stage.user.startEditing(sheet, 'A10');
    if (kind === 'excel') {
      await stage.click('Review and submit');
      await stage.sees('Press Enter in the cell');
      await stage.user.endEditing(25);
    } else {
      await stage.page.keyboard.press('ControlOrMeta+A');
      await stage.page.keyboard.type('25');
      await stage.click('Review and submit');
    }
    await stage.sees('Requested 25 MW');
  });

  inExcel(
    'a protected sheet can still be submitted, and the pane says that its statuses are stale',
    async () => {
      const { stage } = scene;
      const { sheet } = await draft();
      await stage.shows(sheet, 'D10', [['Draft']]);
      await stage.user.protect(sheet);
      await submit(stage);
      await stage.click('Back to the ladder');
      await stage.sees(/statuses are out of date.*protected.*Version 1 binds/);
    },
  );
});

import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser } from '../support/browser';
import { startDemo } from '../support/server-demo';
import { otherPeople, type OtherPeople } from './other-people';
import { openStage, type Stage, type StageKind } from './stage';

/** One demo for the tests of a block, and a fresh workbook and pane for each of them. */
export function useScene(kind: StageKind) {
  const scene = {} as { stage: Stage; others: OtherPeople };
  let browser: Browser;
  let demo: Awaited<ReturnType<typeof startDemo>>;
  beforeAll(async () => {
    [browser, demo] = await Promise.all([launchBrowser(), startDemo()]);
    scene.others = await otherPeople(demo.url);
    return () => demo.stop();
  });
  afterAll(() => browser.close());
  beforeEach(async () => void (scene.stage = await openStage(browser, kind, demo.url)));
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail')
      await scene.stage.screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 40)}`);
    await scene.stage.close();
  });
  return scene;
}

/** Signs in as the demo trader, picks the auction from the list, and gets its ladder sheet. */
export async function openLadder(stage: Stage, listedAs: RegExp) {
  await stage.click('Sign in as the demo trader');
  await stage.click(listedAs);
  await stage.click(/ladder sheet|ladder in a sheet/);
  await stage.sees('Not a result');
  await expect.poll(async () => (await stage.user.selection()).sheetName).toMatch(/^Bids /);
}

export async function submit(stage: Stage) {
  await stage.click('Review and submit');
  await stage.click(/^Submit \d+ bid/);
}

let yearsUsed = 0;

/** A 100 MW auction of a test's own, for a June far ahead: 720 hours, and no earlier curve to load. */
export async function juneAuction(others: OtherPeople) {
  const year = 2101 + yearsUsed++;
  const id = await others.publish({
    direction: 'SI-AT',
    horizon: 'monthly',
    delivery: `${year}-06`,
    offeredMw: [100],
  });
  return { id, sheet: `Bids ${id}`, rivals: `Rivals ${id}`, listedAs: new RegExp(`Jun ${year}`) };
}

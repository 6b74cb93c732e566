import type { Browser } from 'playwright-core';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser';
import type { Market } from '../support/server';
import { startDemo } from '../support/server-demo';
import { otherPeople, type OtherPeople } from './other-people';
import { openStage, type Stage, type StageKind } from './stage';

/** A fresh workbook and pane for each test of a block. */
export function useStage(kind: StageKind, url: () => string) {
  const scene = {} as { stage: Stage };
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
    return () => browser.close();
  });
  beforeEach(async () => void (scene.stage = await openStage(browser, kind, url())));
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail')
      await scene.stage.screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 40)}`);
    await scene.stage.close();
  });
  return scene;
}

/** One built demo for the tests of a file. */
export function useDemo() {
  const demo = {} as { url: string; others: OtherPeople };
  beforeAll(async () => {
    const running = await startDemo();
    Object.assign(demo, { url: running.url, others: await otherPeople(running.url) });
    return () => running.stop();
  });
  return demo;
}

/** The pane on the demo. */
export function useScene(kind: StageKind, demo: ReturnType<typeof useDemo>) {
  const scene = useStage(kind, () => demo.url);
  return {
    get stage() {
      return scene.stage;
    },
    get others() {
      return demo.others;
    },
  };
}

/** The pane on a server with a test clock. Sign in with `stage.signIn(emailOf('operator'), PASSWORD)`. */
export function useMarketScene(kind: StageKind, market: Market) {
  return useStage(kind, () => market.server.url);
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

/** For what is the same in both spreadsheets, and so needs to run in only one. */
export function testOnlyIf(isWanted: boolean) {
  return (name: string, run: () => Promise<void>) => {
    if (isWanted) test(name, run);
  };
}

import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { addLadder, type OpenPages } from './probe-page';

export function layoutTests({ newWorkbook, openTab, newProfile }: OpenPages) {
  test('the pane is 360 px wide on the right, and below on a narrow screen', async () => {
    const page = await openTab(await newProfile({ viewport: { width: 1200, height: 800 } }));
    const box = () => page.locator('.workbook-pane').boundingBox();
    expect(await box()).toEqual({ x: 840, y: 0, width: 360, height: 800 });
    await page.setViewportSize({ width: 400, height: 800 });
    await expect.poll(box).toEqual({ x: 0, y: 400, width: 400, height: 400 });
  });

  test('a dialog of the pane shows above the grid', async () => {
    const page = await newWorkbook();
    await addLadder(page);
    await page.getByRole('button', { name: 'Submit' }).click();
    // A click fails if anything covers its target.
    await page.getByRole('heading', { name: 'Confirm' }).click({ position: { x: 2, y: 2 } });
    await page.keyboard.press('Escape');
    await expect.poll(() => page.getByRole('dialog').count()).toBe(0);
  });

  test('the page follows the colour scheme', async () => {
    const page = await openTab(await newProfile({ colorScheme: 'dark' }));
    const schemes = () =>
      page.evaluate(() => [
        probe.host.colorScheme(),
        document.documentElement.classList.contains('univer-dark'),
      ]);
    expect(await schemes()).toEqual(['dark', true]);
    await page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(schemes).toEqual(['light', false]);
  });

  test.each(['light', 'dark'] as const)('axe finds nothing outside Univer in %s', async (colorScheme) => {
    const profile = await newProfile({ colorScheme });
    const page = await openTab(profile);
    await openTab(profile);
    await page.getByRole('button', { name: 'Use it here' }).waitFor();
    const axe = new AxeBuilder({ page }).exclude('.workbook-grid').exclude('[data-tabster-dummy]');
    expect((await axe.analyze()).violations).toEqual([]);
  });
}

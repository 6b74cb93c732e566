// Redraws the ribbon's PNG icons from addin/assets/icon.svg: npx tsx tools/draw-icons.ts
import { readFile } from 'node:fs/promises';
import { launchBrowser } from '../test/support/browser';
import { inProject } from './project.js';

const svg = await readFile(inProject('addin/assets/icon.svg'), 'utf8');
const browser = await launchBrowser();
const page = await browser.newPage();
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
for (const size of [16, 32, 64, 80, 128]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: inProject(`addin/assets/icon-${size}.png`), omitBackground: true });
}
await browser.close();

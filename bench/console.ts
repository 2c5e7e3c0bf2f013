import assert from 'node:assert/strict';
import { launchBrowser, mapOf, newProfile, press, rowsOf, see } from '../test/support/browser.ts';
import { QUAD } from '../test/support/ground.ts';
import { startLocal } from '../test/support/local.ts';
import { tempFolder } from '../test/support/resources.ts';
import { surveyPlan } from './files.ts';
import { median, printTable, timed } from './measure.ts';

const MOVES = 20;

export default async function consoleBench() {
  const { api, url, token } = await startLocal(tempFolder());
  await api.create('/vehicles', { Name: 'Quad', ...QUAD, IsDefault: true });
  await api.newMission(surveyPlan(5000), { Name: 'Large' });
  const browser = await launchBrowser();
  const runs = [];
  for (const _ of [1, 2, 3, 4, 5]) {
    const { open, context } = await newProfile(browser, url);
    const page = await open(`/#token=${token}`);
    const link = page.getByRole('link', { name: 'Large' });
    await link.waitFor();
    // The time that a person takes to find the mission in the list.
    await page.waitForTimeout(1000);
    const opening = await timed(async () => {
      await link.dispatchEvent('click');
      await page.waitForFunction(
        () => document.querySelector('.map[aria-busy="false"]') && document.querySelector('.verdict'),
        undefined,
        { polling: 20 },
      );
    });
    const onMap = await mapOf(page);
    await rowsOf(page).nth(5).click();
    await press(page, 'Centre the map on it');
    const before = await page.getByLabel('Position').inputValue();
    await page.waitForTimeout(2000);
    await page.mouse.move(...onMap());
    await page.mouse.down();
    const dragging = await timed(() => page.mouse.move(...onMap(60, 120), { steps: MOVES }));
    const dropping = await timed(() => page.mouse.up().then(() => see(page, 'Unsaved changes')));
    assert.notEqual(await page.getByLabel('Position').inputValue(), before);
    runs.push([opening.ms, dragging.ms / MOVES, dropping.ms]);
    await context.close();
  }
  const [open, move, drop] = [0, 1, 2].map((column) => Math.round(median(runs.map((run) => run[column]))));
  printTable('The console, with 5,000 waypoints', [
    { 'Click to drawn and checked (ms)': open, 'Each move of a drag (ms)': move, 'Release to updated (ms)': drop },
  ]);
}

import { beforeAll, describe, expect, test } from 'vitest';
import { press, rowsOf, see, type } from '../support/browser.ts';
import { noBrowser, SQUARE, useConsole } from '../support/console.ts';
import { secondsFromNow } from '../support/issuer.ts';
import { freePort } from '../support/resources.ts';
import { startService } from '../support/service.ts';

// With no WebGL, which also shows that the list and the editor need no map.
describe.skipIf(noBrowser)('no work is lost', () => {
  const openConsole = useConsole({ webGl: false });
  let service;

  beforeAll(async () => {
    service = await startService({ env: { PORT: String(await freePort()) } });
  });

  async function setHeight(page, height) {
    await rowsOf(page).first().click();
    await type(page, 'Height (m)', String(height));
    await see(page, 'Unsaved changes');
  }

  async function editing(options = {}) {
    const path = await service.api.newMission(SQUARE);
    const opened = await openConsole(service, { path, ...options });
    await see(opened.page, 'The map needs WebGL');
    await setHeight(opened.page, 91);
    return { ...opened, path };
  }

  const savedHeight = async (path) => (await service.api.read(`${path}/waypoints`))[0].Height;

  test('two tabs in conflict: the second is told, keeps its draft, and chooses', async () => {
    const { page: first, open, path } = await editing({ expects: /412/ });
    const second = await open(`/console/#${path}`);
    await see(second, 'Another tab has, or left, an unsaved draft');
    await setHeight(second, 92);
    await press(first, 'Save');
    await see(first, 'Saved as version 3');

    await press(second, 'Save');
    await see(second, /Version 3, pilot.*Edited 1 waypoint/);
    await second.reload();
    await see(second, /draft.*is back.*changed since/);
    await press(second, 'Save');
    await see(second, 'changed while you were editing');
    expect(await savedHeight(path)).toBe(91);
    await second.getByRole('button', { name: /Save my draft over it/ }).click();
    await see(second, 'Saved as version 4');
    expect(await savedHeight(path)).toBe(92);
  });

  test('a draft outlives its tab, and its mission', async () => {
    const { page, open, path } = await editing({ expects: /404/ });
    await service.api.delete(path);
    const next = await open(`/console/#${path}`);
    await press(next, 'Continue it');
    await page.close();
    await press(next, 'Save');
    await press(next, 'Save my draft as a new mission');
    await next.getByRole('heading', { name: /copy/ }).waitFor();
    expect(await savedHeight(new URL(next.url()).hash.slice(1))).toBe(91);
  });

  test('an expired token asks for a new one over the draft', async () => {
    const { page, path } = await editing({ expects: /401/ });
    const expired = service.issuer.key.token({ exp: secondsFromNow(-60) });
    await page.route(
      '**/plan',
      (route) => route.continue({ headers: { ...route.request().headers(), authorization: `Bearer ${expired}` } }),
      { times: 1 },
    );
    await press(page, 'Save');
    await page.getByRole('dialog').getByText('The token has expired').waitFor();
    await page.getByLabel('Token').fill(service.issuer.key.token());
    await press(page, 'Sign in');
    await press(page, 'Save');
    await see(page, 'Saved as version 3');
    expect(await savedHeight(path)).toBe(91);
  });

  test('a dead server keeps the draft, through a reload too', async () => {
    const { page, path } = await editing({ expects: /ERR_CONNECTION/ });
    await service.program.stop('SIGKILL');
    await page.keyboard.press('Control+s');
    await see(page, /cannot be reached.*draft is kept.*Press Save again/);
    service = await startService(service);
    await page.reload();
    await see(page, /draft.*is back/);
    await press(page, 'Save');
    await see(page, 'Saved as version 3');
    expect(await savedHeight(path)).toBe(91);
  });
});

import { afterEach, beforeAll, expect } from 'vitest';
import { browserPath, launchBrowser, newProfile } from './browser.ts';
import { groundAround } from './ground.ts';
import { lacks } from './resources.ts';

export const noBrowser = lacks('Chromium (set CHROMIUM_PATH)', browserPath !== undefined);
export const { at, metresOf } = groundAround(50, 30);
export const SQUARE = {
  Home: { ...at(0, 0), Altitude: 100 },
  Waypoints: [at(0, 300), at(300, 300), at(300, 0)].map((GeoPoint) => ({ GeoPoint, Height: 70 })),
};

/**
 * Returns a function that opens the console signed in. After each test, any console error or outside request fails it,
 * except the browser's own line for a failed request that the test `expects`.
 */
export function useConsole(options = {}) {
  let browser;
  const profiles = [];
  beforeAll(async () => {
    browser = await launchBrowser(options);
  });
  afterEach(async () => {
    for (const { context, troubles, expects } of profiles.splice(0)) {
      await context.close();
      expect(troubles.filter((trouble) => !expects?.test(trouble))).toEqual([]);
    }
  });
  return async (
    service,
    { path = '', claims = {}, token = service.issuer.key.token(claims), expects = undefined, ...contextOptions } = {},
  ) => {
    const profile = { ...(await newProfile(browser, service.url, contextOptions)), expects };
    profiles.push(profile);
    const page = await profile.open(token ? `/#token=${token}` : '/');
    if (path) {
      await page.getByRole('heading', { name: 'Missions', exact: true }).waitFor();
      await page.goto(`${service.url}/console/#${path}`);
    }
    return { page, ...profile };
  };
}

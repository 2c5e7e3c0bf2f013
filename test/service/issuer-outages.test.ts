import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { times } from '../support/client.ts';
import { newKey } from '../support/issuer.ts';
import { tempFolder } from '../support/resources.ts';
import { newIssuer, startService } from '../support/service.ts';

const status = async ({ api }) => (await api.get('/vehicles')).status;

async function warmService(options = {}) {
  const service = await startService(options);
  expect(await status(service)).toBe(200);
  return service;
}

async function nextFetches(issuer, count) {
  const before = issuer.fetches.length;
  await expect.poll(() => issuer.fetches.length).toBeGreaterThanOrEqual(before + count);
}

test('saved keys serve after a crash with the issuer down, but only for the URL that they came from', async () => {
  const first = await warmService();
  const { issuer, env } = first;
  await expect.poll(() => readdirSync(env.DATA_DIR)).toEqual([expect.stringMatching(/^jwks-\w+\.json$/)]);
  const file = join(env.DATA_DIR, readdirSync(env.DATA_DIR)[0]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await first.program.stop('SIGKILL');
  issuer.isDown = true;

  const second = await warmService(first);
  expect((await second.anonymous.get('/health/ready')).status).toBe(200);
  await second.program.stop();
  expect(await status(await startService({ issuer, env: { ...env, JWT_JWKS_URL: `${issuer.url}?other` } }))).toBe(503);
  writeFileSync(file, '{"keys": [');
  expect(await status(await startService(first))).toBe(503);
});

test('an unwritable folder is a warning', async () => {
  const notAFolder = join(tempFolder(), 'file');
  writeFileSync(notAFolder, '');
  const { logs } = await warmService({ env: { DATA_DIR: join(notAFolder, 'data') } });
  await expect
    .poll(logs)
    .toContainEqual(expect.objectContaining({ level: 'warn', msg: expect.stringContaining('Cannot save') }));
});

test.each([
  ['one key of two', (issuer) => [issuer.keys[1]]],
  ['every key', () => []],
])('withdrawing %s takes effect at the next refresh, and lasts through a restart', async (_, remaining) => {
  const issuer = await newIssuer({ maxAge: 1 });
  issuer.keys.push(newKey().jwk);
  const service = await warmService({ issuer });
  issuer.keys = remaining(issuer);
  await expect.poll(() => status(service)).toBe(401);
  await service.program.stop();
  issuer.isDown = true;
  expect(await status(await startService(service))).toBe(401);
});

test.concurrent.each([
  ['an error', (response) => response.writeHead(500).end('{"keys":[]}')],
  ['a login page', (response) => response.end('<html>')],
  ['other JSON', (response) => response.end('{"keys":null}')],
  ['too much', (response) => response.end(`{"keys":[]}${' '.repeat(2 ** 20)}`)],
  ['an answer that never ends', (response) => response.write('{')],
])('the last good keys outlast %s', async (_, answer) => {
  const service = await warmService({ issuer: await newIssuer({ maxAge: 1 }) });
  service.issuer.answer = answer;
  await service.program.printed(/Cannot fetch the key set/);
  expect(await status(service)).toBe(200);
});

test('with no stale window, keys serve while refreshes work and stop when one fails', async () => {
  const service = await warmService({ issuer: await newIssuer({ maxAge: 1 }), env: { JWKS_MAX_STALE_SECONDS: '0' } });
  while (service.issuer.fetches.length < 3) expect(await status(service)).toBe(200);
  service.issuer.isDown = true;
  await nextFetches(service.issuer, 1);
  expect(await status(service)).toBe(503);
});

test.each([false, true])(
  '1,000 unknown kids make at most 2 fetches in 5 s and lock nobody out (issuer down: %s)',
  async (isDown) => {
    const service = await warmService({ env: { RATE_LIMIT_PER_SECOND: '50' } });
    const { issuer, statusFor, program } = service;
    issuer.isDown = isDown;
    const stranger = newKey();
    for (let batch = 0; batch < 20; batch++) {
      const flood = times(50, (n) => statusFor(stranger.token({}, { kid: `${batch}-${n}` })));
      expect(await status(service)).toBe(200);
      expect(new Set(await Promise.all(flood))).toEqual(new Set([401]));
    }
    expect(issuer.fetches.length).toBeGreaterThan(1);
    expect(issuer.fetches.filter((time, index) => issuer.fetches[index + 2] - time < 5000)).toEqual([]);

    expect((await service.api.read('/audit')).TotalCount).toBe(0);
    await program.stop();
    const refusals = service.logs().filter((line) => line.status === 401);
    expect(refusals[0]).toMatchObject({
      channel: 'security',
      address: '127.0.0.1',
      failure: expect.stringContaining('not signed'),
    });
    expect(refusals.length).toBeLessThanOrEqual(40);
  },
);

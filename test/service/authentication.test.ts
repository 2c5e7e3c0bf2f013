import { createHmac, generateKeyPairSync } from 'node:crypto';
import { createServer as createPlainServer } from 'node:http';
import { createServer, request } from 'node:https';
import { json } from 'node:stream/consumers';
import Provider from 'oidc-provider';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { client, refusal } from '../support/client.ts';
import { AUDIENCE, encode, listenOnLoopback, newKey, secondsFromNow } from '../support/issuer.ts';
import { newIssuer, startService } from '../support/service.ts';

let service;
let key;

beforeAll(async () => {
  const issuer = await newIssuer();
  key = issuer.key;
  const foreign = (type, options) => generateKeyPairSync(type, options).publicKey.export({ format: 'jwk' });
  issuer.keys = [
    { ...foreign('rsa', { modulusLength: 2048 }), kid: key.jwk.kid },
    foreign('ed25519'),
    { kty: 'EC', crv: 'P-256', x: 'broken', y: 'key' },
    null,
    newKey().jwk,
    { ...key.jwk, key_ops: [], x5c: [], d: null, n: null, use: null },
  ];
  service = await startService({ issuer });
});

function signedWithPublicKey() {
  const signed = `${encode({ alg: 'HS256', kid: key.jwk.kid })}.${key.token().split('.')[1]}`;
  return `${signed}.${createHmac('sha256', JSON.stringify(key.jwk)).update(signed).digest('base64url')}`;
}

describe('a request is a 401 with a Bearer challenge', () => {
  test.each([
    ['with no token', () => undefined],
    ['with something that is not a JWT', () => 'not.a.jwt'],
    ['with a bad signature', () => newKey(key.jwk.kid).token()],
    ['with a changed payload', () => key.token().replace(/\..*\./, `.${key.token({ sub: 'x' }).split('.')[1]}.`)],
    ['with alg none', () => `${encode({ alg: 'none' })}.${key.token().split('.')[1]}.`],
    ['with HS256 keyed by the public key', signedWithPublicKey],
    ['with ES384 in the header', () => key.token({}, { alg: 'ES384' })],
    ['with its own key in the header', () => ((own) => own.token({}, { kid: undefined, jwk: own.jwk }))(newKey())],
    ['past the 30 s of skew', () => key.token({ exp: secondsFromNow(-35) })],
    ['with no exp', () => key.token({ exp: undefined })],
    ['with nbf ahead', () => key.token({ nbf: secondsFromNow(60) })],
    ['from another issuer', () => key.token({ iss: 'https://other.example' })],
    ['with no iss', () => key.token({ iss: undefined })],
    ['for another audience', () => key.token({ aud: 'annotations' })],
    ['with no aud', () => key.token({ aud: undefined })],
    ['with an unknown kid', () => key.token({}, { kid: 'unknown' })],
  ])('%s', async (_, token) => {
    const response = await client(service.url, token()).get('/vehicles');
    expect(refusal(response)).toEqual([401, 'unauthorized']);
    expect(response.headers['www-authenticate']).toMatch(/^Bearer/);
  });
});

describe('a token is accepted', () => {
  test.each([
    ['with FL alone', () => key.token({ permissions: 'FL' })],
    ['with FL among others', () => key.token({ permissions: ['X', 'FL'] })],
    ['when it expired within the skew', () => key.token({ exp: secondsFromNow(-10) })],
    ['when nbf is within the skew', () => key.token({ nbf: secondsFromNow(20) })],
    ['with aud as a list', () => key.token({ aud: ['other', AUDIENCE] })],
    ['with no kid', () => key.token({}, { kid: undefined })],
  ])('%s', async (_, token) => {
    expect(await service.statusFor(token())).toBe(200);
  });

  test('with the scheme in any case', async () => {
    expect((await service.anonymous.get('/vehicles', { authorization: `bEARER ${key.token()}` })).status).toBe(200);
  });
});

test.each([['fl'], ['FL X'], ['FL,X'], [['X']], [[['FL']]], [{ FL: true }], [null], [undefined]])(
  'permissions %j is a 403',
  async (permissions) => {
    expect(refusal(await service.as({ permissions }).get('/missions'))).toEqual([403, 'forbidden']);
  },
);

test.each(['sub', 'nameid', 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/nameidentifier'])(
  'the request log names the user in %s',
  async (claim) => {
    const { headers } = await service.as({ sub: undefined, [claim]: 'operator-7' }).get('/vehicles');
    await expect
      .poll(() => service.logs().find((line) => line.requestId === headers['x-request-id']))
      .toMatchObject({ user: 'operator-7', method: 'GET', path: '/vehicles', status: 200, address: '127.0.0.1' });
  },
);

test('the token is judged before the body, the query and the id', async () => {
  for (const [api, status] of [
    [service.anonymous, 401],
    [service.as({ permissions: [] }), 403],
  ]) {
    expect((await api.post('/vehicles', '{broken')).status).toBe(status);
    expect((await api.post('/vehicles', 'x'.repeat(2 ** 21))).status).toBe(status);
    expect((await api.get('/missions?Page=-1')).status).toBe(status);
    expect((await api.get('/missions/not-an-id')).status).toBe(status);
  }
});

test('no token reaches the log or an error', async () => {
  const service = await startService();
  const [good, bad] = [service.issuer.key.token(), newKey().token()];
  const answers = [
    await client(service.url, good).get(`/vehicles?access_token=${good}`),
    await client(service.url, bad).get('/vehicles', { 'x-request-id': 'last-request' }),
  ];
  await service.program.printed(/last-request/);
  const everything = service.program.stdout + service.program.stderr + answers.map(({ text }) => text);
  for (const part of [...good.split('.').slice(1), bad.split('.')[2]]) expect(everything).not.toContain(part);
});

describe('the key set', () => {
  test('is fetched once while Cache-Control allows, and serves while the issuer is down', async () => {
    const { issuer, statusFor } = await startService();
    expect(await statusFor(issuer.key.token())).toBe(200);
    issuer.isDown = true;
    expect(await statusFor(issuer.key.token({ sub: 'someone new' }))).toBe(200);
    expect(issuer.fetches).toHaveLength(1);
  });

  test('is a 503 while the issuer has never answered, and heals by itself', async () => {
    const issuer = Object.assign(await newIssuer(), { isDown: true });
    const { api, anonymous } = await startService({ issuer });
    const response = await api.get('/vehicles');
    expect(refusal(response)).toEqual([503, 'keys_unavailable']);
    expect(response.headers['retry-after']).toBe('5');
    expect((await anonymous.get('/vehicles')).status).toBe(401);
    expect((await anonymous.get('/health')).status).toBe(200);
    expect((await anonymous.get('/health/ready')).status).toBe(503);

    issuer.isDown = false;
    await expect.poll(() => issuer.fetches.length).toBeGreaterThan(1);
    await expect.poll(async () => (await anonymous.get('/health/ready')).status).toBe(200);
    expect((await api.get('/vehicles')).status).toBe(200);
  });

  test.each([
    ['a new kid', undefined],
    ['the same kid', 'same'],
  ])('picks up a key rotated under %s', async (_, kid) => {
    const issuer = await newIssuer();
    const [old, next] = [newKey(kid), newKey(kid)];
    issuer.keys = [old.jwk];
    const { statusFor } = await startService({ issuer });
    const oldToken = old.token();
    expect(await statusFor(oldToken)).toBe(200);
    issuer.keys = [next.jwk];
    await expect.poll(() => statusFor(next.token())).toBe(200);
    expect(await statusFor(oldToken)).toBe(401);
  });

  test('is not taken through a redirect to http://', async () => {
    const issuer = await newIssuer();
    let plainFetches = 0;
    const plain = createPlainServer((_, response) => {
      plainFetches++;
      response.end(JSON.stringify({ keys: issuer.keys }));
    });
    const location = `http://127.0.0.1:${await listenOnLoopback(plain)}/`;
    issuer.answer = (response) => response.writeHead(302, { location }).end();
    const { api } = await startService({ issuer });
    expect((await api.get('/vehicles')).status).toBe(503);
    expect(plainFetches).toBe(0);
  });

  test('is taken through a redirect to https://', async () => {
    const [moved, issuer] = [await newIssuer(), await newIssuer()];
    issuer.answer = (response) => response.writeHead(301, { location: moved.url }).end();
    expect(await (await startService({ issuer })).statusFor(moved.key.token())).toBe(200);
  });

  test('is not taken from a server with an untrusted certificate, whatever Node is told', async () => {
    const { api } = await startService({ env: { NODE_EXTRA_CA_CERTS: undefined, NODE_TLS_REJECT_UNAUTHORIZED: '0' } });
    expect((await api.get('/vehicles')).status).toBe(503);
  });
});

test('an access token from oidc-provider is accepted', async () => {
  const certificate = inject('certificate');
  const server = createServer(certificate);
  const origin = `https://127.0.0.1:${await listenOnLoopback(server)}`;
  const machine = { client_id: 'ground-station', client_secret: 'test-only', id_token_signed_response_alg: 'ES256' };
  const provider = new Provider(origin, {
    jwks: { keys: [newKey().privateKey.export({ format: 'jwk' })] },
    clients: [{ ...machine, grant_types: ['client_credentials'], response_types: [], redirect_uris: [] }],
    extraTokenClaims: () => ({ permissions: ['FL'] }),
    ttl: { ClientCredentials: 600 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: () => 'urn:missions',
        getResourceServerInfo: () => ({
          scope: '',
          audience: AUDIENCE,
          accessTokenFormat: 'jwt',
          jwt: { sign: { alg: 'ES256' } },
        }),
      },
    },
  });
  server.on('request', provider.callback());
  const grant = await new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const options = { method: 'POST', ca: certificate.cert, auth: 'ground-station:test-only', headers };
    request(`${origin}/token`, options, (response) => resolve(json(response)))
      .on('error', reject)
      .end('grant_type=client_credentials');
  });

  const { statusFor } = await startService({ issuer: { url: `${origin}/jwks` }, env: { JWT_ISSUER: origin } });
  expect(await statusFor(grant.access_token)).toBe(200);
});

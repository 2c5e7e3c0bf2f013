// Tokens are signed with node:crypto alone, so that the service's JWT library is not checked against itself.
import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { onCleanUp, tempFolder } from './resources.ts';

export const ISSUER = 'https://admin.example';
export const AUDIENCE = 'missions';

export async function createCertificate() {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
    ],
  });
  const path = join(tempFolder(), 'ca.pem');
  writeFileSync(path, cert);
  return { key, cert, path };
}

export const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
export const secondsFromNow = (seconds) => Math.floor(Date.now() / 1000) + seconds;

export function newKey(kid = randomUUID()) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return {
    privateKey,
    jwk: { ...publicKey.export({ format: 'jwk' }), kid, use: 'sig', alg: 'ES256' },
    /** An undefined claim or header field is left out. */
    token(claims = {}, header = {}) {
      const usual = { iss: ISSUER, aud: AUDIENCE, sub: 'pilot', permissions: 'FL', exp: secondsFromNow(3600) };
      const signed = `${encode({ alg: 'ES256', typ: 'JWT', kid, ...header })}.${encode({ ...usual, ...claims })}`;
      const signature = sign('sha256', Buffer.from(signed), { key: privateKey, dsaEncoding: 'ieee-p1363' });
      return `${signed}.${signature.toString('base64url')}`;
    },
  };
}

export async function listenOnLoopback(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => server.close().closeAllConnections());
  return server.address().port;
}

/** An HTTPS key-set server. Change its fields to change what it does. */
export async function startIssuer(certificate, { maxAge = 3600 } = {}) {
  const key = newKey();
  const issuer = { key, keys: [key.jwk], maxAge, isDown: false, answer: undefined, fetches: [], url: '' };
  const server = createServer(certificate, (request, response) => {
    issuer.fetches.push(performance.now());
    if (issuer.isDown) return request.socket.destroy();
    if (issuer.answer) return issuer.answer(response, request);
    response.setHeader('cache-control', `public, max-age=${issuer.maxAge}`).end(JSON.stringify({ keys: issuer.keys }));
  });
  issuer.url = `https://127.0.0.1:${await listenOnLoopback(server)}/.well-known/jwks.json`;
  return issuer;
}

import { inject } from 'vitest';
import { client } from './client.ts';
import { AUDIENCE, ISSUER, startIssuer } from './issuer.ts';
import { createDatabase } from './postgres.ts';
import { startMissions } from './processes.ts';
import { tempFolder } from './resources.ts';

export const newDatabase = (options = '') => createDatabase(inject('postgresUrl'), options);
export const newIssuer = (options = {}) => startIssuer(inject('certificate'), options);

/** Settings with which `missions serve` starts: a new database and a new issuer, unless given. */
export async function serveSettings({ issuer = undefined, env = {} } = {}) {
  issuer ??= await newIssuer();
  return {
    issuer,
    env: {
      DATABASE_URL: 'DATABASE_URL' in env ? env.DATABASE_URL : await newDatabase(),
      JWT_ISSUER: ISSUER,
      JWT_AUDIENCE: AUDIENCE,
      JWT_JWKS_URL: issuer.url,
      CorsConfig__AllowedOrigins__0: 'https://ops.example',
      NODE_EXTRA_CA_CERTS: inject('certificate').path,
      DATA_DIR: tempFolder(),
      HOST: '127.0.0.1',
      PORT: '0',
      ...env,
    },
  };
}

/** Runs `missions serve` as a process. Passing a service that has stopped starts it again as it was. */
export async function startService({ cwd = undefined, ...given } = {}) {
  const { issuer, env } = await serveSettings(given);
  const program = startMissions(['serve'], { env, ...(cwd && { cwd }) });
  const [, url] = await program.printed(/listening at (http:[^"]+)/);
  return {
    issuer,
    env,
    program,
    url,
    api: client(url, issuer.key?.token({ permissions: ['FL', 'AUDIT'] })),
    anonymous: client(url),
    as: (claims) => client(url, issuer.key.token(claims)),
    statusFor: async (token) => (await client(url, token).get('/vehicles')).status,
    logs: () =>
      program.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
  };
}

// The API that one would generate: Platformatic over the same tables, with jose checking each token.
import mapper from '@platformatic/sql-mapper';
import openapi from '@platformatic/sql-openapi';
import Fastify from 'fastify';
import { createRemoteJWKSet, jwtVerify } from 'jose';

const { DATABASE_URL, JWT_JWKS_URL, JWT_ISSUER: issuer, JWT_AUDIENCE: audience, PORT } = process.env;
const keys = createRemoteJWKSet(new URL(JWT_JWKS_URL));
const app = Fastify();
app.addHook('onRequest', async (request, reply) => {
  const token = request.headers.authorization?.slice('Bearer '.length) ?? '';
  const verified = await jwtVerify(token, keys, { algorithms: ['ES256'], issuer, audience }).catch(() => undefined);
  if (verified?.payload.permissions !== 'FL') return reply.code(401).send();
});
await app.register(mapper.plugin, {
  connectionString: DATABASE_URL,
  poolSize: 10,
  include: { vehicles: true, missions: true, waypoints: true },
  limit: { default: 20, max: 1000 },
  // PostgreSQL generates this column, and refuses a value for it.
  ignore: { missions: { serial: true } },
  autoTimestamp: false,
});
await app.register(openapi);
await app.listen({ host: '127.0.0.1', port: Number(PORT) });

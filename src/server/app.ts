import cors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import type { KeySource } from '../auth/key-set.ts';
import { TokenVerifier } from '../auth/tokens.ts';
import type { Clock } from '../base/clock.ts';
import type { CorsOrigins } from '../config/cors.ts';
import type { ServerSettings } from '../config/settings.ts';
import type { Database } from '../db/database.ts';
import { guardRoutes } from '../http/access.ts';
import { serveOpenApi } from '../http/openapi.ts';
import type { Api } from '../http/schema.ts';
import { createWire } from '../http/wire.ts';
import { missionRoutes } from '../missions/mission-routes.ts';
import { planRoutes } from '../missions/plan-routes.ts';
import { waypointRoutes } from '../missions/waypoint-routes.ts';
import type { Log } from '../system/log.ts';
import { vehicleRoutes } from '../vehicles/routes.ts';
import { healthRoutes } from './health.ts';

export interface AppParts {
  settings: ServerSettings;
  database: Database;
  keys: KeySource;
  clock: Clock;
  log: Log;
}

async function allowOrigins(app: FastifyInstance, origins: CorsOrigins): Promise<void> {
  if (origins.length === 0) return;
  await app.register(cors, {
    origin: origins === 'any' ? '*' : origins,
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: ['ETag', 'Location', 'X-Request-Id', 'Retry-After', 'Content-Disposition'],
    maxAge: 600,
    // The strict form refuses a bare OPTIONS in plain text, outside the error envelope.
    strictPreflight: false,
  });
}

/** The whole service, not yet listening. Hooks run in the order in which they are added here. */
export async function buildApp({ settings, database, keys, clock, log }: AppParts): Promise<FastifyInstance> {
  const { issuer, audience, grants, trustProxy } = settings;
  const app = createWire({ log, trustProxy });
  await allowOrigins(app, settings.corsOrigins);
  guardRoutes(app, { verifier: new TokenVerifier({ keys, issuer, audience, clock }), grants });
  if (settings.swagger) await serveOpenApi(app);

  const api: Api = app.withTypeProvider();
  healthRoutes(api, database, keys);
  vehicleRoutes(api, database);
  missionRoutes(api, database);
  waypointRoutes(api, database);
  planRoutes(api, database);
  return app;
}

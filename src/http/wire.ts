import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, type FastifyRequest, LogController } from 'fastify';
import { RequestError } from '../base/errors.ts';
import { parseJsonBody } from '../base/json.ts';
import { MAX_JSON_BYTES } from '../base/limits.ts';
import { truncate } from '../base/text.ts';
import { addressOf } from './access.ts';
import { compileBinder } from './binder.ts';
import { sendError, sendParserError } from './errors.ts';
import type { JsonSchema } from './scalars.ts';

const SANE_REQUEST_ID = /^[\w.:@=+/|-]{1,128}$/;
const JSON_MEDIA_TYPE = /^(application|text)\/([\w.-]+\+)?json\s*(;|$)/i;

function requestId({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && SANE_REQUEST_ID.test(given) ? given : randomUUID();
}

/** Without the query string, where a careless client may have put a token. */
export function pathOf(request: FastifyRequest): string {
  return truncate(request.url.split(/[?#]/, 1)[0] ?? '', 120);
}

function readInput(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(JSON_MEDIA_TYPE, { parseAs: 'buffer' }, async (_: unknown, body: Buffer) =>
    parseJsonBody(body),
  );
  app.addContentTypeParser('*', { parseAs: 'buffer' }, async (_: unknown, body: Buffer) => {
    // Some clients label even an empty body as a form.
    if (body.length === 0) return undefined;
    throw new RequestError('unsupported_media_type', 'Send the body with Content-Type: application/json.');
  });
  app.setValidatorCompiler<JsonSchema>(({ schema, httpPart }) => {
    const bind = compileBinder(schema, httpPart === 'body' ? 'json' : 'text');
    return (input) => {
      try {
        return { value: bind(input) };
      } catch (error) {
        if (error instanceof RequestError) return { error };
        throw error;
      }
    };
  });
}

export interface WireOptions {
  log: FastifyBaseLogger;
  trustProxy: boolean | string[];
}

/** A Fastify instance that follows the wire conventions of docs/api.md, with no routes yet. */
export function createWire({ log, trustProxy }: WireOptions): FastifyInstance {
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    childLoggerFactory: (logger) => logger,
    genReqId: requestId,
    trustProxy,
    bodyLimit: MAX_JSON_BYTES,
    return503OnClosing: false,
    // Above the header limit, so that an overlong id is refused as an id.
    routerOptions: { caseSensitive: false, ignoreTrailingSlash: true, maxParamLength: 20_000 },
    frameworkErrors: sendError,
    clientErrorHandler: sendParserError,
  });
  readInput(app);
  // Response schemas document; they must not drop or coerce what a store returned.
  app.setSerializerCompiler(() => (body) => JSON.stringify(body));
  app.setErrorHandler(sendError);
  app.addHook('onRequest', (request, reply, done) => {
    reply
      .header('x-request-id', request.id)
      .header('x-content-type-options', 'nosniff')
      .header('cache-control', 'no-store');
    done();
  });
  app.addHook('onResponse', (request, reply, done) => {
    const { id, principal, method } = request;
    const ms = Math.round(reply.elapsedTime * 10) / 10;
    const entry = { requestId: id, user: principal?.user, address: addressOf(request), method, path: pathOf(request) };
    log.info({ ...entry, status: reply.statusCode, ms }, 'request');
    done();
  });
  return app;
}

import type { FastifyRequest } from 'fastify';
import { type Actor, actorOf } from './access.ts';
import { type Expected, expectedBy } from './versions.ts';

/** Who changes which vehicle or mission, having seen which version of it. */
export interface Edit {
  actor: Actor;
  id: string;
  expected: Expected;
}

export function editOf(request: FastifyRequest & { params: { id: string } }, bodyVersion?: number | null): Edit {
  return { actor: actorOf(request), id: request.params.id, expected: expectedBy(request, bodyVersion) };
}

import type { IncomingHttpHeaders } from 'node:http';
import { RequestError } from '../base/errors.ts';

/** What a client says about the version that it last saw. */
export interface Expected {
  ifMatch: string | undefined;
  version: number | null | undefined;
}

export function etag(version: number): string {
  return `"${version}"`;
}

/** A weak tag counts, because a compressing proxy weakens ours; so does a bare number, as people type it. */
export function matches(header: string, version: number): boolean {
  return header
    .split(',')
    .some((tag) => ['*', etag(version), String(version)].includes(tag.trim().replace(/^W\//, '')));
}

export function expectedBy({ headers }: { headers: IncomingHttpHeaders }, version?: number | null): Expected {
  return { ifMatch: headers['if-match'], version };
}

export function requireVersion({ ifMatch, version }: Expected, current: number): void {
  if ((ifMatch === undefined || matches(ifMatch, current)) && (version ?? current) === current) return;
  throw new RequestError(
    'precondition_failed',
    `It has changed since you read it: the current version is ${current}. Read it again and repeat your change.`,
  );
}

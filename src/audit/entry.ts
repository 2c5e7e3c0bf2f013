import { createHash } from 'node:crypto';
import type postgres from 'postgres';
import Type, { type Static } from 'typebox';
import { isoTime, type Queryable } from '../db/database.ts';
import { nullable, strictObject, Time, uuid } from '../http/schema.ts';

export const AuditEntry = strictObject(
  {
    Id: Type.Integer(),
    Time,
    User: Type.String(),
    Action: Type.String({ examples: ['mission.update'] }),
    Outcome: Type.String({ description: '`success` or `denied`.' }),
    ResourceId: nullable(uuid('The vehicle, mission or waypoint.')),
    MissionId: nullable(uuid('The mission that the resource is or belongs to.')),
    RequestId: Type.String(),
    Address: Type.String({ description: "The client's IP address." }),
    Summary: Type.String(),
    Sequence: nullable(Type.Integer({ description: 'Its place in the hash chain; null until it is sealed.' })),
    Hash: nullable(Type.String({ description: 'SHA-256 over the previous hash and this row, in hex.' })),
  },
  { title: 'AuditEntry' },
);
export type AuditEntry = Static<typeof AuditEntry>;

export function entryColumns(sql: Queryable): postgres.Fragment {
  return sql`
    id::float8 as "Id", ${isoTime(sql, sql`at`)} as "Time", actor as "User", action as "Action", outcome as "Outcome",
    resource_id as "ResourceId", mission_id as "MissionId", request_id as "RequestId", address as "Address",
    summary as "Summary", sequence::float8 as "Sequence", encode(hash, 'hex') as "Hash"`;
}

export interface ChainHead {
  sequence: number;
  hash: string;
}

export const EMPTY_CHAIN: ChainHead = { sequence: 0, hash: '0'.repeat(64) };

/** The head after adding `entry`. Stored chains depend on this text, so it can never change. */
export function extendChain(head: ChainHead, entry: AuditEntry): ChainHead {
  const sequence = head.sequence + 1;
  const { Id, Time, User, Action, Outcome, ResourceId, MissionId, RequestId, Address, Summary } = entry;
  const text = JSON.stringify([
    head.hash,
    sequence,
    Id,
    Time,
    User,
    Action,
    Outcome,
    ResourceId,
    MissionId,
    RequestId,
    Address,
    Summary,
  ]);
  return { sequence, hash: createHash('sha256').update(text).digest('hex') };
}

import Type, { type Static } from 'typebox';
import type { Database, Queryable } from '../db/database.ts';
import { selectPage, withinDates } from '../db/paged.ts';
import { dateParameters, type Page, pageOf, pageParameters, toPage, windowOf } from '../http/paging.ts';
import { type Api, optional, strictObject, uuid } from '../http/schema.ts';
import { AuditEntry, entryColumns } from './entry.ts';

const AuditQuery = strictObject({
  ...optional({
    User: Type.String({ description: 'The whole name, as in the token.' }),
    ResourceId: uuid("A vehicle, a waypoint or a mission. A mission's rows include its waypoints'."),
    Action: Type.String(),
    Outcome: Type.String(),
  }),
  ...dateParameters,
  ...pageParameters,
});

async function listAudit(sql: Queryable, query: Static<typeof AuditQuery>): Promise<Page<AuditEntry>> {
  const { User, ResourceId, Action, Outcome } = query;
  const { rows, total } = await selectPage<AuditEntry>(sql, {
    columns: entryColumns(sql),
    source: sql`audit_log where ${withinDates(sql, sql`at`, query)}
      ${User ? sql`and actor = ${User}` : sql``}
      ${Action ? sql`and action = ${Action}` : sql``}
      ${Outcome ? sql`and outcome = ${Outcome}` : sql``}
      ${ResourceId ? sql`and (resource_id = ${ResourceId} or (mission_id = ${ResourceId} and mission_id <> resource_id))` : sql``}`,
    order: sql`id desc`,
    window: windowOf(query),
  });
  return toPage(query, rows, total);
}

export function auditRoutes(api: Api, database: Database): void {
  api.get(
    '/audit',
    {
      config: { access: 'audit' },
      schema: {
        tags: ['Operations'],
        operationId: 'listAudit',
        summary: 'Read the audit trail, newest first',
        querystring: AuditQuery,
        response: { 200: pageOf(AuditEntry, 'AuditPage') },
      },
    },
    (request) => listAudit(database, request.query),
  );
}

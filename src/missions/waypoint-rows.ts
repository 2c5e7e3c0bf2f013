import type postgres from 'postgres';
import type { Queryable } from '../db/database.ts';
import type { WaypointRow } from './stored-plan.ts';

/** Small enough that building one statement does not hold up other requests. */
const BATCH_SIZE = 2000;

function* inBatches(rows: WaypointRow[]): Generator<WaypointRow[]> {
  for (let start = 0; start < rows.length; start += BATCH_SIZE) yield rows.slice(start, start + BATCH_SIZE);
}

export function rowColumns(sql: Queryable): postgres.Fragment {
  return sql`waypoints.id, order_num as "order", jump_to as "jumpTo", body::text`;
}

export async function insertRows(sql: Queryable, missionId: string, rows: WaypointRow[]): Promise<void> {
  for (const batch of inBatches(rows)) {
    // JSON text has no raw line break, so one can separate the bodies with no escaping on either side.
    await sql`
      insert into waypoints (mission_id, id, order_num, jump_to, body)
      select ${missionId}, id, order_num, jump_to, body::json
      from unnest(
        ${batch.map((row) => row.id)}::uuid[], ${batch.map((row) => row.order)}::int[],
        ${batch.map((row) => row.jumpTo)}::uuid[], string_to_array(${batch.map((row) => row.body).join('\n')}, chr(10))
      ) as given (id, order_num, jump_to, body)`;
  }
}

export async function deleteRows(sql: Queryable, missionId: string, rows: WaypointRow[]): Promise<void> {
  if (rows.length === 0) return;
  await sql`delete from waypoints where mission_id = ${missionId} and id = any(${rows.map((row) => row.id)}::uuid[])`;
}

/** One statement however many rows, because numbers may collide until the last row has moved. */
export async function renumberRows(sql: Queryable, missionId: string, rows: WaypointRow[]): Promise<void> {
  if (rows.length === 0) return;
  const orderById = JSON.stringify(Object.fromEntries(rows.map((row) => [row.id, row.order])));
  // A look-up, not a join: a join's plan rests on statistics that a fresh import has not updated yet.
  await sql`
    update waypoints set order_num = (${orderById}::text::jsonb ->> id::text)::int
    where mission_id = ${missionId} and id = any(${rows.map((row) => row.id)}::uuid[])`;
}

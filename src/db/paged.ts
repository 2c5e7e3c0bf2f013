import type postgres from 'postgres';
import { parseTime } from '../base/time.ts';
import { only, type Queryable } from './database.ts';

export interface PagedQuery {
  columns: postgres.Fragment;
  /** The table and its conditions. */
  source: postgres.Fragment;
  order: postgres.Fragment;
  window: { limit: number; offset: number };
}

/** A page and the exact count of all matches, from one snapshot. */
export async function selectPage<Row extends object>(
  sql: Queryable,
  { columns, source, order, window }: PagedQuery,
): Promise<{ rows: Row[]; total: number }> {
  const count = sql`select count(*)::float8 as total from ${source}`;
  const rows = await sql<(Row & { total: number })[]>`
    select ${columns}, (${count}) as total from ${source}
    order by ${order} limit ${window.limit} offset ${window.offset}`;
  if (rows.length === 0 && window.offset > 0)
    return { rows: [], total: only(await sql<{ total: number }[]>`${count}`).total };
  return { rows: rows.map(({ total: _, ...row }) => row as Row), total: rows[0]?.total ?? 0 };
}

/** The condition of a list's `FromDate` and `ToDate`, which include both ends. */
export function withinDates(
  sql: Queryable,
  column: postgres.Fragment,
  { FromDate, ToDate }: { FromDate?: string; ToDate?: string },
): postgres.Fragment {
  const from = FromDate && parseTime(FromDate, 'start');
  const to = ToDate && parseTime(ToDate, 'end');
  return sql`${from ? sql`${column} >= ${from}` : sql`true`} ${to ? sql`and ${column} <= ${to}` : sql``}`;
}

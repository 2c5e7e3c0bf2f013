// The least that a Node service can do: no token, no validation, no log, no history.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import postgres from 'postgres';

const sql = postgres(process.env.DATABASE_URL, { max: 10 });
const columns = sql`id, name, description, vehicle_id, created_at, updated_at, waypoint_count, version`;

async function answer(request) {
  const [, , id, part] = request.url.split('/');
  if (request.method === 'POST') {
    const { id, name, searchName } = await json(request);
    return (
      await sql`insert into missions (id, name, search_name) values (${id}, ${name}, ${searchName}) returning ${columns}`
    )[0];
  }
  if (part)
    return sql`select id, mission_id, order_num, body from waypoints where mission_id = ${id} order by order_num`;
  if (id) return (await sql`select ${columns} from missions where id = ${id}`)[0];
  const [items, [{ total }]] = await Promise.all([
    sql`select ${columns} from missions order by created_at desc, serial desc limit 20`,
    sql`select count(*)::int as total from missions`,
  ]);
  return { items, total };
}

createServer(async (request, response) => {
  response.setHeader('content-type', 'application/json').end(JSON.stringify(await answer(request)));
}).listen(Number(process.env.PORT), '127.0.0.1');

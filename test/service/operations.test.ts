import { connect as connectSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { client, point, refusal, times } from '../support/client.ts';
import { connect, createDatabase, startPostgres } from '../support/postgres.ts';
import { runMissions } from '../support/processes.ts';
import { newDatabase, startService } from '../support/service.ts';

/** Holds every mission's lock, so that a write waits. Resolves to the function that lets go. */
async function lockMissions(sql) {
  const holder = await sql.reserve();
  await holder`begin`;
  await holder`select from missions for update`;
  return () => holder`rollback`;
}

test('SIGTERM finishes the request in flight, seals its audit row and exits 0', async () => {
  const { api, anonymous, env, program } = await startService();
  const sql = connect(env.DATABASE_URL);
  const mission = await api.newMission();
  const unlock = await lockMissions(sql);
  const inFlight = api.patch(mission, { Name: 'Last word' });
  await expect
    .poll(() => sql`select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()`)
    .toHaveLength(1);
  const ended = program.stop();
  await expect.poll(() => anonymous.get('/health').catch(() => 'refused')).toBe('refused');
  await unlock();
  expect((await inFlight).body.Name).toBe('Last word');
  expect((await ended).status).toBe(0);
  expect(await sql`select from audit_log where sequence is not null`).toHaveLength(2);
});

test('a database that is down or frozen is a 503, and the service recovers by itself', async () => {
  const postgres = await startPostgres();
  const { api } = await startService({
    env: { DATABASE_URL: await createDatabase(postgres.url), DATABASE_TIMEOUT_SECONDS: '2' },
  });
  const mission = await api.newMission();
  for (const [fail, mend] of [
    [postgres.stop, postgres.start],
    [() => postgres.signal('SIGSTOP'), () => postgres.signal('SIGCONT')],
  ]) {
    await fail();
    const answers = await Promise.all([api.get(mission), api.patch(mission, {}), api.get('/health/ready')]).finally(
      mend,
    );
    for (const answer of answers)
      expect([...refusal(answer), answer.headers['retry-after']]).toEqual([503, 'database_unavailable', '1']);
    await expect.poll(async () => (await api.patch(mission, {})).status).toBe(200);
  }
});

test('a slow query and a slow client both time out', async () => {
  const { api, env, url, issuer } = await startService({
    env: { DATABASE_TIMEOUT_SECONDS: '2', REQUEST_TIMEOUT_SECONDS: '2' },
  });
  const mission = await api.newMission();
  const unlock = await lockMissions(connect(env.DATABASE_URL));
  const head = `POST /missions HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${issuer.key.token()}\r\n`;
  const stalled = [head, `${head}Content-Type: application/json\r\nContent-Length: 99\r\n\r\n{`].map((start) => {
    const socket = connectSocket(new URL(url).port, '127.0.0.1');
    socket.write(start);
    return text(socket);
  });
  expect(refusal(await api.patch(mission, { Name: 'Never' }))).toEqual([503, 'database_unavailable']);
  for (const answer of await Promise.all(stalled)) expect(answer).toMatch(/^HTTP\/1.1 408 [\s\S]*request_timeout/);
  await unlock();
  expect((await api.read(mission)).Version).toBe(1);
});

test('instances can migrate at once, and a database from a newer release is refused', async () => {
  const env = { DATABASE_URL: await newDatabase() };
  const runs = await Promise.all(times(4, () => runMissions(['migrate'], { env })));
  expect(runs.map(({ status, stderr }) => status + stderr)).toEqual(['0', '0', '0', '0']);
  await connect(env.DATABASE_URL)`insert into schema_version (version) values (999)`;
  await expect(startService({ env })).rejects.toThrow(
    /missions: The database is from a newer release: its schema version is 999/,
  );
});

test('metrics show requests, latency, key age and the pool, with no token only on their own port', async () => {
  const { api, anonymous, program } = await startService({ env: { METRICS_PORT: '0' } });
  await api.read(await api.newMission());
  const scraper = client((await program.printed(/Metrics are served at ([^"]+)/))[1]);
  const { text: metrics } = await scraper.get('/metrics');
  expect(metrics).toContain('http_requests_total{method="GET",route="/missions/:id",status="200"} 1');
  expect(metrics).toContain('http_request_duration_seconds_count{method="POST",route="/missions"} 1');
  expect(metrics).toMatch(/^missions_jwks_age_seconds \d[\s\S]*^missions_db_pool_connections [1-9]/m);
  expect([(await anonymous.get('/metrics')).status, (await scraper.get('/missions')).status]).toEqual([401, 404]);
});

describe('under a 256 MB heap', () => {
  const fill = (start, unit, end) => start + unit.repeat(Math.floor((2 ** 25 - 100) / unit.length)) + end;

  test('each limit is refused, and the largest plan is not', async () => {
    const { api } = await startService({
      env: { NODE_OPTIONS: '--max-old-space-size=256', DATABASE_TIMEOUT_SECONDS: '60' },
    });
    const mission = await api.newMission();
    const plan = `${mission}/plan`;
    const manyKeys = `{${times(2_000_000, (n) => `"k${n}":0`)}}`;
    for (const [body, status] of [
      [' '.repeat(2 ** 26), 413],
      ['['.repeat(2 ** 25), 400],
      [fill('{"Waypoints":[', '{},', '{}]}'), 400],
      [fill('{"Waypoints":[', '1.5,', '1]}'), 400],
      [fill('{"Waypoints":[{"Name":"я', 'x', '"}]}'), 400],
      [`{"Waypoints":[${times(990_000, () => '{}')}]}`, 400],
      [manyKeys, 400],
      [{ Waypoints: times(65_536, point) }, 400],
    ]) {
      expect((await api.put(plan, body)).status).toBe(status);
    }
    const { body: full } = await api.put(plan, { Waypoints: times(65_535, point) });
    expect(refusal(await api.post(`${mission}/waypoints`, point()))).toEqual([400, 'validation_failed', 'Waypoints']);
    expect((await api.put(plan, { ...full, Waypoints: full.Waypoints.toReversed() })).status).toBe(200);
    expect((await api.post(`${mission}/revisions/2/restore`)).text).toBe(JSON.stringify({ ...full, Version: 4 }));
  });
});

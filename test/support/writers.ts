import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { point, times } from './client.ts';
import { runMissions } from './processes.ts';
import { waitFor } from './resources.ts';

const PLAN_SIZE = 40;

/** Writers that keep going through failures, and remember each write that was acknowledged. */
export function startWriters(currentApi) {
  const acknowledged = [];
  const statuses = new Set();
  let running = true;
  const write = async (method, path, body) => {
    const requestId = crypto.randomUUID();
    const answer = await currentApi()
      .send(method, path, body, { 'x-request-id': requestId })
      .catch(() => undefined);
    if (answer) statuses.add(answer.status);
    if (!(answer?.status < 300)) return sleep(30);
    const mission = answer.headers.location ?? path.replace('/plan', '');
    acknowledged.push({ requestId, mission, version: answer.body.Version });
    return mission;
  };
  const writers = times(6, async () => {
    while (running) {
      const mission = await write('POST', '/missions', { Name: 'Under fire' });
      for (let version = 2; mission && version < 6; version++) {
        await write('PUT', `${mission}/plan`, { Waypoints: times(PLAN_SIZE, (n) => point(n, { Height: version })) });
      }
    }
  });
  return {
    /** Resolves when more writes have been acknowledged. */
    progress(count = 15) {
      const target = acknowledged.length + count;
      return waitFor('acknowledged writes', () => acknowledged.length >= target);
    },
    async stop() {
      running = false;
      await Promise.all(writers);
      expect([...statuses].filter((status) => ![200, 201, 503].includes(status))).toEqual([]);
      return acknowledged;
    },
  };
}

export async function expectNothingLost(acknowledged, sql, env) {
  const audited = new Set((await sql`select request_id from audit_log`.values()).flat());
  expect(acknowledged.filter(({ requestId }) => !audited.has(requestId))).toEqual([]);
  const missions = await sql`
    select id, version, waypoint_count,
      (select count(*)::int from revisions where mission_id = missions.id) as revisions,
      (select count(*)::int from audit_log where resource_id = missions.id) as audited,
      (select count(*)::int from waypoints where mission_id = missions.id) as waypoints,
      (select count(distinct body ->> 'Height')::int from waypoints where mission_id = missions.id) as heights
    from missions`;
  const versions = new Map(missions.map(({ id, version }) => [`/missions/${id}`, version]));
  expect(acknowledged.filter(({ mission, version }) => !(versions.get(mission) >= version))).toEqual([]);
  for (const mission of missions) {
    const size = mission.version === 1 ? 0 : PLAN_SIZE;
    expect(mission).toMatchObject({
      revisions: mission.version,
      audited: mission.version,
      waypoints: size,
      waypoint_count: size,
      heights: Math.min(size, 1),
    });
  }
  await expect.poll(() => sql`select from audit_log where sequence is null`).toHaveLength(0);
  expect(await runMissions(['audit', 'verify'], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${audited.size} rows`),
  });
}

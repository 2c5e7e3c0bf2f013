import { beforeAll, expect, test } from 'vitest';
import { point, refusal, times } from '../support/client.ts';
import { connect } from '../support/postgres.ts';
import { startService } from '../support/service.ts';

let api;
let sql;

beforeAll(async () => {
  const service = await startService();
  api = service.api;
  sql = connect(service.env.DATABASE_URL);
});

const names = async (query) =>
  (await api.read(`/missions?${new URLSearchParams(query)}`)).Items.map(({ Name }) => Name);

test('a mission takes the default vehicle only when VehicleId is left out', async () => {
  expect((await api.create('/missions', { Name: 'Before' })).VehicleId).toBeNull();
  const { Id } = await api.create('/vehicles', { Name: 'Quad', Type: 1, IsDefault: true });
  const mission = await api.create('/missions', { Name: 'After' });
  expect(mission).toMatchObject({
    VehicleId: Id,
    Description: null,
    WaypointCount: 0,
    Version: 1,
    UpdatedDate: mission.CreatedDate,
  });
  expect(Math.abs(Date.parse(mission.CreatedDate) - Date.now())).toBeLessThan(60_000);
  const without = await api.create('/missions', { Name: 'None', VehicleId: null });
  expect((await api.put(`/missions/${without.Id}`, { Name: 'Still none' })).body.VehicleId).toBeNull();
  expect(await names({ VehicleId: Id })).toEqual(['After']);
});

test('an unknown vehicle is a 400', async () => {
  const body = { Name: 'x', VehicleId: crypto.randomUUID() };
  for (const answer of [await api.post('/missions', body), await api.patch(await api.newMission(), body)]) {
    expect(refusal(answer)).toEqual([400, 'validation_failed', 'VehicleId']);
  }
});

test('a create that is repeated with its own Id, even at once, happens once', async () => {
  const body = { Id: crypto.randomUUID(), Name: 'Retried' };
  const answers = await Promise.all(times(10, () => api.post('/missions', body)));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, ...times(9, () => 409)]);
});

test('what GET returns, PUT accepts, and read-only properties are ignored', async () => {
  const path = await api.newMission(undefined, { Description: 'Kept' });
  const mission = await api.read(path);
  const { body } = await api.put(path, {
    ...mission,
    Name: 'New',
    WaypointCount: 9,
    CreatedDate: '2001-01-01T00:00:00Z',
  });
  expect(body).toEqual({ ...mission, Name: 'New', Version: 2, UpdatedDate: expect.any(String) });
  expect(await api.read(path)).toEqual(body);
});

test('the list is newest first, and a name is matched as text in any case', async () => {
  for (const Name of ['Поле 100%', 'поле 1000', "ПОЛЕ_'); drop table missions; --", 'Поле\\'])
    await api.create('/missions', { Name });
  expect(await names({ Name: 'пОлЕ', PageSize: 2, Page: 2 })).toEqual(['поле 1000', 'Поле 100%']);
  expect(await names({ Name: '0%' })).toEqual(['Поле 100%']);
  expect(await names({ Name: 'е_' })).toEqual(["ПОЛЕ_'); drop table missions; --"]);
  expect(await names({ Name: '\\' })).toEqual(['Поле\\']);
});

test('date filters include both ends, and a bare date is its whole day', async () => {
  const { Id } = await api.create('/missions', { Name: 'Old' });
  await sql`update missions set created_at = '2020-03-04T18:30:00.250Z' where id = ${Id}`;
  expect(await names({ FromDate: '2020-03-04', ToDate: '2020-03-04' })).toEqual(['Old']);
  expect(await names({ FromDate: '2020-03-04T20:30:00.250+02:00', ToDate: '2020-03-04T18:30:00.250' })).toEqual([
    'Old',
  ]);
  expect(await names({ FromDate: '2020-03-04T18:30:00.251Z', ToDate: '2020-12-31' })).toEqual([]);
  expect(await names({ ToDate: '2020-03-03' })).toEqual([]);
});

test('TotalCount is exact through concurrent creates and deletes', async () => {
  const paths = await Promise.all(times(20, () => api.newMission()));
  await Promise.all([...paths.slice(0, 7).map((path) => api.delete(path)), ...times(5, () => api.newMission())]);
  const [{ count }] = await sql`select count(*)::int from missions`;
  for (const page of [1, 999]) expect((await api.read(`/missions?Page=${page}`)).TotalCount).toBe(count);
});

test('deleting a mission takes its parts, and nothing of another mission', async () => {
  const plan = { Waypoints: [point(1), point(2)] };
  const [gone, kept] = [await api.newMission(plan), await api.newMission(plan)];
  expect((await api.delete(gone)).status).toBe(204);
  for (const part of ['', '/plan', '/waypoints'])
    expect(refusal(await api.get(gone + part))).toEqual([404, 'not_found']);
  const id = gone.split('/')[2];
  expect(
    await sql`select from waypoints where mission_id = ${id} union all select from revisions where mission_id = ${id}`,
  ).toHaveLength(0);
  expect(await api.read(`${kept}/waypoints`)).toHaveLength(2);
});

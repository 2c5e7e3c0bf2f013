import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { point, refusal, times } from '../support/client.ts';
import { connect } from '../support/postgres.ts';
import { startService } from '../support/service.ts';

let service;
let api;

beforeAll(async () => {
  service = await startService({ env: { RATE_LIMIT_PER_SECOND: '0' } });
  api = service.api;
});

test('history says who changed what, and restoring makes a new version', async () => {
  const mission = await api.newMission({ Waypoints: [point(1), point(2)], Home: { Lat: 50, Lon: 30 } });
  const wanted = await api.read(`${mission}/plan`);
  await service
    .as({ sub: 'editor' })
    .put(`${mission}/plan`, { Waypoints: [{ ...wanted.Waypoints[1], Height: 9 }], Home: null });
  expect((await api.post(`${mission}/revisions/2/restore`, undefined, { 'if-match': '"2"' })).status).toBe(412);
  expect(await api.post(`${mission}/revisions/2/restore`)).toMatchObject({
    status: 200,
    headers: { etag: '"4"' },
    body: { ...wanted, Version: 4 },
  });
  expect(await api.read(mission)).toMatchObject({ Version: 4, WaypointCount: 2 });
  expect(await api.read(`${mission}/revisions?PageSize=2`)).toMatchObject({
    TotalCount: 4,
    Items: [
      { Version: 4, User: 'pilot', Action: 'plan.restore' },
      { Version: 3, User: 'editor', Summary: 'Edited 1 waypoint, removed 1 waypoint, changed Home' },
    ],
  });
  expect((await api.read(`${mission}/revisions?PageSize=3&Page=2`)).Items).toMatchObject([
    { Version: 1, Action: 'mission.create' },
  ]);
  for (const version of [5, 1e12])
    expect(refusal(await api.get(`${mission}/revisions/${version}`))).toEqual([404, 'not_found']);
  expect(refusal(await api.post(`${mission}/revisions/x/restore`))).toEqual([400, 'validation_failed', 'version']);
});

test('of two editors with one If-Match, exactly one wins', async () => {
  const mission = await api.newMission();
  for (let version = 1; version <= 20; version++) {
    const save = (Name) =>
      api.put(`${mission}/plan`, { Waypoints: [point(0, { Name })] }, { 'if-match': `"${version}"` });
    const answers = await Promise.all([save('a'), save('b')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect(await api.read(`${mission}/plan`)).toEqual(answers.find(({ status }) => status === 200).body);
  }
});

test('after random edits, every revision reads back as the plan was then', async () => {
  const edits = (mission, { Waypoints, Version }, a, b) => {
    const one = `${mission}/waypoints/${Waypoints[a % Waypoints.length]?.Id ?? crypto.randomUUID()}`;
    const shuffled = Waypoints.toSorted((x, y) => ((x.OrderNum * a) % 7) - ((y.OrderNum * a) % 7));
    return [
      ['POST', `${mission}/waypoints`, point(a)],
      ['POST', `${mission}/waypoints`, point(a, { OrderNum: b })],
      ['POST', `${mission}/waypoints`, { Command: 177, JumpTo: one.split('/').at(-1), OrderNum: b }],
      ['PATCH', one, { Height: b }],
      ['PATCH', one, { OrderNum: b }],
      ['DELETE', one],
      ['PATCH', mission, { Name: `Name ${a}` }],
      ['PUT', `${mission}/plan`, { Waypoints: shuffled.toSpliced(b % 4, a % 2, point(b), point(a)) }],
      ['PUT', `${mission}/plan`, { Waypoints: shuffled.map((waypoint) => ({ ...waypoint, OrderNum: null })) }],
      [
        'PUT',
        `${mission}/plan`,
        { Waypoints, Home: a % 2 ? null : { Lat: a, Lon: b }, Rally: times(b % 3, point), Extras: { a } },
      ],
      ['POST', `${mission}/revisions/${1 + (a % Version)}/restore`],
    ];
  };
  const step = fc.noBias(fc.tuple(fc.nat(10), fc.nat(60), fc.nat(12)));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 60 }), async (steps) => {
      const mission = await api.newMission();
      let plan = await api.read(`${mission}/plan`);
      const plans = new Map([[1, plan]]);
      for (const [kind, a, b] of steps) {
        expect((await api.send(...edits(mission, plan, a, b)[kind])).status).toBeLessThan(500);
        plan = await api.read(`${mission}/plan`);
        plans.set(plan.Version, plan);
      }
      expect(plans.size).toBeGreaterThan(30);
      for (const [version, then] of plans) expect(await api.read(`${mission}/revisions/${version}`)).toEqual(then);
    }),
    { numRuns: 6, endOnFailure: true },
  );
});

test('history grows with the size of the changes, not of the plan', async () => {
  const sql = connect(service.env.DATABASE_URL);
  const historyBytes = async (mission) =>
    (
      await sql`select sum(pg_column_size(revisions.*))::int as bytes from revisions where mission_id = ${mission.split('/')[2]}`
    )[0].bytes;
  const mission = await api.newMission();
  const append = async (count) => {
    for (let done = 0; done < count; done += 4)
      await Promise.all(times(4, () => api.create(`${mission}/waypoints`, point())));
    return historyBytes(mission);
  };
  const [after500, after5000] = [await append(500), await append(4500)];
  expect(after5000 / after500).toBeLessThan(11);

  await api.create(`${mission}/waypoints`, point(0, { OrderNum: 1 }));
  await api.put(`${mission}/plan`, { Waypoints: [point(1), point(2), ...(await api.read(`${mission}/waypoints`))] });
  expect((await historyBytes(mission)) - after5000).toBeLessThan(1000);
  expect((await api.read(`${mission}/revisions/501`)).Waypoints).toHaveLength(500);
});

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { point, times } from '../support/client.ts';
import { startPgBouncer } from '../support/cluster.ts';
import { connect } from '../support/postgres.ts';
import { runMissions } from '../support/processes.ts';
import { tempFolder } from '../support/resources.ts';
import { newDatabase, newIssuer, startService } from '../support/service.ts';
import { expectNothingLost, startWriters } from '../support/writers.ts';

describe.each([
  ['directly', async (url) => url],
  ['through PgBouncer in transaction mode', startPgBouncer],
])('two instances on one database, %s', (_, reach) => {
  async function startPair() {
    const direct = await newDatabase();
    const given = { issuer: await newIssuer(), env: { DATABASE_URL: await reach(direct) } };
    // At once, so that both try to migrate.
    const [a, b] = await Promise.all([startService(given), startService(given)]);
    return { a, b, sql: connect(direct) };
  }

  test('share the writes, outlive each other, and keep one audit chain', async () => {
    const { a, b, sql } = await startPair();
    let turn = 0;
    const writers = startWriters(() => [a, b][turn++ % 2].api);
    await writers.progress(100);
    await a.program.stop('SIGKILL');
    await writers.progress(30);
    await expectNothingLost(await writers.stop(), sql, b.env);
    const [{ count }] = await sql`select count(*)::int from missions`;
    expect((await b.api.get('/missions')).body.TotalCount).toBe(count);
    const backup = join(tempFolder(), 'backup');
    expect(await runMissions(['backup', backup], { env: b.env })).toMatchObject({ status: 0 });
  });

  test('the next read on one sees a write on the other', async () => {
    const { a, b } = await startPair();
    const Id = crypto.randomUUID();
    const heights = async () => (await b.api.get(`/missions/${Id}/waypoints`)).body.map(({ Height }) => Height);
    // Made again with the same id, it reaches the same versions with other waypoints.
    for (const Height of [10, 20, 30]) {
      const mission = await a.api.newMission({ Waypoints: [point(0, { Height })] }, { Id });
      expect([await heights(), await heights()]).toEqual([[Height], [Height]]);
      if (Height === 30) await a.api.create(`${mission}/waypoints`, point(1, { Height: 5 }));
      else await a.api.delete(mission);
    }
    expect(await heights()).toEqual([30, 5]);
    expect((await b.api.get(`/missions/${Id}`)).body.WaypointCount).toBe(2);
    await a.api.delete(`/missions/${Id}`);
    expect((await b.api.get(`/missions/${Id}/waypoints`)).status).toBe(404);
  });

  test('of edits to one version, one wins', async () => {
    const { a, b } = await startPair();
    const { Id } = await a.api.create('/missions', { Name: 'Contested' });
    const answers = await Promise.all(
      times(10, (n) => [a, b][n % 2].api.send('PATCH', `/missions/${Id}`, { Name: `${n}` }, { 'if-match': '"1"' })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, ...times(9, () => 412)]);
  });
});

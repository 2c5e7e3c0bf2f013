import { expect, test } from 'vitest';
import { refusal, times } from '../support/client.ts';
import { startSynchronousPair } from '../support/cluster.ts';
import { connect } from '../support/postgres.ts';
import { startService } from '../support/service.ts';
import { expectNothingLost, startWriters } from '../support/writers.ts';

async function startOnPair() {
  const pair = await startSynchronousPair();
  return { ...pair, ...(await startService({ env: { DATABASE_URL: pair.url, DATABASE_TIMEOUT_SECONDS: '3' } })) };
}

test.each([
  ['dies', 'SIGKILL'],
  ['goes silent', 'SIGSTOP'],
])('when the primary %s under load and its standby is promoted, no acknowledged write is lost', async (_, signal) => {
  const { primary, standby, api, env } = await startOnPair();
  const writers = startWriters(() => api);
  await writers.progress(100);
  primary.signal(signal);
  try {
    const sql = connect(`${standby.url}/postgres`);
    await sql`select pg_promote()`;
    await writers.progress(60);
    await expectNothingLost(await writers.stop(), sql, env);
  } finally {
    if (signal === 'SIGSTOP') await primary.kill();
  }
});

test('a write that the standby has not confirmed is not acknowledged', async () => {
  const { standby, api } = await startOnPair();
  const { Id } = await api.create('/missions', { Name: 'Replicated' });
  standby.signal('SIGSTOP');
  try {
    const answers = await Promise.all([
      api.post('/missions', { Name: 'One statement' }),
      api.patch(`/missions/${Id}`, { Name: 'A transaction' }),
    ]);
    expect(answers.map(refusal)).toEqual(times(2, () => [503, 'database_unavailable']));
  } finally {
    standby.signal('SIGCONT');
  }
  expect((await api.post('/missions', { Name: 'Replicated again' })).status).toBe(201);
});

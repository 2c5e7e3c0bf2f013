import assert from 'node:assert/strict';
import { times } from '../test/support/client.ts';
import { groundAround, QUAD } from '../test/support/ground.ts';
import { startLocal } from '../test/support/local.ts';
import { tempFolder } from '../test/support/resources.ts';
import { surveyPlan } from './files.ts';
import { median, printTable, timed } from './measure.ts';

function ring(Lat, Lon, radius, corners) {
  return times(corners, (n) =>
    groundAround(Lat, Lon).at(
      radius * Math.cos((2 * Math.PI * n) / corners),
      radius * Math.sin((2 * Math.PI * n) / corners),
    ),
  );
}

const FENCES = {
  '1 inclusion and 99 exclusion fences of 20 corners, on the route': [
    { Inclusion: true, Polygon: ring(47.41, 8.565, 6000, 20) },
    ...times(99, (n) => ({
      Inclusion: false,
      Polygon: ring(47.392 + Math.floor(n / 10) * 0.004, 8.543 + (n % 10) * 0.005, 60, 20),
    })),
  ],
  '100 inclusion fences of 20 corners, each around the whole route': times(100, (n) => ({
    Inclusion: true,
    Polygon: ring(47.41, 8.565, 6000 + n, 20),
  })),
};

export default async function check() {
  const service = await startLocal(tempFolder());
  const { Id: VehicleId } = await service.api.create('/vehicles', { Name: 'Quad', ...QUAD });
  const rows = [];
  for (const [name, Fence] of Object.entries(FENCES)) {
    const mission = await service.api.newMission({ ...surveyPlan(65_535), Fence }, { VehicleId });
    const seconds = [];
    for (const _ of [1, 2, 3, 4, 5]) {
      const run = await timed(() => service.api.read(`${mission}/check`));
      assert.equal(
        run.result.Findings.some(({ Code }) => Code === 'fence_breach'),
        name.includes('exclusion'),
      );
      seconds.push(run.ms / 1000);
    }
    rows.push({ '65,535 waypoints against': name, 'Median of 5 (s)': median(seconds).toFixed(2) });
  }
  printTable('Pre-flight check, over HTTP', rows);
}

import { createHash } from 'node:crypto';
import { point } from '../test/support/client.ts';
import { load } from './load.ts';
import { median, printTable } from './measure.ts';
import { missionId, randomBelow, startSite } from './site.ts';

const SIZES = [100_000, 1_000_000];
const TURN = { connections: 1, seconds: 1.5 };
const ROUNDS = 3;

const page = (query, marks, length = 20) => ({
  path: `/missions?${query}`,
  marks,
  isRight: (body) => body.Items.length >= length,
});

const WORKLOADS = {
  'Read one mission': (size) => {
    const id = missionId(randomBelow(size));
    return { path: `/missions/${id}`, marks: [id], isRight: (body) => body.Id === id };
  },
  'The first page': (size) => page('', [`"TotalCount":${size}`]),
  'Append a waypoint': (size) => {
    const id = missionId(randomBelow(size));
    return { path: `/missions/${id}/waypoints`, body: point(1), marks: [id], isRight: (body) => body.OrderNum > 0 };
  },
  'Search for a name that one mission has': (size) => {
    const n = randomBelow(size);
    return page(`Name=${createHash('md5').update(`${n}`).digest('hex').slice(0, 8)}`, [missionId(n)], 1);
  },
  'Search for a word that a quarter have': (size) => page('Name=corridor', [`"TotalCount":${size / 4}`]),
  'The middle page': (size) => page(`Page=${size / 40 + 1}`, [missionId(size / 2)]),
};

export default async function scale() {
  const { startFilled } = await startSite();
  const services = [];
  for (const size of SIZES) services.push((await startFilled(size, 100)).ours);
  const rows = [];
  for (const [Work, make] of Object.entries(WORKLOADS)) {
    const turns = SIZES.map(() => []);
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [index, size] of SIZES.entries()) {
        const { p50 } = await load({ ...services[index], ...TURN }, () => make(size));
        if (round > 0) turns[index].push(p50);
      }
    }
    const [small, large] = turns.map(median);
    rows.push({
      Work,
      '100,000': small.toFixed(2),
      '1,000,000': large.toFixed(2),
      Ratio: `${(large / small).toFixed(2)}×`,
    });
  }
  printTable('Median time of one request (ms), by the number of missions', rows);
}

import { startLocal } from '../test/support/local.ts';
import { tempFolder } from '../test/support/resources.ts';
import { median, printTable, timed } from './measure.ts';

export default async function start() {
  const folder = tempFolder();
  const seconds = [];
  for (let run = 0; run <= 5; run++) {
    const { result, ms } = await timed(() => startLocal(folder));
    seconds.push(ms / 1000);
    await result.program.stop();
  }
  const [first, ...warm] = seconds;
  printTable('missions local, until it prints its link (s)', [
    { 'New data folder': first.toFixed(2), 'Warm, median of 5': median(warm).toFixed(2) },
  ]);
}

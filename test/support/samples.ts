import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './resources.ts';

const folder = process.env.MISSIONS_SAMPLES ?? join(ROOT, '../shared/samples');
const index = join(folder, 'SOURCES.tsv');

/** Other projects' plan files, listed in a SOURCES.tsv; none when the folder is absent. */
export const samples = (existsSync(index) ? readFileSync(index, 'utf8').trim().split('\n').slice(1) : []).map(
  (line) => {
    const [name, , , , , status] = line.split('\t');
    return { name, status, bytes: readFileSync(join(folder, name)) };
  },
);

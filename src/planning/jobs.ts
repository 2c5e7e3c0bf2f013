// Work on whole plans, which can take seconds. It runs on a worker thread, so that other requests are not held up.
import { readPlanFile } from '../formats/read.ts';
import type { ReadOptions } from '../formats/reading.ts';
import { writePlanFile } from '../formats/write.ts';
import type { WriteOptions } from '../formats/writing.ts';
import { type StoredUpdate, toStored } from '../missions/stored-plan.ts';

export const JOBS = {
  read(
    bytes: Uint8Array,
    options: ReadOptions,
  ): { update: StoredUpdate; format: string; name?: string; warnings: string[] } {
    const { plan, ...about } = readPlanFile(bytes, options);
    return { update: toStored(plan), ...about };
  },

  write(planJson: string, options: WriteOptions): { bytes: Uint8Array; warnings: string[] } {
    return writePlanFile(JSON.parse(planJson), options);
  },
};

export type Jobs = typeof JOBS;

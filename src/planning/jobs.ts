// Work on whole plans, which can take seconds. It runs on a worker thread, so that other requests are not held up.
import { type CheckOptions, type CheckResult, checkPlan } from '../checks/check.ts';
import { readPlanFile } from '../formats/read.ts';
import type { ReadOptions } from '../formats/reading.ts';
import { writePlanFile } from '../formats/write.ts';
import type { WriteOptions } from '../formats/writing.ts';
import { geoidHeight } from '../geo/geoid.ts';
import { type PlanParts, toRow, toStoredParts } from '../missions/stored-plan.ts';
import { type RowBatch, toBatches } from '../missions/waypoint-rows.ts';
import { type CorridorInput, makeCorridor } from '../patterns/corridor.ts';
import type { Pattern } from '../patterns/coverage.ts';
import { makeSurvey, type SurveyInput } from '../patterns/survey.ts';
import { withMgrs } from '../plan/geo-point.ts';
import { nodeZlib } from '../system/zlib.ts';

export interface ImportedFile {
  count: number;
  parts: Partial<PlanParts>;
  format: string;
  name?: string;
  warnings: string[];
}

function patternJson(pattern: Pattern): { json: string } {
  for (const waypoint of pattern.Waypoints) waypoint.GeoPoint &&= withMgrs(waypoint.GeoPoint);
  return { json: JSON.stringify(pattern) };
}

/** A result's `pieces` follow it one by one, so that the caller can use the first while later ones are made. */
export const JOBS = {
  read(bytes: Uint8Array, options: ReadOptions): ImportedFile & { pieces: Iterable<RowBatch> } {
    const { plan, ...about } = readPlanFile(bytes, options, nodeZlib);
    const pieces = toBatches(plan.Waypoints, (waypoint, index) => toRow(waypoint, index + 1));
    return { pieces, count: plan.Waypoints.length, parts: toStoredParts(plan), ...about };
  },

  write(planJson: string, options: WriteOptions): { bytes: Uint8Array; warnings: string[] } {
    return writePlanFile(JSON.parse(planJson), options, nodeZlib);
  },

  check(planJson: string, options: CheckOptions): CheckResult {
    return checkPlan(JSON.parse(planJson), { ...options, geoidHeight });
  },

  survey: (input: SurveyInput) => patternJson(makeSurvey(input)),
  corridor: (input: CorridorInput) => patternJson(makeCorridor(input)),
};

export type Jobs = typeof JOBS;

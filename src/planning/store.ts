import { plural } from '../base/text.ts';
import { type Database, inSnapshot, inTransaction } from '../db/database.ts';
import type { Actor } from '../http/access.ts';
import { type Expected, requireVersion } from '../http/versions.ts';
import type { Mission, NewMission } from '../missions/mission-schemas.ts';
import { createMission, getMission } from '../missions/mission-store.ts';
import { getPlanJson, writeParts } from '../missions/plan-store.ts';
import { insertBatches, type RowBatch } from '../missions/waypoint-rows.ts';
import type { Vehicle } from '../plan/vehicle.ts';
import { getVehicle } from '../vehicles/store.ts';
import type { ImportedFile } from './jobs.ts';

/** One transaction, and one revision: the plan is the mission's first version. */
export function importMission(
  database: Database,
  actor: Actor,
  fields: NewMission,
  { pieces, count, parts, format }: ImportedFile & { pieces: AsyncIterable<RowBatch> },
): Promise<Mission> {
  const change = {
    action: 'mission.import',
    summary: `Imported "${fields.Name}" from ${format} with ${plural(count, 'waypoint')}`,
  };
  return inTransaction(database, async (sql) => {
    const mission = await createMission(sql, actor, fields, change);
    await insertBatches(sql, mission.Id, pieces);
    await writeParts(sql, mission.Id, parts);
    await sql`update missions set waypoint_count = ${count} where id = ${mission.Id}`;
    return { ...mission, WaypointCount: count };
  });
}

export interface Flight {
  mission: Mission;
  vehicle: Vehicle | undefined;
  planJson: string;
}

/** A mission with its vehicle and its plan, as they were at one moment. */
export function loadFlight(database: Database, id: string, expected: Expected): Promise<Flight> {
  return inSnapshot(database, async (sql) => {
    const mission = await getMission(sql, id);
    requireVersion(expected, mission.Version);
    const vehicle = mission.VehicleId ? await getVehicle(sql, mission.VehicleId) : undefined;
    return { mission, vehicle, planJson: (await getPlanJson(sql, id)).body };
  });
}

import { processSettings } from '../config/environment.ts';
import { orRefuse, readDatabaseUrl } from '../config/settings.ts';
import { migrate } from '../db/migrate.ts';

export async function migrateCommand(): Promise<void> {
  const source = processSettings();
  const version = await migrate(orRefuse(source, readDatabaseUrl(source)));
  console.log(`The database is at schema version ${version}.`);
}

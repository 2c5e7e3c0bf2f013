import { processSettings } from '../config/environment.ts';
import { orRefuse, readDatabaseUrl } from '../config/settings.ts';
import { migrate, withDatabase } from '../db/migrate.ts';

export async function migrateCommand(): Promise<void> {
  const source = processSettings();
  const version = await withDatabase(orRefuse(source, readDatabaseUrl(source)), migrate);
  console.log(`The database is at schema version ${version}.`);
}

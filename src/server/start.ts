import { openDatabase } from '../db/database.ts';
import { migrate } from '../db/migrate.ts';
import { type AppParts, buildApp } from './app.ts';
import { listen } from './listen.ts';

export interface RunningServer {
  url: string;
  /** Finishes the requests in flight, then lets go of the database. */
  stop(): Promise<void>;
}

export type ServerParts = Omit<AppParts, 'database'> & { databaseUrl: string };

export async function startServer({ databaseUrl, ...parts }: ServerParts): Promise<RunningServer> {
  await migrate(databaseUrl);
  const database = openDatabase(databaseUrl, { size: 10, queryTimeoutSeconds: 10 });
  const app = await buildApp({ ...parts, database });
  const stop = async (): Promise<void> => {
    await app.close();
    await database.end({ timeout: 2 });
  };
  try {
    return { url: await listen(app, parts.settings.address), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

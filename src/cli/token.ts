import { environmentSettings, readDataDir } from '../config/environment.ts';
import { issueToken, loadSigningKey, type TokenOptions } from '../local/issuer.ts';
import type { DataDirOption } from './options.ts';

export async function token(options: DataDirOption & TokenOptions): Promise<void> {
  const key = await loadSigningKey(readDataDir(environmentSettings(), options.dataDir));
  console.log(await issueToken(key, options));
}

import { createCertificate } from './issuer.ts';
import { startPostgres } from './postgres.ts';
import { cleanUp } from './resources.ts';

export default async function setup({ provide }) {
  provide('postgresUrl', (await startPostgres()).url);
  provide('certificate', await createCertificate());
  return cleanUp;
}

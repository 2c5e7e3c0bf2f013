import { runMissions } from './checkout.js';

await runMissions(process.argv.slice(2));

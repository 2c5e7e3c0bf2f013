import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanUp } from './resources.ts';

fc.configureGlobal({ seed: 20260514 });
afterAll(cleanUp);

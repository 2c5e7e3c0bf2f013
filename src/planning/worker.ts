import { parentPort } from 'node:worker_threads';
import { type ErrorCode, type FieldError, RequestError } from '../base/errors.ts';
import { JOBS, type Jobs } from './jobs.ts';

/** A `RequestError` loses its class between threads. Any other error ends the thread, and reaches its owner so. */
export type Outcome = { result: unknown } | { refusal: [ErrorCode, string, FieldError[]] };

function run(name: keyof Jobs, args: unknown[]): Outcome {
  try {
    return { result: Reflect.apply(JOBS[name], undefined, args) };
  } catch (error) {
    if (error instanceof RequestError) return { refusal: [error.code, error.message, error.fields] };
    throw error;
  }
}

parentPort?.on('message', ([name, args]: [keyof Jobs, unknown[]]) => parentPort?.postMessage(run(name, args)));

import { parentPort } from 'node:worker_threads';
import { type ErrorCode, type FieldError, RequestError } from '../base/errors.ts';
import { JOBS, type Jobs } from './jobs.ts';

/** A `RequestError` loses its class between threads. Any other error ends the thread, and reaches its owner so. */
export type Message = { result: object } | { piece: unknown } | { refusal: [ErrorCode, string, FieldError[]] } | 'done';

function post(message: Message): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', ([name, args]: [keyof Jobs, unknown[]]) => {
  try {
    const result = Reflect.apply(JOBS[name], undefined, args);
    post({ result: result.pieces ? { ...result, pieces: null } : result });
    for (const piece of result.pieces ?? []) post({ piece });
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    post({ refusal: [error.code, error.message, error.fields] });
  }
  post('done');
});

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { codeOf, RequestError } from '../base/errors.ts';
import { MIB } from '../base/limits.ts';
import type { Jobs } from './jobs.ts';
import type { Outcome } from './worker.ts';

const DEADLINE_MS = 25_000;
const IDLE_MS = 30_000;
const MAX_WAITING_BYTES = 128 * MIB;
/** After a job this large the thread is ended, which is the one sure way to get its memory back. */
const LARGE_JOB_MS = 500;
const HEAP_MB = 400;

/** Runs jobs one at a time on a thread that starts when it is needed. */
export class JobRunner {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waitingBytes = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  async run<Name extends keyof Jobs>(name: Name, ...args: Parameters<Jobs[Name]>): Promise<ReturnType<Jobs[Name]>> {
    const [input] = args;
    const size = typeof input === 'string' || input instanceof Uint8Array ? input.length : 0;
    if (this.#waitingBytes > MAX_WAITING_BYTES)
      throw new RequestError('busy', 'Other large plans are waiting. Try again shortly.');
    this.#waitingBytes += size;
    const turn = this.#queue.then(() => this.#execute(name, args));
    this.#queue = turn.then(ignore, ignore);
    const outcome = await turn.finally(() => {
      this.#waitingBytes -= size;
    });
    if ('refusal' in outcome) throw new RequestError(...outcome.refusal);
    return outcome.result as ReturnType<Jobs[Name]>;
  }

  async stop(): Promise<void> {
    clearTimeout(this.#idleTimer);
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #execute(name: string, args: unknown[]): Promise<Outcome> {
    clearTimeout(this.#idleTimer);
    const isWarm = this.#worker !== undefined;
    this.#worker ??= new Worker(new URL('./worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    const started = performance.now();
    try {
      this.#worker.postMessage([name, args]);
      const [outcome] = await once(this.#worker, 'message', { signal: AbortSignal.timeout(DEADLINE_MS) });
      const wasLarge = performance.now() - started > (isWarm ? 1 : 3) * LARGE_JOB_MS;
      this.#idleTimer = setTimeout(() => this.stop(), wasLarge ? 0 : IDLE_MS);
      return outcome;
    } catch (error) {
      await this.stop();
      if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY' && codeOf(error) !== 'ABORT_ERR') throw error;
      throw new RequestError('payload_too_large', 'This needs more memory or time than one request is given.');
    }
  }
}

function ignore(): void {}

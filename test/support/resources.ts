import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const cleanups = [];

/** Runs when the test file ends, newest first. */
export function onCleanUp(action) {
  cleanups.push(action);
}

export async function cleanUp() {
  for (const action of cleanups.splice(0).reverse()) await action();
}

/** Mode 0700, like `mktemp -d`, and short enough to hold a socket. */
export function tempFolder() {
  const folder = mkdtempSync(join('/tmp', 'missions-test-'));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function waitFor(what, check) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(20)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** For `skipIf`. In CI a missing tool is a failure; elsewhere the skip is announced. */
export function lacks(tool, isPresent = spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0) {
  if (isPresent) return false;
  if (process.env.CI) throw new Error(`${tool} is not installed; .ci/run should have installed it.`);
  process.stderr.write(`SKIPPED: the tests that need ${tool}, which was not found.\n`);
  return true;
}

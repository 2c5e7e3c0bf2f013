/**
 * Resolves at the first request to stop. Later ones are swallowed, because Ctrl-C under npm arrives twice;
 * shutdown has deadlines of its own.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

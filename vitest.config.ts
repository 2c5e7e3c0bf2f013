import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'cluster' ? ['test/cluster/*.test.ts'] : ['test/**/*.test.ts', '!test/cluster/**'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/setup.ts',
    // Generous: these stop a hang, and measure nothing.
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 100 } },
    // Most tests wait on other processes, so there can be more workers than cores.
    maxWorkers: 3,
  },
}));

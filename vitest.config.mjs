import { defineConfig } from 'vitest/config';

// These only catch hangs: no test may fail because the machine is busy.
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

/**
 * Small inputs would only ever reach the sparse engine, and few of its paths.
 * @param {string} engine
 */
function withEngine(engine) {
  const include = ['test/ideals/{random,hard-inputs}.test.ts'];
  return { test: { ...timeouts, name: engine, include, env: { CONCHE_ENGINE: engine } } };
}

export default defineConfig({
  test: {
    projects: [
      { test: { ...timeouts, name: 'all', include: ['test/**/*.test.ts'] } },
      withEngine('f4'),
      withEngine('sparse'),
    ],
  },
});

// Runs the core's C++ tests and then vitest; with arguments, only vitest on those.
import { join } from 'node:path';
import { runCoreTests } from './lib/core-tests.mjs';
import { main, root, runTool } from './lib/commands.mjs';

await main(() => {
  const filters = process.argv.slice(2);
  if (filters.length === 0) runCoreTests(join(root, 'build/Release/conche_tests'));
  runTool('vitest/vitest.mjs', ['run', ...filters]);
});

// Runs the core's C++ tests and then vitest; with arguments, only vitest on those.
import { join } from 'node:path';
import { main, root, run, runTool } from './lib/commands.mjs';

await main(() => {
  const filters = process.argv.slice(2);
  if (filters.length === 0) run(join(root, 'build/Release/conche_tests'), []);
  runTool('vitest/vitest.mjs', ['run', ...filters]);
});

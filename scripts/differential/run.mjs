// Compares random ideals and modules with Singular, for as long as one likes.
import { parseArgs } from 'node:util';
import { main, runTool, ScriptError } from '../lib/commands.mjs';

await main(() => {
  const { values } = parseArgs({
    options: {
      cases: { type: 'string', default: '20000' },
      seed: { type: 'string', default: '1' },
    },
  });
  if (!/^[1-9]\d{0,6}$/.test(values.cases) || !/^\d{1,2}$/.test(values.seed)) {
    throw new ScriptError('Usage: node scripts/differential/run.mjs [--cases N] [--seed 0..99]');
  }
  runTool('vitest/vitest.mjs', ['run', '--config', 'scripts/differential/vitest.config.mjs'], {
    env: { ...process.env, DIFFERENTIAL_CASES: values.cases, DIFFERENTIAL_SEED: values.seed },
  });
});

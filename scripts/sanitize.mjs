// Runs the core's C++ tests under sanitizers. Usage: npm run sanitize -- [address | thread]
import { join } from 'node:path';
import { buildTargets } from './lib/build.mjs';
import { capture, isOnPath, main, root, run, ScriptError } from './lib/commands.mjs';
import { runCoreTests } from './lib/core-tests.mjs';
import { ensureSystemPackages, NEEDS } from './lib/system-packages.mjs';

const SANITIZERS = new Map([
  ['address', 'address,undefined,float-cast-overflow'],
  ['thread', 'thread'],
]);

await main(() => {
  const [name = 'address', ...testOptions] = process.argv.slice(2);
  const sanitizers = SANITIZERS.get(name);
  if (sanitizers === undefined) throw new ScriptError('Choose address or thread.');
  ensureSystemPackages([...NEEDS.build, ...NEEDS.test]);
  const folder = `build/sanitize-${name}`;
  const generator = isOnPath('ninja') ? ['-G', 'Ninja'] : [];
  capture('cmake', ['-S', '.', '-B', folder, ...generator, `-DCONCHE_SANITIZE=${sanitizers}`]);
  buildTargets(folder, ['conche_tests']);
  const program = join(root, folder, 'Release/conche_tests');
  const env = {
    UBSAN_OPTIONS: 'print_stacktrace=1',
    TSAN_OPTIONS: 'halt_on_error=1',
    ...process.env,
  };
  if (testOptions.length > 0) run(program, testOptions, { env });
  else runCoreTests(program, env);
});

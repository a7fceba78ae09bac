import { run } from './commands.mjs';

/**
 * Runs the C++ tests, and those of ideals again with F4 alone, which small inputs never reach.
 * @param {string} program
 * @param {NodeJS.ProcessEnv} env
 */
export function runCoreTests(program, env = process.env) {
  run(program, [], { env });
  run(program, ['--source-file=*ideal_test*'], { env: { ...env, CONCHE_ENGINE: 'f4' } });
}

import { run } from './commands.mjs';

/**
 * Runs the C++ tests, and those of ideals again with each engine, for what small inputs miss.
 * @param {string} program
 * @param {NodeJS.ProcessEnv} env
 */
export function runCoreTests(program, env = process.env) {
  run(program, [], { env });
  for (const engine of ['f4', 'sparse']) {
    run(program, ['--source-file=*ideal_test*'], { env: { ...env, CONCHE_ENGINE: engine } });
  }
}

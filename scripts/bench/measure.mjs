import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isOnPath, ScriptError } from '../lib/commands.mjs';

/**
 * @typedef {object} Job
 * @property {string[]} command
 * @property {number} cap Seconds after which it is stopped.
 * @property {Record<string, string>} [env]
 * @property {number} [runs] The best of this many counts. Default: 3 if it takes under a second.
 *
 * @typedef {object} Measurement
 * @property {number} seconds Wall clock, whole process. Infinity if it was stopped.
 * @property {number} megabytes Peak resident size.
 * @property {string} outputFile Its standard output, until the next measurement.
 */

/** These make OpenBLAS choose a slower kernel than the processor allows. */
const UNSET = { OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/**
 * @param {Job} job
 * @param {string} folder
 * @returns {Promise<Measurement>}
 */
async function measureOnce({ command, cap, env }, folder) {
  const [outputFile, errorFile, peakFile] = ['out', 'err', 'peak'].map((name) =>
    join(folder, name),
  );
  const files = [outputFile, errorFile].map((path) => openSync(path, 'w'));
  // In case this process is killed, and cannot stop the program.
  const backstop = isOnPath('timeout')
    ? ['timeout', '--foreground', '-sKILL', `${2 * cap + 60}`]
    : [];
  const started = performance.now();
  const child = spawn(
    process.platform === 'darwin' ? 'gtime' : 'time',
    ['-f', '%M', '-o', peakFile, ...backstop, ...command],
    {
      cwd: folder,
      env: { ...process.env, ...UNSET, ...env },
      stdio: ['ignore', ...files],
      // A group of its own, so that the program is stopped along with `time`.
      detached: true,
    },
  );
  const stop = () => child.pid !== undefined && process.kill(-child.pid, 'SIGKILL');
  const timer = setTimeout(stop, cap * 1000);
  process.once('exit', stop);
  await once(child, 'exit');
  const seconds = (performance.now() - started) / 1000;
  clearTimeout(timer);
  process.off('exit', stop);
  files.forEach(closeSync);
  if (child.signalCode !== null) return { seconds: Infinity, megabytes: NaN, outputFile };
  if (child.exitCode !== 0) {
    throw new ScriptError(
      `${command.join(' ')} failed:\n${readFileSync(errorFile, 'utf8').slice(-2000)}`,
    );
  }
  return { seconds, megabytes: Number(readFileSync(peakFile, 'utf8')) / 1024, outputFile };
}

/**
 * @param {Job} job
 * @param {string} folder For its scratch files.
 */
export async function measure(job, folder) {
  let best = await measureOnce(job, folder);
  const runs = job.runs ?? (best.seconds < 1 ? 3 : 1);
  for (let run = 1; run < runs; run++) {
    const next = await measureOnce(job, folder);
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}

// How each program is asked for a reduced basis, and where it leaves it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/commands.mjs';
import { systemText } from './systems/index.mjs';

/**
 * @typedef {import('./systems/system.mjs').System} System
 * @typedef {{ system: System, characteristic: number, ordering?: 'Lex' }} Problem
 * @typedef {{ command: string[], env?: Record<string, string>, basisFile?: string }} Call
 *   Without a `basisFile`, the basis is on standard output.
 * @typedef {(problem: Problem, folder: string) => Call} Program
 */

export const CONCHE = [process.execPath, join(root, 'dist/conche.cjs')];

/** The arguments that make each peer print its version. */
export const PEERS = { msolve: ['-V'], giac: ['--version'], Singular: ['--dump-versiontuple'] };

/**
 * @param {string} folder
 * @param {string} text
 */
export function inputFile(folder, text) {
  const path = join(folder, 'input');
  writeFileSync(path, text);
  return path;
}

/**
 * @param {number} threads
 * @param {Record<string, string>} [env]
 * @returns {Program}
 */
function conche(threads, env) {
  return ({ system, characteristic }, folder) => {
    const input = inputFile(folder, systemText(system, characteristic));
    return { command: [...CONCHE, 'gb', input, '--threads', String(threads)], env };
  };
}

/** @type {Program} */
function msolve({ system, characteristic }, folder) {
  // Its randomised linear algebra is the fastest, but only for large primes.
  const mode = characteristic > 2 ** 15 ? ['-l', '44'] : [];
  const input = inputFile(folder, systemText(system, characteristic));
  const basisFile = join(folder, 'basis');
  return { command: ['msolve', '-g', '2', ...mode, '-f', input, '-o', basisFile], basisFile };
}

/** @type {Program} */
function giac({ system, characteristic }, folder) {
  const polys = `[${system.polys.join()}]${characteristic ? ` % ${characteristic}` : ''}`;
  const script = `threads:=1:;\nG:=gbasis(${polys},[${system.indets.join()}],revlex):;\nwrite("basis",G):;\n`;
  return { command: ['giac', inputFile(folder, script)], basisFile: join(folder, 'basis') };
}

/**
 * @param {string} computation Singular statements that set the ideal g from the ideal i.
 * @returns {Program}
 */
function singular(computation) {
  return ({ system, characteristic, ordering }, folder) => {
    const script = `ring r = ${characteristic}, (${system.indets.join()}), ${ordering ? 'lp' : 'dp'};
      option(redSB); option(redTail); ideal i = ${system.polys.join()}; ideal g;
      ${computation}
      write(":w basis", string(g)); quit;`;
    return {
      command: ['Singular', '-q', inputFile(folder, script)],
      basisFile: join(folder, 'basis'),
    };
  };
}

/** @type {Program} */
function concheInLoop({ system, characteristic, ordering = 'DegRevLex' }, folder) {
  const [input, basisFile] = [
    inputFile(folder, systemText(system, characteristic)),
    join(folder, 'basis'),
  ];
  const script = join(root, 'scripts/bench/time-calls.mjs');
  return { command: [process.execPath, script, input, ordering, basisFile], basisFile };
}

/** Those "in a loop" repeat the computation for half a second, and print the seconds of one call. */
export const PROGRAMS = {
  conche: conche(1),
  'conche on two threads': conche(2),
  'conche with AVX2': conche(1, { CONCHE_KERNEL: 'avx2' }),
  'conche in a loop': concheInLoop,
  msolve,
  giac,
  Singular: singular('g = std(i);'),
  'Singular in a loop':
    singular(`system("--ticks-per-sec", 1000); int start = rtimer; int calls; int k; int batch = 1;
      while (rtimer - start < 500) { for (k = batch; k; k--) { g = std(i); } calls = calls + batch; batch = calls; }
      print(string(bigint(rtimer - start) * 1000000 div calls) + "e-9");`),
};

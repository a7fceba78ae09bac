import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError } from '../lib/commands.mjs';
import { fingerprints } from './fingerprint.mjs';
import { measure } from './measure.mjs';
import { PROGRAMS } from './programs.mjs';

/**
 * @typedef {import('./programs.mjs').Problem} Problem
 * @typedef {{ seconds: number, megabytes: number, size?: number }} Result
 *
 * @typedef {object} Suite The default export of each file in suites/.
 * @property {string} title
 * @property {string[]} columns
 * @property {(bench: Bench, row: (...cells: string[]) => void) => Promise<string[]>} run
 *   Reports each row as it is measured, and gives the sentences that sum them up.
 */

/** @param {Problem} problem */
export function fieldName({ characteristic }) {
  return characteristic === 0 ? 'Q' : `Z/${characteristic}`;
}

/** @param {Problem} problem */
export function problemName(problem) {
  return [problem.system.name, fieldName(problem), problem.ordering ?? []].flat().join(' ');
}

/** What a suite works with. */
export class Bench {
  /** @type {Map<string, Result>} */
  #results = new Map();
  /** @type {Map<string, { program: string, hashes: string }>} */
  #firstBases = new Map();
  /** @type {number | undefined} */
  #nodeMegabytes;

  /** @param {{ folder: string, peers: string[], rows: RegExp, cap: number, slowCap: number }} settings */
  constructor({ folder, peers, rows, cap, slowCap }) {
    /** For scratch files. */
    this.folder = folder;
    this.peers = peers;
    this.rows = rows;
    this.cap = cap;
    this.slowCap = slowCap;
  }

  /** @param {string} rowName */
  wants(rowName) {
    return this.rows.test(rowName);
  }

  /** @param {string} peer Whether it is on the PATH, and was not left out. */
  has(peer) {
    return this.peers.includes(peer);
  }

  /**
   * Times a whole process.
   * @param {string[]} command
   * @param {Partial<import('./measure.mjs').Job>} [settings]
   */
  measure(command, settings = {}) {
    return measure({ command, cap: this.cap, ...settings }, this.folder);
  }

  async nodeMegabytes() {
    this.#nodeMegabytes ??= (await this.measure([process.execPath, '-e', ''])).megabytes;
    return this.#nodeMegabytes;
  }

  /**
   * Times a basis, once for all suites, and fails if it differs from another program's.
   * @param {keyof PROGRAMS} program
   * @param {Problem} problem
   * @returns {Promise<Result>}
   */
  async basis(program, problem, cap = this.cap) {
    const key = `${program}: ${problemName(problem)}`;
    const known = this.#results.get(key);
    if (known) return known;
    rmSync(join(this.folder, 'basis'), { force: true });
    const { command, env, basisFile } = PROGRAMS[program](problem, this.folder);
    const timesItself = program.endsWith('in a loop');
    const run = await this.measure(command, { env, cap, runs: timesItself ? 1 : undefined });
    /** @type {Result} */
    const result = { seconds: run.seconds, megabytes: run.megabytes };
    if (run.seconds !== Infinity) {
      if (timesItself) result.seconds = Number(readFileSync(run.outputFile, 'utf8'));
      result.size = this.#checkBasis(program, problem, basisFile ?? run.outputFile);
    }
    this.#results.set(key, result);
    return result;
  }

  /**
   * @param {string} program
   * @param {Problem} problem
   * @param {string} file
   */
  #checkBasis(program, problem, file) {
    const name = problemName(problem);
    const hashes = fingerprints(readFileSync(file), problem.characteristic);
    const first = this.#firstBases.get(name) ?? { program, hashes: hashes.join() };
    this.#firstBases.set(name, first);
    if (first.hashes !== hashes.join()) {
      throw new ScriptError(`The bases of ${name} from ${first.program} and ${program} differ.`);
    }
    return hashes.length;
  }
}

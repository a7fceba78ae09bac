import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { capture, isOnPath, main, ScriptError } from '../lib/commands.mjs';
import { Bench } from './bench.mjs';
import { markdownRow, writeSection } from './page.mjs';
import { PEERS } from './programs.mjs';

const PAGE = 'docs/benchmarks.md';
const SUITES = readdirSync(new URL('suites', import.meta.url))
  .map((file) => file.replace(/\.mjs$/, ''))
  .sort((a, b) => Number(b === 'standard') - Number(a === 'standard'));

const HELP = `Usage: npm run bench -- [options]
  --suites a,b    some of: ${SUITES.join(', ')}
  --rows PATTERN  only rows whose name matches, such as 'cyclic8 Q' or 'katsura.* Z'
  --peers a,b     some of: ${Object.keys(PEERS).join(', ')}; or none. Default: those on the PATH
  --cap S         stop a run after S seconds (180)
  --slow-cap S    the same for giac and Singular (6)
  --markdown      write the tables into ${PAGE}, and the headlines into the README`;

/**
 * @param {string | undefined} list
 * @param {string[]} known
 */
function chosen(list, known) {
  const names = list === 'none' ? [] : (list?.split(',') ?? known);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new ScriptError(`There is no ${unknown}.\n${HELP}`);
  return names;
}

/** @param {string[]} peers */
function describeMachine(peers) {
  const versions = Object.entries(PEERS)
    .filter(([peer]) => peers.includes(peer))
    .map(
      ([peer, args]) =>
        `${peer} ${capture(peer, args, { cwd: tmpdir() }).trim().split('\n').pop() ?? ''}`,
    );
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform}-${process.arch}`;
  return `${hardware}; ${[`Node ${process.versions.node}`, ...versions].join(', ')}.`;
}

/**
 * @param {string} name
 * @param {Bench} bench
 * @param {boolean} writesPage
 */
async function runSuite(name, bench, writesPage) {
  const { default: suite } =
    await /** @type {Promise<{ default: import('./bench.mjs').Suite }>} */ (
      import(`./suites/${name}.mjs`)
    );
  const lines = [suite.columns, suite.columns.map(() => '---')].map(markdownRow);
  /** @param {string[]} cells */
  const print = (cells) => {
    const widths = suite.columns.map((column, i) => Math.max(column.length, [26, 12].at(i) ?? 0));
    console.log(
      cells
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    );
  };
  const sentences = await suite.run(bench, (...cells) => {
    if (lines.length === 2) {
      console.log(`\n${suite.title}`);
      print(suite.columns);
    }
    print(cells);
    lines.push(markdownRow(cells));
  });
  for (const sentence of sentences) console.log(sentence);
  if (!writesPage) return;
  const bullets = sentences.map((text) => `- ${text}`);
  writeSection(PAGE, name, [...lines, '', ...bullets], suite.title);
  writeSection('README.md', name, bullets);
}

await main(async () => {
  const { values } = parseArgs({
    options: {
      suites: { type: 'string' },
      rows: { type: 'string', default: '' },
      peers: { type: 'string' },
      cap: { type: 'string', default: '180' },
      'slow-cap': { type: 'string', default: '6' },
      markdown: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(HELP);
    return;
  }
  const [cap, slowCap] = [Number(values.cap), Number(values['slow-cap'])];
  if (!(cap > 0 && slowCap > 0)) throw new ScriptError('A cap is a positive number of seconds.');
  if (values.markdown && values.rows)
    throw new ScriptError('The page takes all rows: drop --rows.');
  const suites = chosen(values.suites, SUITES);
  const peers = chosen(values.peers, Object.keys(PEERS)).filter((peer) => {
    if (!isOnPath(peer)) console.log(`${peer} is not on the PATH, and is left out.`);
    return isOnPath(peer);
  });

  const folder = mkdtempSync(join(tmpdir(), 'conche-bench-'));
  process.on('exit', () => {
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
  const bench = new Bench({ folder, peers, rows: new RegExp(values.rows), cap, slowCap });
  const machine = describeMachine(peers);
  console.log(machine);
  if (values.markdown) writeSection(PAGE, 'machine', [machine]);
  for (const name of suites) await main(() => runSuite(name, bench, values.markdown));
});

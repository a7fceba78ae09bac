import { existsSync } from 'node:fs';
import { isOnPath, run, ScriptError } from './commands.mjs';
import { findSystemFile } from './search-paths.mjs';

/**
 * @typedef {object} Need
 * @property {string} apt
 * @property {string} [brew] Absent where macOS has it already, or in another package.
 * @property {string} [command] It is met if this is on the PATH,
 * @property {string} [file] or if this exists,
 * @property {string[]} [headers] or if one of these is in an include folder.
 * @property {string} [unlessFrom] Newer versions of this other package contain it.
 */

const isMac = process.platform === 'darwin';

/** @type {Need[]} */
const compilerAndLibraries = [
  { apt: 'g++', command: 'c++' },
  { apt: 'make', command: 'make' },
  { apt: 'libgmp-dev', brew: 'gmp', headers: ['gmp.h'] },
  { apt: 'libflint-dev', brew: 'flint', headers: ['flint/flint.h'] },
  { apt: 'libflint-arb-dev', headers: ['arb.h', 'flint/arb.h'], unlessFrom: 'libflint-dev' },
  {
    apt: 'libopenblas-pthread-dev',
    brew: 'openblas',
    headers: [
      'openblas-pthread/cblas.h',
      'openblas/cblas.h',
      ...(isOnPath('dpkg') ? [] : ['cblas.h']),
    ],
  },
  { apt: 'liblapacke-dev', headers: ['lapacke.h', 'openblas/lapacke.h'] },
];

const python = { apt: 'python3', command: 'python3' };
const gnuTime = { apt: 'time', brew: 'gnu-time', command: isMac ? 'gtime' : 'time' };
/** Debian's Octave only recommends its font, but cannot draw axes without it. */
const octaveFont = {
  apt: 'fonts-freefont-otf',
  file: '/usr/share/fonts/opentype/freefont/FreeSans.otf',
};

/** What each activity needs from the system. */
export const NEEDS = {
  install: [...compilerAndLibraries, python],
  build: [...compilerAndLibraries, { apt: 'cmake', brew: 'cmake', command: 'cmake' }],
  test: [
    { apt: 'doctest-dev', brew: 'doctest', headers: ['doctest/doctest.h'] },
    { apt: 'singular', brew: 'singular', command: 'Singular' },
    { apt: 'octave', brew: 'octave', command: 'octave' },
    ...(isOnPath('dpkg') ? [octaveFont] : []),
    { apt: 'default-jre-headless', brew: 'openjdk', command: 'java' },
    { apt: 'glpk-utils', brew: 'glpk', command: 'glpsol' },
    { apt: 'gnuplot-nox', brew: 'gnuplot', command: 'gnuplot' },
    { apt: 'procps', command: 'ps' },
    gnuTime,
  ],
  lint: [
    { apt: 'clang-format', brew: 'clang-format', command: 'clang-format' },
    { apt: 'clang-tidy', brew: 'llvm', command: 'clang-tidy' },
  ],
  pack: [python, { apt: 'patchelf', command: 'patchelf' }],
  faster: [
    { apt: 'ccache', brew: 'ccache', command: 'ccache' },
    { apt: 'ninja-build', brew: 'ninja', command: 'ninja' },
  ],
  bench: [gnuTime],
};

/** @param {Need[]} needs */
export function missing(needs) {
  // Windows has no standard places to look in; the build reports what it lacks.
  if (process.platform === 'win32') return [];
  return [...new Set(needs)].filter(({ command, file, headers = [] }) => {
    if (command !== undefined) return !isOnPath(command);
    return file === undefined
      ? findSystemFile('include', headers) === undefined
      : !existsSync(file);
  });
}

/**
 * The packages to ask apt for now. Only once FLINT is in does it show whether Arb is a part of it.
 * @param {Need[]} absent
 */
function aptNames(absent) {
  const names = [...new Set(absent.map(({ apt }) => apt))];
  return names.filter((name) =>
    absent.every(({ apt, unlessFrom = '' }) => apt !== name || !names.includes(unlessFrom)),
  );
}

/** @param {Need[]} absent */
export function installAdvice(absent) {
  const what = absent
    .map(({ command, file, headers = [] }) => command ?? file ?? headers[0])
    .join(', ');
  const brewNames = absent.flatMap(({ brew }) => brew ?? []);
  const now = aptNames(absent);
  const later = absent.filter(({ apt }) => !now.includes(apt));
  return [
    `Not found: ${what}. ${isMac ? 'Run' : 'On Debian and Ubuntu, run'}:`,
    isMac
      ? `  xcode-select --install; brew install ${brewNames.join(' ')}`
      : `  sudo apt-get install ${now.join(' ')}`,
    ...(isMac ? [] : later).map(({ apt }) => `  sudo apt-get install ${apt}  # where it exists`),
  ].join('\n');
}

/** @param {string[]} args */
function aptGet(args) {
  const line = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [command, ...rest] = process.getuid?.() === 0 ? line : ['sudo', ...line];
  run(command, rest);
}

/** @param {Need[]} needs */
export function ensureSystemPackages(needs) {
  let absent = missing(needs);
  if (absent.length === 0) return;
  if (isOnPath('apt-get')) {
    try {
      for (let round = 0; round < 2 && absent.length > 0; round++) {
        console.log(`Installing with apt: ${aptNames(absent).join(' ')}`);
        if (round === 0) aptGet(['update']);
        aptGet(['install', '--yes', '--no-install-recommends', ...aptNames(absent)]);
        absent = missing(needs);
      }
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      console.error(error.message);
    }
  }
  if (absent.length > 0) throw new ScriptError(installAdvice(absent));
}

// Puts the shared libraries that the addon needs beside it, on Linux.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { capture, ScriptError } from '../lib/commands.mjs';

/** Node itself needs these, so every machine has them. */
const PART_OF_SYSTEM = /^(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so/;
/** Debian's FLINT has converters to NTL's types. We call none, and NTL's gf2x is under the GPL. */
const NEVER_CALLED = /^libntl\.so/;

/**
 * Under a new name, so that a copy which the process has loaded already is not taken for ours.
 * @param {string} soname
 */
function bundledName(soname) {
  return soname.replace(/^lib/, 'libconche-');
}

/**
 * @param {string} path
 * @returns {{ name: string, type: string, size: number, isImported: boolean }[]}
 */
function dynamicSymbols(path) {
  return capture('readelf', ['--dyn-syms', '--wide', path])
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter((fields) => /^\d+:$/.test(fields[0]) && fields.length >= 8)
    .map(([, , size, type, , , section, name]) => ({
      name,
      type,
      size: Number(size),
      isImported: section === 'UND',
    }));
}

/**
 * A library with nothing but the names that `user` imports from `original`, which lets it load.
 * @param {string} original
 * @param {string} user
 * @param {string} path
 */
function buildPlaceholder(original, user, path) {
  const wanted = new Set(
    dynamicSymbols(user).flatMap(({ name, isImported }) => (isImported ? [name] : [])),
  );
  const definitions = dynamicSymbols(original)
    .filter(({ name, isImported }) => !isImported && wanted.has(name))
    .map(({ name, type, size }) =>
      type === 'FUNC'
        ? `void ${name}(void) { __builtin_trap(); }`
        : `${type === 'TLS' ? '__thread ' : ''}char ${name}[${size}];`,
    );
  writeFileSync(`${path}.c`, `${definitions.join('\n')}\n`);
  capture('cc', ['-shared', '-fPIC', '-s', '-o', path, `${path}.c`]);
  rmSync(`${path}.c`);
}

/**
 * @param {string} addon
 * @returns {string[]} The system's files that were copied.
 */
export function bundleLibraries(addon) {
  const found = capture('ldd', [addon]).matchAll(/^\s*(\S+) => (\/\S+)/gm);
  const locations = new Map([...found].map(([, soname, path]) => [soname, path]));
  /** @type {string[]} */
  const copied = [];

  /** @param {string} user */
  const relink = (user) => {
    const needed = capture('patchelf', ['--print-needed', user]).split('\n');
    for (const soname of needed.filter((name) => name !== '' && !PART_OF_SYSTEM.test(name))) {
      const [original, copy] = [locations.get(soname), join(dirname(addon), bundledName(soname))];
      if (original === undefined)
        throw new ScriptError(`${user} needs ${soname}, which is missing.`);
      if (NEVER_CALLED.test(soname)) {
        buildPlaceholder(original, user, copy);
      } else if (!copied.includes(original)) {
        copied.push(original);
        copyFileSync(original, copy);
        capture('patchelf', ['--set-soname', bundledName(soname), copy]);
        relink(copy);
      }
      capture('patchelf', ['--replace-needed', soname, bundledName(soname), user]);
    }
    // Unlike RUNPATH, RPATH goes before LD_LIBRARY_PATH, which MATLAB sets.
    capture('patchelf', ['--force-rpath', '--set-rpath', '$ORIGIN', user]);
  };
  relink(addon);
  return copied;
}

import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string} variable */
function listedIn(variable) {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean);
}

/** @param {'include' | 'lib'} kind */
function searchFolders(kind) {
  const prefixes = [...listedIn('CMAKE_PREFIX_PATH'), '/opt/homebrew', '/usr/local', '/usr'];
  const processor = process.arch === 'arm64' ? 'aarch64' : process.arch.replace('x64', 'x86_64');
  const multiarch = (existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).filter(
    (name) => name.startsWith(processor) && name.includes('-linux-'),
  );
  return [
    ...listedIn(kind === 'include' ? 'CPATH' : 'LIBRARY_PATH'),
    ...prefixes.flatMap((prefix) => [`${prefix}/opt/openblas/${kind}`, `${prefix}/${kind}`]),
    ...multiarch.map((name) => `/usr/${kind}/${name}`),
    ...(kind === 'lib' ? ['/usr/lib64'] : []),
  ];
}

/**
 * The path of the first of some files that is in one of the usual folders.
 * @param {'include' | 'lib'} kind
 * @param {string[]} names
 */
export function findSystemFile(kind, names) {
  const folders = searchFolders(kind);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

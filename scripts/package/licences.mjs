import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { capture, root } from '../lib/commands.mjs';

const COMMON_LICENCES = /\/usr\/share\/common-licenses\/[\w.-]*\w/g;

/**
 * The Debian package that a file came from.
 * @param {string} file
 */
function originOf(file) {
  const [name] = capture('dpkg-query', ['--search', `*/${basename(realpathSync(file))}`]).split(
    ':',
  );
  const source = capture('dpkg-query', [
    '--show',
    '--showformat=${source:Package}=${source:Version}\n',
    name,
  ]);
  return { name, source: source.split('\n')[0] };
}

/**
 * Copies the licences of the libraries that are bundled, and says where their sources are.
 * @param {string[]} libraries The system's files.
 * @param {string} folder
 */
export function writeLicences(libraries, folder) {
  mkdirSync(folder, { recursive: true });
  const lines = libraries.map((library) => {
    const { name, source } = originOf(library);
    const terms = readFileSync(`/usr/share/doc/${name}/copyright`, 'utf8');
    writeFileSync(join(folder, `${name}.txt`), terms);
    for (const [path] of terms.matchAll(COMMON_LICENCES)) {
      if (existsSync(path)) copyFileSync(path, join(folder, `${basename(path)}.txt`));
    }
    return `${basename(library)}: terms in ${name}.txt; source by "apt-get source ${source}"`;
  });
  copyFileSync(
    join(root, 'node_modules/node-addon-api/LICENSE.md'),
    join(folder, 'node-addon-api.txt'),
  );
  const system = /^PRETTY_NAME="?([^"\n]*)/m.exec(readFileSync('/etc/os-release', 'utf8'))?.[1];
  const introduction = [
    `The addon comes with these libraries from ${system ?? 'Debian'}. Those that end in .a are linked`,
    'into it. The others are the files libconche-*, changed only in their names and search paths;',
    'you may replace them, or link the addon to your own with "npm rebuild conche --build-from-source".',
    'libconche-ntl holds no code of NTL, only the names that FLINT needs in order to load.',
  ];
  writeFileSync(join(folder, 'README.txt'), [...introduction, '', ...lines, ''].join('\n'));
}

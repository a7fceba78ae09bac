import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOPICS } from '../index.js';
import { placeOf } from '../names.js';
import { renderContents } from './contents.js';
import { renderForwarders } from './forwarders.js';
import { GENERATED } from './manual.js';
import { renderReference } from './reference.js';
import { renderVersion } from './version.js';
import { renderWrapper } from './wrapper.js';

/** The text of every generated file, by its path from the package's root. */
export function generatedFiles(): Map<string, string> {
  const files = new Map([
    ['docs/reference.md', renderReference(TOPICS)],
    ['matlab/Contents.m', renderContents(TOPICS)],
    // For "help conche" in MATLAB, and "help conche.Contents" in Octave.
    ['matlab/+conche/Contents.m', renderContents(TOPICS)],
    ['matlab/+conche/+internal/toolboxVersion.m', renderVersion()],
    ...renderForwarders().map(([file, text]) => [`matlab/${file}`, text] as const),
  ]);
  for (const operation of TOPICS.flatMap(({ operations }) => operations)) {
    for (const name of [operation.name, ...(operation.aliases ?? [])]) {
      files.set(`matlab/${placeOf(name).file}`, renderWrapper(operation, name));
    }
  }
  return files;
}

/** The files below `root` that differ from the catalogue, each with its text, or none to delete it. */
export function staleFiles(root: string): Map<string, string | undefined> {
  const textOf = (path: string): string | undefined =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined;
  const wanted = generatedFiles();
  const leftOver = readdirSync(join(root, 'matlab'), { recursive: true, encoding: 'utf8' })
    .map((path) => `matlab/${path.replaceAll('\\', '/')}`)
    .filter(
      (path) => path.endsWith('.m') && !wanted.has(path) && textOf(path)?.includes(GENERATED),
    );
  return new Map<string, string | undefined>([
    ...[...wanted].filter(([path, text]) => textOf(path) !== text),
    ...leftOver.map((path) => [path, undefined] as const),
  ]);
}

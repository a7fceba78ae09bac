import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/octave.js';

/** The text of each file with this ending below a folder, by its path from the root. */
export function filesIn(folder: string, ending: string) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => [`${folder}/${path}`, readFileSync(join(ROOT, folder, path), 'utf8')] as const);
}

/** The example in each help text that has one. */
export function helpExamples() {
  return filesIn('matlab', '.m').flatMap(([path, text]) => {
    const example = /^% {3}Example:\n((?:%(?: {5}.*)?\n)+)/m.exec(text)?.[1];
    return example === undefined ? [] : [[path, example.replace(/^% {0,5}/gm, '')] as const];
  });
}

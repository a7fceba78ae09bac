import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findOperation, TOPICS } from '../../src/catalog/index.js';
import { placeOf } from '../../src/catalog/names.js';
import { staleFiles } from '../../src/catalog/render/files.js';
import { helpExamples } from '../octave/sources.js';
import { ROOT } from '../support/octave.js';

const operations = TOPICS.flatMap((topic) => topic.operations);

test('the generated files are current; if not, run "npm run generate"', () => {
  expect([...staleFiles(ROOT).keys()]).toEqual([]);
});

test('an edited, a missing and a left-over file are all stale', () => {
  const root = mkdtempSync(join(tmpdir(), 'conche-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync(join(ROOT, 'matlab'), join(root, 'matlab'), { recursive: true });
  const contents = readFileSync(join(root, 'matlab/Contents.m'), 'utf8');
  writeFileSync(join(root, 'matlab/old.m'), contents);
  writeFileSync(join(root, 'matlab/Contents.m'), `${contents}% more\n`);
  expect([...staleFiles(root).keys()]).toEqual([
    'docs/reference.md',
    'matlab/Contents.m',
    'matlab/old.m',
  ]);
});

test('no two names share a file, even where letter case does not count', () => {
  const files = operations
    .flatMap(({ name, aliases = [] }) => [name, ...aliases])
    .map((name) => placeOf(name).file.toLowerCase());
  expect(files.filter((file, i) => files.indexOf(file) !== i)).toEqual([]);
});

test('every "see also" names an operation', () => {
  const names = operations.flatMap(({ seeAlso = [] }) => seeAlso);
  expect(names.filter((name) => !findOperation(name))).toEqual([]);
});

test('every example checks something, and is among those that Octave runs', () => {
  const examples = new Map(helpExamples());
  const unchecked = operations.filter(
    ({ name }) => !examples.get(`matlab/${placeOf(name).file}`)?.includes('assert('),
  );
  expect(unchecked.map(({ name }) => name)).toEqual([]);
});

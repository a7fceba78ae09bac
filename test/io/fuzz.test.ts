import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readerProperties } from '../../scripts/fuzz/reader-cases.mjs';
import * as library from '../../src/index.js';

test.each(Object.entries(readerProperties(library)))('%s', (_, property) => {
  expect(fc.defaultReportMessage(fc.check(property, { seed: 1, numRuns: 1000 }))).toBeUndefined();
});

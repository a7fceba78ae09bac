// The long run that scripts/differential/run.mjs starts.
import { expect, test } from 'vitest';
import { COMPARISONS, compareWithSingular, type Comparison } from './comparisons.js';
import type { Setting } from './random-input.js';

const SETTINGS: Setting[] = [
  { characteristic: 0 },
  { characteristic: 0, unlucky: true },
  ...[2, 3, 7, 32003, 536870909, 2147483647].map((characteristic) => ({ characteristic })),
];
const BATCH = 60;
const SINGULAR_MS = 60_000;

const tally = { agreed: 0, unlucky: 0, unanswered: 0, failed: 0 };

/** Where Singular takes too long, halving finds the case, which is counted and left out. */
function compare(comparison: Comparison, setting: Setting, seeds: number[], timeoutMs: number) {
  try {
    compareWithSingular(comparison, setting, seeds, timeoutMs);
    tally.agreed += seeds.length;
    if (setting.unlucky) tally.unlucky += seeds.length;
  } catch (error) {
    const isSlow = (error as { code?: string }).code === 'ETIMEDOUT';
    if (isSlow && seeds.length > 1) {
      const shorter = Math.max(timeoutMs / 2, SINGULAR_MS / 8);
      compare(comparison, setting, seeds.slice(0, seeds.length >> 1), shorter);
      compare(comparison, setting, seeds.slice(seeds.length >> 1), shorter);
    } else {
      tally[isSlow ? 'unanswered' : 'failed']++;
      console.error(comparison.name, setting, isSlow ? `no answer for ${seeds[0]}` : error);
    }
  }
}

test('no operation disagrees with Singular', () => {
  const cases = Number(process.env.DIFFERENTIAL_CASES);
  let seed = 20_000_000 * Number(process.env.DIFFERENTIAL_SEED);
  // Each round meets every operation, and moves the fields on by one.
  for (let round = 0; tally.agreed < cases && tally.failed < 10; round++) {
    for (const [i, comparison] of COMPARISONS.entries()) {
      const seeds = Array.from({ length: BATCH }, () => seed++);
      compare(comparison, SETTINGS[(round + i) % SETTINGS.length], seeds, SINGULAR_MS);
    }
    console.log(tally);
  }
  expect(tally.failed).toBe(0);
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { CoCoAIdeal, Num } from 'conche';

const basis = await new CoCoAIdeal(['x^2 + y^2 = 1', 'x = y']).groebnerBasisAsync();
const circle = Array.from({ length: 5000 }, (_, i) => [Math.cos(i), Math.sin(i)]);
const [found] = Num.ABM(circle, 1e-8, { maxDegree: 2 }).basis;
assert.ok(found.monic().approxeq('x^2 + y^2 - 1', 1e-9));

if (process.argv.includes('--libraries')) {
  const mathematical =
    /\/.*\/lib[^/\n]*(gmp|mpfr|flint|arb|ntl|gf2x|blas|lapack|fortran|quadmath)[^/\n]*$/gm;
  console.log([...new Set(readFileSync('/proc/self/maps', 'utf8').match(mathematical))].join('\n'));
} else {
  console.log(basis.join('\n'));
}

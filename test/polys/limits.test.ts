import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CoCoAPoly, CoCoARing } from '../../src/index.js';
import { expectError } from './support.js';

describe('a text is refused', () => {
  const names = (count: number) => Array.from({ length: count }, (_, i) => `x${i}`);

  test.each([
    ['a power with too many terms', '(a+b+c+d+f+g)^100000', '1 GB'],
    ['a power with too many digits', '(x+1)^1000000', '1 GB'],
    ['a tower of powers', '(9^999999)^999999', 'digits'],
    ['a huge denominator', 'x/(9^999999)^999999', 'digits'],
    ['a huge decimal exponent', '1e999999999999', 'digits'],
    ['a tiny decimal', `1e-${'9'.repeat(50)}`, 'digits'],
    ['a long number', '7'.repeat(3e6), 'digits'],
    ['a product of large numbers', Array(9).fill('9^999999').join('*'), 'digits'],
    [
      'a sum with large denominators',
      '1/(9^999999+1)+1/(9^999999+2)+'.repeat(400) + '0',
      'too long',
    ],
    ['a sum past the size of numbers', '1/2^3000000+1/3^2000000+1/5^1300000', 'digits'],
    ['an exponent past 32 bits', 'x^4294967296', '2^31'],
    ['an exponent past 64 bits', `x^${'9'.repeat(30)}`, '2^31'],
    ['exponents that add up', 'x^2147483647*x^2147483647*x^2', '2^31'],
    ['exponents that multiply', '(x^65536+1)^65536', /2\^31/],
    ['an exponent in a product', '(x^2147483647+1)*(x+1)', '2^31'],
    ['a product that takes long', '(a+b+c+d+1)^30*(u+v+w+x+1)^30', 'too long'],
    ['deep parentheses', `${'('.repeat(1e6)}x`, '5000'],
    ['too many indeterminates', names(10001).join('+'), '10000'],
    ['a long name', `2*${'x'.repeat(1000)}`, '200 bytes'],
  ])('for %s', (_, text, message) => {
    expectError(() => new CoCoAPoly(text), 'LIMIT', message);
  });

  test('but not if its steps are long and its terms few', () => {
    const ring = new CoCoARing('QQ[x,y,z]');
    const factors = Array.from({ length: 600 }, (_, k) => `(x*y*z - ${k})`);
    const product = ring.poly(factors.join('*'));
    expect(product.eq(factors.reduce((poly, factor) => poly.mtimes(factor), ring.poly(1)))).toBe(
      true,
    );
    const power = '(x + y + z + 1)^70';
    expect(String(ring.poly(`x/(${power} - ${power} + 2)`))).toBe('1/2*x');
  });

  test('but not below the limits', () => {
    const horner = `${'('.repeat(1000)}1${')*x+1'.repeat(1000)}`;
    expect(new CoCoAPoly(horner).terms).toHaveLength(1001);
    expect(String(new CoCoAPoly(`${'('.repeat(5000)}x${')'.repeat(5000)}`))).toBe('x');
    expect(String(new CoCoAPoly(`${'-'.repeat(1e6)}x`))).toBe('x');
    const fractions = Array.from({ length: 10000 }, (_, k) => `x^${k}/${10n ** 20n + BigInt(k)}`);
    expect(new CoCoAPoly(`2(${fractions.join('+')})`).degree()).toBe(9999);
    expect(String(new CoCoAPoly('x'.repeat(1e6)))).toBe('x^1000000');
    expect(String(new CoCoAPoly('9^999999'))).toHaveLength(954242);
    expect(new CoCoAPoly(names(10000).join('*')).degree()).toBe(10000);
  });
});

test('arithmetic past the limits is refused', () => {
  const large = new CoCoAPoly('x^2147483647 + y');
  expectError(() => large.mtimes('x + 1'), 'LIMIT', '2^31');
  expectError(() => large.subs({ x: 'x^2' }), 'LIMIT', '2^31');
  expectError(() => large.evaluateExact([3, 1]), 'LIMIT', 'digits');
  expectError(() => large.diff('x', 1e9), 'LIMIT', 'digits');
  expectError(() => large.mtimes('y').plus(1).homogenize(), 'LIMIT', '2^31');
  expectError(() => large.mpower(2 ** 60), 'LIMIT', '2^53');
  expectError(
    () => new CoCoAPoly('x^2', { ring: 'Q[x,y],Lex' }).divide('x - y^2147483647'),
    'LIMIT',
    '2^31',
  );
});

test('matrices too large for JavaScript are refused', () => {
  const ring = new CoCoARing({ noindets: 5000 });
  expectError(() => ring.ordering, 'LIMIT', 'orderingName');
  expectError(() => ring.poly(ring.indets.join('+')).terms, 'LIMIT', 'entries');
});

// Each of these would run for many minutes, so that a stop that fails is a test that times out.
describe('a long operation', () => {
  const ring = new CoCoARing('Z/1000003[a,b,c,d]');
  const dense = ring.poly('(a + 2b + 3c + 4d + 5)^25 + a');
  const long = ring.poly('a^3000001 + 7a^1234567 + a^2 + 1');
  const operations = {
    mpower: (options) => dense.mpowerAsync(5, options),
    factor: (options) => long.factorAsync(options),
    gcd: (options) =>
      long
        .subs({ a: 'a^11' })
        .plus('a')
        .gcdAsync(long.subs({ a: 'a^13' }).plus('a^5'), options),
    resultant: (options) => dense.resultantAsync(dense.subs({ a: 'b', b: 'a' }), 'a', options),
    divide: (options) => ring.poly('a^2000000000').divideAsync('a - 2', options),
    subs: (options) => dense.subsAsync({ a: '(a + b + c + d + 1)^5' }, options),
  } satisfies Record<string, (options: object) => Promise<unknown>>;

  test.each(Object.entries(operations))(
    '%s stops at its timeout and on a signal',
    async (_, run) => {
      await expect(run({ timeoutMs: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
      await expect(run({ signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
        code: 'ABORTED',
      });
      expect(dense.mtimes('a').gcd('a^3').toString()).toBe('a');
    },
  );

  test.each(['mpower', 'factor', 'gcd', 'divide'] as const)(
    '%s keeps to its memory',
    async (name) => {
      await expect(operations[name]({ maxMemoryMb: 20 })).rejects.toMatchObject({
        code: 'OUT_OF_MEMORY',
      });
    },
  );

  test('leaves no process behind', () => {
    expectError(() => long.factor({ timeoutMs: 50 }), 'TIMEOUT', 'time');
    const parents = execFileSync('ps', ['-A', '-o', 'ppid='], { encoding: 'utf8' }).split('\n');
    // The one child is ps itself.
    expect(parents.filter((parent) => Number(parent) === process.pid)).toHaveLength(1);
  });

  test('can run beside others', async () => {
    const products = Array.from({ length: 12 }, (_, k) =>
      ring.poly(`(a^9 + b + ${k})^2*(c^7 - d)`),
    );
    const results = await Promise.all(products.map((product) => product.factorAsync()));
    expect(results.map(({ factors }) => String(factors[1].factor))).toEqual(
      products.map((_, k) => String(ring.poly(`a^9 + b + ${k}`))),
    );
  });
});

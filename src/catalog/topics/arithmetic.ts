import { operation, type Operation, type Topic } from '../operation.js';
import { leftOperand, matrixPower, matrixProduct, reduce } from '../poly-arrays.js';
import * as t from '../types/index.js';

function elementwise(
  name: string,
  method: 'plus' | 'minus' | 'mtimes',
  summary: string,
  example: string,
): Operation {
  return operation({
    name: `CoCoAPoly.${name}`,
    summary,
    toolboxOnly: name !== method,
    required: { p: t.poly(), q: t.poly() },
    each: ['p', 'q'],
    results: { r: t.poly() },
    run: ({ p, q }) => leftOperand(p, q)[method](q),
    example,
  });
}

function sign(name: 'uminus' | 'uplus', summary: string, example: string): Operation {
  return operation({
    name: `CoCoAPoly.${name}`,
    summary,
    required: { p: t.self() },
    each: ['p'],
    results: { r: t.poly() },
    run: ({ p }) => p[name](),
    example,
  });
}

function reduction(name: string, operator: 'plus' | 'mtimes', example: string): Operation {
  return operation({
    name: `CoCoAPoly.${name}`,
    summary: `The ${operator === 'plus' ? 'sum' : 'product'} of a vector, or of each column of a matrix.`,
    toolboxOnly: true,
    required: { P: t.selfArray() },
    optional: {
      dimension: t.either(t.integer(), t.choice('all')())('', 'the first whose length is not 1'),
    },
    results: { r: t.polyArray() },
    run: ({ P }, { dimension }) => reduce(P, operator, dimension),
    example,
  });
}

export const arithmetic: Topic = {
  title: 'Arithmetic',
  operations: [
    elementwise(
      'plus',
      'plus',
      'p + q: the sum, element by element.',
      `assert(CoCoAPoly('x^2 - 1') + CoCoAPoly('y + x') + 1 == 'x^2 + x + y')`,
    ),
    elementwise(
      'minus',
      'minus',
      'p - q: the difference, element by element.',
      `assert(1/3 - CoCoAPoly('x') == '1/3 - x')`,
    ),
    sign('uminus', '-p: the negative.', `assert(-CoCoAPoly('x - 1') == '1 - x')`),
    sign('uplus', '+p: the same polynomial.', `assert(+CoCoAPoly('x - 1') == 'x - 1')`),
    elementwise(
      'times',
      'mtimes',
      'p .* q: the product, element by element.',
      `
      X = CoCoAPoly({'x', 'y'});
      assert(isequal(X .* X.', CoCoAPoly({'x^2', 'xy'; 'xy', 'y^2'})))`,
    ),
    operation({
      name: 'CoCoAPoly.mtimes',
      summary: 'p * q: the product; of arrays, the matrix product.',
      required: { p: t.polyArray(), q: t.polyArray() },
      results: { r: t.polyArray() },
      run: ({ p, q }) => matrixProduct(p, q),
      example: `
        X = CoCoAPoly({'x'; 'y'});
        assert(X' * [1 2; 2 3] * X == 'x^2 + 4xy + 3y^2')`,
      seeAlso: ['CoCoAPoly.times'],
    }),
    operation({
      name: 'CoCoAPoly.power',
      summary: 'p .^ n: the power, element by element.',
      toolboxOnly: true,
      required: { p: t.self(), n: t.integer('Not negative.') },
      each: ['p', 'n'],
      results: { r: t.poly() },
      run: ({ p, n }) => p.mpower(n),
      example: `assert(isequal(CoCoAPoly('2x') .^ (0:2), CoCoAPoly({'1', '2x', '4x^2'})))`,
    }),
    operation({
      name: 'CoCoAPoly.mpower',
      summary: 'p ^ n: the power of a polynomial or of a square matrix.',
      required: { p: t.selfArray(), n: t.integer('Not negative. The power 0 is 1, also of 0.') },
      results: { r: t.polyArray() },
      run: ({ p, n }) => matrixPower(p, n),
      example: `assert(CoCoAPoly('x + 1')^3 == 'x^3 + 3x^2 + 3x + 1')`,
      seeAlso: ['CoCoAPoly.power'],
    }),
    reduction('sum', 'plus', `assert(sum(CoCoAPoly('x') .^ (0:2)) == 'x^2 + x + 1')`),
    reduction('prod', 'mtimes', `assert(prod(CoCoAPoly('x') - [1 2]) == 'x^2 - 3x + 2')`),
  ],
};

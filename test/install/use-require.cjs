// eslint-disable-next-line @typescript-eslint/no-require-imports -- this is what is under test
const { CoCoAIdeal } = require('conche');

console.log(new CoCoAIdeal(['x^2 + y^2 = 1', 'x = y']).groebnerBasis().join('\n'));

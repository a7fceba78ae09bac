import { CoCoAIdeal, CoCoARing, type CoCoAPoly } from 'conche';

const ring = new CoCoARing({ indets: ['x', 'y'], ordering: 'Lex' });
const ideal = new CoCoAIdeal(['x^2 + y^2 = 1', 'x = y'], { ring });
const basis: readonly CoCoAPoly[] = ideal.groebnerBasis({ threads: 1 });
console.log([...basis].reverse().join('\n'));

// @ts-expect-error -- the declarations must be precise enough to catch this
export const misspelt = () => ideal.groebnerBasis({ thread: 1 });

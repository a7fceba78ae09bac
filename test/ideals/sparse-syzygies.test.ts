import { expect, test } from 'vitest';
import { seeded } from '../../scripts/bench/fit/shapes.mjs';
import { CoCoAIdeal, CoCoAModule } from '../../src/index.js';
import { runSingular } from '../support/singular.js';

const indets = Array.from({ length: 14 }, (_, i) => `x${i + 1}`);

// Many indeterminates in the ring choose the route; few in use keep the comparison quick.
function sparsePolys(seed: number) {
  const random = seeded(seed);
  const below = (bound: number) => Math.floor(random.uniform(0, bound));
  const term = () => [
    1 + below(5),
    ...Array.from({ length: 1 + below(2) }, () => indets[below(6)]),
  ];
  const polys = Array.from({ length: 4 }, () => `${term().join('*')}-${term().join('*')}`);
  return [...polys, ['0', polys[0], '3', 'x1*x2+1'][seed % 4]];
}

test.each([0, 2, 32003])(
  'sparse syzygies generate what Singular’s do, modulo %i',
  (characteristic) => {
    const inputs = Array.from({ length: 12 }, (_, seed) => sparsePolys(seed + 1));
    const answers = runSingular(
      inputs.map((polys) => ({
        ring: { characteristic, indets, ordering: 'DegRevLex' },
        script: `emit(string(transpose(matrix(syz(ideal(${polys.join()}))))));`,
      })),
    );
    const ring = `${characteristic === 0 ? 'QQ' : `ZZ/(${characteristic})`}[${indets.join()}]`;
    inputs.forEach((polys, i) => {
      const entries = answers[i][0].split(',');
      const rows = entries.flatMap((_, k) => (k % 5 ? [] : [entries.slice(k, k + 5)]));
      const ours = new CoCoAIdeal(polys, { ring }).syzygies({ seed: i });
      expect(ours.equals(new CoCoAModule(rows, { ring })), polys.join()).toBe(true);
    });
  },
);

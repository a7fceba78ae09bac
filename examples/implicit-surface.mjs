// From a parametrised surface to its equation: eliminate the parameters.
import { CoCoAIdeal } from 'conche';

const SURFACES = [
  {
    name: "Enneper's minimal surface",
    parameters: ['u', 'v'],
    equations: ['x = u - u^3/3 + u*v^2', 'y = v - v^3/3 + v*u^2', 'z = u^2 - v^2'],
  },
  {
    // An angle is two parameters, its cosine and its sine.
    name: 'A torus with the radii 2 and 1',
    parameters: ['c1', 's1', 'c2', 's2'],
    equations: [
      'x = (2 + c2)*c1',
      'y = (2 + c2)*s1',
      'z = s2',
      'c1^2 + s1^2 = 1',
      'c2^2 + s2^2 = 1',
    ],
  },
  {
    // A denominator is one more parameter, its reciprocal.
    name: 'A sphere by stereographic projection',
    parameters: ['u', 'v', 'w'],
    equations: ['x = 2*u*w', 'y = 2*v*w', 'z = (u^2 + v^2 - 1)*w', 'w*(u^2 + v^2 + 1) = 1'],
  },
];

for (const { name, parameters, equations } of SURFACES) {
  const graph = new CoCoAIdeal(equations, { ring: `QQ[${parameters.join(',')},x,y,z]` });
  const [equation] = graph.eliminate(parameters).gens;
  console.log(`${name}:\n  ${equation.toString()} = 0`);
}

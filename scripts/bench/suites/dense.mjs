import { againstMsolve } from '../against-msolve.mjs';
import { randomDense } from '../systems/random.mjs';

const SHAPES = [
  { equations: 11, unknowns: 11, degree: 2, characteristic: 2147483647 },
  { equations: 7, unknowns: 7, degree: 3, characteristic: 65521 },
  { equations: 16, unknowns: 14, degree: 2, characteristic: 1073741827 },
  { equations: 32, unknowns: 16, degree: 2, characteristic: 31 },
  { equations: 7, unknowns: 7, degree: 2, characteristic: 0 },
];

export default againstMsolve(
  'Random dense and overdetermined systems',
  SHAPES.map(({ characteristic, ...shape }) => ({
    // Small enough that the constant term stays within the 32 bits that msolve reads.
    system: randomDense({
      ...shape,
      characteristic,
      bound: characteristic === 0 ? 100 : Math.min(characteristic - 1, 2 ** 20),
    }),
    characteristic,
  })),
);

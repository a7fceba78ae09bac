// The parameters and results that Num's functions for points share, in ApCoCoA's orders.
import * as t from '../types/index.js';

export const points = t.matrix('A point in each row.');
export const epsilon = t.number(
  "The largest 2-norm of a polynomial's values. It is not divided by the number of points.",
);
export const basis = t.polys('Generators of the ideal that all results lie in.');

const scaling = t.choice(1, 2, 3, 4);
const SCALING_HELP =
  'For each column, 1 divides by the largest magnitude, 2 does nothing, 3 maps onto [-1,1] and 4 divides by the 2-norm.';

const delta = t.number('A value this small counts as 0.', '1e-11');
const forbiddenTerms = t.polys('Terms that never join the order ideal.', 'none');
const normalizeType = scaling(SCALING_HELP, '2');
const named = {
  maxDegree: t.integer('Stops after this degree.', 'none'),
  ring: t.ring('Names the columns, and orders the terms.', 'x, y, z, or x[1] to x[n]'),
};

export const ABM_OPTIONS = {
  optional: { delta, forbiddenTerms, normalizeType },
  otherForms: [['delta', 'normalizeType']],
  named,
} as const;

export const FIT_OPTIONS = {
  optional: { delta, normalizeType },
  named: { forbiddenTerms, ...named },
};

export const AVI_OPTIONS = {
  optional: {
    delta,
    normalizeType,
    rrefNormalizeType: scaling("How the echelon steps scale each term's values.", '1'),
    rrefUseEps: t.boolean(
      "Whether Delta is the threshold for pivots, rather than one from the matrix's norm.",
      'false',
    ),
    rrefType: t.choice(1, 2)('1 finds the echelon form by columns, 2 by rows.', '1'),
  },
  otherForms: [['delta', 'forbiddenTerms', 'normalizeType']],
  named: { forbiddenTerms, ...named },
} as const;

export const OF_POINTS_OPTIONS = {
  ...AVI_OPTIONS,
  optional: { ...AVI_OPTIONS.optional, normalizeType: scaling(SCALING_HELP, '1') },
};

export const RESULTS = {
  basis: t.polys('They apply to the points as given.'),
  orderIdeal: t.polys(),
  residuals: t.row("The 2-norm of each polynomial's error over the points."),
};

export const COMPLEX_RESULTS = {
  ...RESULTS,
  basis: t.polys("Each polynomial's real part, then its imaginary part."),
  residuals: t.row('For each part, the residual of the whole polynomial.'),
  complexBasis: t.polys('The whole polynomials.'),
};

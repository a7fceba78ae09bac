import type { AsyncBasisOptions, BasisOptions } from '../ideal/submodule.js';
import type { OrderingTarget } from '../solve/quotient.js';
import { toIdeal } from './ideal.js';
import type { CoCoAPoly } from './poly.js';
import type { IdealLike } from './span.js';

/** The reduced Gröbner basis of a zero-dimensional ideal under another ordering. */
export function FGLM(
  ideal: IdealLike,
  ordering: OrderingTarget,
  options?: BasisOptions,
): CoCoAPoly[] {
  return [...toIdeal(ideal).fglm(ordering, options).gens];
}

export async function FGLMAsync(
  ideal: IdealLike,
  ordering: OrderingTarget,
  options?: AsyncBasisOptions,
): Promise<CoCoAPoly[]> {
  return [...(await toIdeal(ideal).fglmAsync(ordering, options)).gens];
}

import { toIdeal } from '../algebra/ideal.js';
import type { IdealLike } from '../algebra/span.js';
import type { AsyncBasisOptions, BasisOptions } from '../ideal/submodule.js';
import type { BorderBasis } from './tasks.js';

/** The border basis and its order ideal, as `borderBasis()` gives them. */
export function BorderBasisIdeal(ideal: IdealLike, options?: BasisOptions): BorderBasis {
  return toIdeal(ideal).borderBasis(options);
}

export async function BorderBasisIdealAsync(
  ideal: IdealLike,
  options?: AsyncBasisOptions,
): Promise<BorderBasis> {
  return toIdeal(ideal).borderBasisAsync(options);
}

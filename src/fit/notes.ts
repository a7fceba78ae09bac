export interface Findings {
  points: number;
  equations: number;
  dimension: number;
  noiseIsEstimated: boolean;
  /** The scatter that was seen, over the stated noise. */
  scatterRatio: number | undefined;
  searchedDegree: number;
  maxDegree: number | undefined;
  outliers: number;
  hasMisfit: boolean;
  cancels: boolean;
  /** The indeterminates that an equation sets to a constant, although their columns vary. */
  nearlyConstant: readonly string[];
}

function nothingFound({ searchedDegree, noiseIsEstimated }: Findings): string {
  return noiseIsEstimated
    ? `The points obey no equation up to degree ${searchedDegree} that stands out from chance.`
    : `The points obey no equation up to degree ${searchedDegree} within the stated noise. Leave the noise out to have it estimated.`;
}

export function notesOn(findings: Findings): string[] {
  const { points, equations, scatterRatio = 1, searchedDegree, maxDegree = 0, outliers } = findings;
  const notes: string[] = [];
  if (equations === 0) notes.push(nothingFound(findings));
  if (findings.dimension > 0 && searchedDegree < maxDegree) {
    notes.push(
      `The search ended at degree ${searchedDegree}: the next has more terms than there are points, or than fit allows.`,
    );
  }
  if (findings.hasMisfit) {
    notes.push(
      'Neighbouring points have similar residuals, so the equations are an approximation, or the errors are not independent.',
    );
  }
  if (points >= 50 && (scatterRatio < 0.5 || scatterRatio > 1.3)) {
    notes.push(`The points scatter by ${scatterRatio.toPrecision(2)} times the stated noise.`);
  }
  if (outliers > 0) {
    notes.push(
      `The refit left out ${outliers} of the ${points} points, which lie over 10 times the noise from the set.`,
    );
  }
  if (findings.noiseIsEstimated && findings.nearlyConstant.length > 0) {
    notes.push(
      `The variation in ${findings.nearlyConstant.join(', ')} was taken for noise. If the columns have different units, give each one's noise.`,
    );
  }
  if (findings.cancels) {
    notes.push(
      'This far from the origin, the equations as written lose more to rounding than the noise. distance, project and transform do not.',
    );
  }
  return notes;
}

// Inverse kinematics: every way for an arm with three joints to put its hand on a target.
// The base turns about the vertical; the shoulder and the elbow bend in the plane that it sets.
import { CoCoAIdeal, ConcheError } from 'conche';

const UPPER_ARM = 0.4;
const FOREARM = 0.3;

/**
 * Each angle becomes two unknowns, its cosine and its sine, which makes the equations polynomial.
 * @param {number[]} target
 */
function armEquations([x, y, z]) {
  const reach = `(${UPPER_ARM}*c2 + ${FOREARM}*(c2*c3 - s2*s3))`;
  const height = `${UPPER_ARM}*s2 + ${FOREARM}*(s2*c3 + c2*s3)`;
  const circles = [1, 2, 3].map((joint) => `c${joint}^2 + s${joint}^2 = 1`);
  return new CoCoAIdeal(
    [`c1*${reach} = ${x}`, `s1*${reach} = ${y}`, `${height} = ${z}`, ...circles],
    {
      ring: 'QQ[c1,s1,c2,s2,c3,s3]',
    },
  );
}

/** @param {number[]} target */
function describePoses(target) {
  try {
    const poses = armEquations(target)
      .solve({ real: true })
      .map(({ re, multiplicity }) => {
        const angles = ['base', 'shoulder', 'elbow'].map((joint, k) => {
          const degrees = (Math.atan2(re[2 * k + 1], re[2 * k]) * 180) / Math.PI;
          return `${joint} ${degrees.toFixed(4)}°`;
        });
        // Two poses merge where the arm is straight, and it cannot move outwards there.
        return angles.join(', ') + (multiplicity > 1 ? ' (singular)' : '');
      });
    return poses.length > 0 ? poses : ['out of reach'];
  } catch (error) {
    if (!(error instanceof ConcheError && error.code === 'NOT_ZERO_DIMENSIONAL')) throw error;
    return ['on the axis, where the base can turn freely'];
  }
}

for (const target of [
  [0.3, 0.2, 0.25],
  [0.2, 0.3, 0.6],
  [0.6, 0.5, 0.1],
  [0, 0, 0.5],
]) {
  console.log(`Target (${target.join(', ')}):`);
  for (const line of describePoses(target)) console.log(`  ${line}`);
}

/**
 * Polynomials are expanded text with explicit `*` and `^`, which every peer reads.
 * @typedef {{ name: string, indets: string[], polys: string[] }} System
 * @typedef {[coefficient: number, ...factors: number[]]} Term Factors count from 0 and may repeat.
 */

/** @param {number} count */
export function range(count) {
  return Array.from({ length: count }, (_, i) => i);
}

/** @param {number[]} factors */
function monomialText(factors) {
  return [...new Set(factors)]
    .sort((a, b) => a - b)
    .map((index) => {
      const exponent = factors.filter((factor) => factor === index).length;
      return exponent === 1 ? `x${index + 1}` : `x${index + 1}^${exponent}`;
    })
    .join('*');
}

/**
 * Like terms are collected, as msolve requires.
 * @param {Term[]} terms
 */
function polyText(terms) {
  /** @type {Map<string, number>} */
  const coefficients = new Map();
  for (const [coefficient, ...factors] of terms) {
    const monomial = monomialText(factors);
    coefficients.set(monomial, (coefficients.get(monomial) ?? 0) + coefficient);
  }
  const text = [...coefficients]
    .filter(([, coefficient]) => coefficient !== 0)
    .map(([monomial, c]) => `${c > 0 ? '+' : ''}${c}${monomial === '' ? '' : '*'}${monomial}`)
    .join('');
  return text.replace(/([+-])1\*/g, '$1').replace(/^\+/, '') || '0';
}

/**
 * @param {string} name
 * @param {number} unknowns They are named x1, x2, ...
 * @param {Term[][]} polys
 * @returns {System}
 */
export function makeSystem(name, unknowns, polys) {
  return { name, indets: range(unknowns).map((i) => `x${i + 1}`), polys: polys.map(polyText) };
}

/**
 * The system in msolve's input format, which the command line reads too.
 * @param {System} system
 * @param {number | bigint} [characteristic]
 */
export function systemText({ indets, polys }, characteristic = 0) {
  return `${indets.join(',')}\n${characteristic}\n${polys.join(',\n')}\n`;
}

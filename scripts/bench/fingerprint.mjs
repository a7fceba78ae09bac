// Compares bases of hundreds of megabytes across programs that order and scale them differently.
import { seededIntegers } from './systems/random.mjs';

const [LF, HASH, STAR, PLUS, COMMA, MINUS, SLASH, ZERO, NINE, CARET, LOWER_A, LOWER_Z] =
  Buffer.from('\n#*+,-/09^az');
const PRIME_FOR_RATIONALS = 2147483647;

/**
 * @param {number} a
 * @param {number} b
 * @param {number} p Below 2^31, as a and b are.
 */
function multiplyMod(a, b, p) {
  return (((a * (b >>> 16)) % p) * 65536 + a * (b & 65535)) % p;
}

/**
 * @param {number} a
 * @param {number} p
 */
function inverseMod(a, p) {
  let result = 1;
  for (let e = p - 2, square = a; e > 0; e >>>= 1, square = multiplyMod(square, square, p)) {
    if (e & 1) result = multiplyMod(result, square, p);
  }
  return result;
}

/** @param {number} value */
function scramble(value) {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return (Math.imul(mixed ^ (mixed >>> 13), 0x2c1b3c6d) ^ (mixed >>> 15)) >>> 0;
}

/** Sums a polynomial's terms with weights that depend on their monomials. */
class PolyHash {
  support = 0;
  sums = [0, 0];
  denominator = 1;
  /** The term with the least hash, by which the polynomial is divided. */
  pivot = { hash: Infinity, numerator: 0, denominator: 1 };

  /** @param {number} p */
  constructor(p) {
    this.p = p;
  }

  /**
   * @param {number} monomial
   * @param {number} numerator
   * @param {number} denominator
   */
  add(monomial, numerator, denominator) {
    if (numerator === 0) return;
    const { p, sums } = this;
    const hash = scramble(monomial);
    this.support = (this.support + hash) >>> 0;
    if (hash < this.pivot.hash) this.pivot = { hash, numerator, denominator };
    const scaled = multiplyMod(numerator, this.denominator, p);
    for (let i = 0; i < 2; i++) {
      const weight = 1 + (scramble(hash + i + 1) % (p - 1));
      sums[i] = (multiplyMod(sums[i], denominator, p) + multiplyMod(scaled, weight, p)) % p;
    }
    this.denominator = multiplyMod(this.denominator, denominator, p);
  }

  toString() {
    const { p, pivot } = this;
    const divisor = multiplyMod(this.denominator, pivot.numerator, p);
    const scale = multiplyMod(inverseMod(divisor, p), pivot.denominator, p);
    return [this.support, ...this.sums.map((sum) => multiplyMod(sum, scale, p))].join(':');
  }
}

/**
 * A hash of each polynomial up to a constant factor, sorted.
 * @param {Uint8Array} text Expanded polynomials in x1, x2, ..., separated by commas or lines.
 * @param {number} characteristic Below 2^31.
 */
export function fingerprints(text, characteristic) {
  const p = characteristic || PRIME_FOR_RATIONALS;
  const random = seededIntegers(7);
  const keys = Array.from({ length: 10_001 }, () => scramble(random(2 ** 31)));
  /** @type {string[]} */
  const hashes = [];
  let poly = new PolyHash(p);
  let [at, monomial, numerator, denominator, hasTerm] = [0, 0, 1, 1, false];

  /** @param {number} modulus */
  const readNumber = (modulus) => {
    let value = 0;
    for (; text[at] >= ZERO && text[at] <= NINE; at++) {
      value = value * 10 + (text[at] - ZERO);
      if (value > 2 ** 49) value %= modulus;
    }
    return value % modulus;
  };

  while (at <= text.length) {
    const byte = at < text.length ? text[at] : LF;
    if (byte >= ZERO && byte <= NINE) {
      numerator = multiplyMod(numerator, readNumber(p), p);
      hasTerm = true;
      continue;
    }
    at++;
    if (byte === STAR) continue;
    if (byte >= LOWER_A && byte <= LOWER_Z) {
      const key = keys[readNumber(keys.length)];
      const hasExponent = text[at] === CARET;
      if (hasExponent) at++;
      monomial = (monomial + Math.imul(key, hasExponent ? readNumber(2 ** 31) : 1)) | 0;
      hasTerm = true;
    } else if (byte === SLASH) {
      denominator = readNumber(p);
    } else if (byte === HASH) {
      while (at < text.length && text[at] !== LF) at++;
    } else if (byte === PLUS || byte === MINUS || byte === COMMA || byte === LF) {
      if (hasTerm) poly.add(monomial, numerator, denominator);
      monomial = 0;
      numerator = byte === MINUS ? p - 1 : 1;
      denominator = 1;
      hasTerm = false;
      if (byte === PLUS || byte === MINUS || poly.pivot.hash === Infinity) continue;
      hashes.push(String(poly));
      poly = new PolyHash(p);
    }
  }
  return hashes.sort();
}

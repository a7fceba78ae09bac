// What the rest of the library uses of rings and polynomials. Not part of the package's interface.
export { readStored, storedText } from './json.js';
export { excerpt, getAttributes, matchKeyword, type Attribute } from './keywords.js';
export { defaultIndeterminates, mergeRings, plainRing, withField } from './merge-rings.js';
export {
  alreadyInOneRing,
  commonRing,
  commonRingTask,
  isPolyLike,
  movePacked,
  moveTask,
  type InOneRing,
} from './merge.js';
export { formatAll, formatLines } from './text.js';
export {
  nativeRing,
  quickNativeRing,
  packedOf,
  ringFromNative,
  samePacked,
  termCount,
  toRing,
  wrapCheckedPoly,
  wrapPoly,
  wrapPolys,
  wrapRows,
} from './wrap.js';

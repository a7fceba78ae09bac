// Symbols rather than private fields hold the data, so that deep equality in users' tests sees it.
export const NATIVE_RING = Symbol('native ring');
export const PACKED = Symbol('packed terms');

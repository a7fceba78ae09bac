export { cyclic, eco, katsura, noon, reimer, standardSystem } from './standard.mjs';
export { systemText } from './system.mjs';

export { ConcheError, type ErrorCode } from './errors.js';
export type { AsyncRunOptions, Progress, RunOptions } from './native/run-options.js';

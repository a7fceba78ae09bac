export { ConcheError, type ErrorCode } from './errors.js';
export type { AsyncRunOptions, Progress, RunOptions } from './native/run-options.js';
export type { DenseMatrix, MatrixInput, VectorInput } from './numerical/matrix.js';
export * as Num from './numerical/num.js';

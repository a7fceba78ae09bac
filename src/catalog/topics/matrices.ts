import type { Topic } from '../operation.js';

export const matrices: Topic = {
  title: 'Matrices and decimals',
  operations: [],
};

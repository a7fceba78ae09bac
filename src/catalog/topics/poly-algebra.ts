import type { Topic } from '../operation.js';

export const polyAlgebra: Topic = {
  title: 'Terms, substitution and division',
  operations: [],
};

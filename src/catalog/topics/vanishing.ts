import type { Topic } from '../operation.js';

export const vanishing: Topic = {
  title: 'Polynomials that almost vanish on points',
  operations: [],
};

import type { Topic } from '../operation.js';

export const solving: Topic = {
  title: 'Zero-dimensional ideals and solving',
  operations: [],
};

import type { Topic } from '../operation.js';

export const ideals: Topic = {
  title: 'Ideals',
  operations: [],
};

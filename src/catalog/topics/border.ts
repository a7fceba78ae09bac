import type { Topic } from '../operation.js';

export const border: Topic = {
  title: 'Exact border bases',
  operations: [],
};

import type { Topic } from '../operation.js';

export const linearPrograms: Topic = {
  title: 'Linear programs',
  operations: [],
};

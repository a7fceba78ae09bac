import type { Topic } from '../operation.js';

export const modules: Topic = {
  title: 'Modules',
  operations: [],
};

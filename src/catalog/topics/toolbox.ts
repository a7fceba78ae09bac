import type { Topic } from '../operation.js';

export const toolbox: Topic = {
  title: 'Toolbox functions',
  operations: [],
};

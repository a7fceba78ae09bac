import type { Topic } from '../operation.js';

export const fitting: Topic = {
  title: 'Fitting equations to data',
  operations: [],
};

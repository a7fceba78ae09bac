import type { Topic } from '../operation.js';
import { toolboxOnIdeals } from './toolbox-ideals.js';

export const toolbox: Topic = {
  title: 'Toolbox functions',
  operations: [...toolboxOnIdeals],
};

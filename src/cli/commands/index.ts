import type { Command } from '../command.js';

/** In the order of the help. Each is loaded only when it is needed. */
export const COMMANDS = new Map<string, () => Promise<{ default: Command }>>([
  ['gb', () => import('./gb.js')],
  ['border', () => import('./border.js')],
  ['solve', () => import('./solve.js')],
  ['abm', () => import('./abm.js')],
  ['fit', () => import('./fit.js')],
  ['toolbox-path', () => import('./toolbox-path.js')],
  ['doctor', () => import('./doctor.js')],
  ['serve', () => import('./serve.js')],
]);

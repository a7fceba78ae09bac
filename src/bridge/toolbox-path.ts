import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../package.js';

// matlab/+conche/+internal/nodeCandidates.m looks in the same place.
function settingsFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const chosen = process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME;
  return join(
    chosen === undefined || chosen === '' ? join(homedir(), '.config') : chosen,
    'conche',
  );
}

/**
 * Gives the folder for `addpath`, and records the running Node for the toolbox, which may be started
 * with a bare PATH. The record is the user's, since the package's folder may be read-only.
 */
export function setUpToolbox(): string {
  try {
    mkdirSync(settingsFolder(), { recursive: true });
    writeFileSync(join(settingsFolder(), 'node-path'), `${process.execPath}\n`);
  } catch {
    // Without the record, the toolbox searches for Node.
  }
  return join(packageRoot, 'matlab');
}

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isOnPath } from '../lib/commands.mjs';

/** For node-gyp: all cores, ccache if it is there, and Node's own headers instead of a download. */
export function gypEnvironment() {
  const prefix = join(process.execPath, '../..');
  return {
    JOBS: String(availableParallelism()),
    ...(isOnPath('ccache') && { CXX: 'ccache c++' }),
    ...(existsSync(join(prefix, 'include/node/node_api.h')) && { npm_config_nodedir: prefix }),
    ...process.env,
  };
}

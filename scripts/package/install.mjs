// npm's install step: builds from source, but only where no addon loads.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, run, ScriptError } from '../lib/commands.mjs';
import { installAdvice, missing, NEEDS } from '../lib/system-packages.mjs';
import { gypEnvironment } from './gyp-environment.mjs';

function addonLoads() {
  const load = ['-e', "require('node-gyp-build')('.')"];
  return spawnSync(process.execPath, load, { cwd: root, stdio: 'ignore' }).status === 0;
}

await main(() => {
  // A clone is built by `npm run build`. For a git URL npm makes one, and then installs its package.
  if (existsSync(join(root, 'src'))) return;
  if (!process.env.npm_config_build_from_source && addonLoads()) return;
  const absent = missing(NEEDS.install);
  if (absent.length > 0) {
    throw new ScriptError(
      `Conche has to be built from source here.\n${installAdvice(absent)}\nThen install it again.`,
    );
  }
  run('node-gyp', ['rebuild'], { env: gypEnvironment(), shell: process.platform === 'win32' });
  if (!addonLoads())
    throw new ScriptError('The addon was built, but does not load. Run: npx conche doctor');
});

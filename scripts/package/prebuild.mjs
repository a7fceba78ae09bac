// npm's prepack step: fills prebuilds/ with an addon that needs no library of the system.
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildTypeScript, ensureNpmPackages } from '../lib/build.mjs';
import { isOnPath, main, root, runTool, ScriptError } from '../lib/commands.mjs';
import { ensureSystemPackages, NEEDS } from '../lib/system-packages.mjs';
import { gypEnvironment } from './gyp-environment.mjs';
import { staticBlasArchives } from './gyp-lists.mjs';
import { bundleLibraries } from './libraries.mjs';
import { writeLicences } from './licences.mjs';

const PREBUILDS = join(root, 'prebuilds');
/** node-gyp empties the folder build/ beside binding.gyp, so it works on a copy. */
const COPY = join(root, 'build/prebuild');

function runPrebuildify() {
  mkdirSync(COPY, { recursive: true });
  for (const name of ['binding.gyp', 'package.json', 'native', 'scripts']) {
    cpSync(join(root, name), join(COPY, name), { recursive: true });
  }
  cpSync(join(root, 'node_modules/node-addon-api'), join(COPY, 'node_modules/node-addon-api'), {
    recursive: true,
  });
  const options = ['--napi', '--strip', '--tag-libc', '--target', process.versions.node];
  runTool('prebuildify/bin.js', [...options, '--cwd', COPY, '--out', root], {
    env: { ...gypEnvironment(), CONCHE_STATIC_BLAS: '1', MAKEFLAGS: '--silent' },
    // Standard output is npm's, for the name of the tarball.
    stdio: ['ignore', 2, 2],
  });
}

await main(async () => {
  if (process.platform !== 'linux' || !isOnPath('dpkg-query')) {
    throw new ScriptError(
      'The prebuilt addon is made on Debian or Ubuntu. For a package that builds from source, run: ' +
        'npm run build && npm pack --ignore-scripts',
    );
  }
  ensureSystemPackages([...NEEDS.install, ...NEEDS.pack]);
  ensureNpmPackages();
  for (const folder of [PREBUILDS, COPY, join(root, 'dist')])
    rmSync(folder, { recursive: true, force: true });
  await buildTypeScript();
  runPrebuildify();
  const folder = join(PREBUILDS, `linux-${process.arch}`);
  const copied = bundleLibraries(join(folder, readdirSync(folder)[0]));
  writeLicences([...copied, ...staticBlasArchives()], join(folder, 'licences'));
});

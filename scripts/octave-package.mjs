// Builds the package for Octave's "pkg install": node scripts/octave-package.mjs [NPM_TARBALL]
// It holds the toolbox and the npm package, so it needs nothing but Node.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { main, root, runNpm } from './lib/commands.mjs';
import { writeOctavePackage } from './lib/octave-package.mjs';

await main(() => {
  const scratch = mkdtempSync(join(tmpdir(), 'conche-'));
  process.on('exit', () => {
    rmSync(scratch, { recursive: true, force: true });
  });
  const pack = () =>
    runNpm(['pack', '--silent', '--pack-destination', scratch], { stdio: ['ignore', 'pipe', 2] });
  const given = process.argv.at(2);
  const tarball = given === undefined ? join(scratch, pack().trim()) : resolve(given);
  const install = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', scratch];
  runNpm([...install, '--install-strategy=shallow', tarball], { stdio: ['ignore', 2, 2] });
  console.log(writeOctavePackage(join(scratch, 'node_modules/conche'), root));
});

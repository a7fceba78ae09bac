// Installs what is missing and builds what is stale. It needs nothing but Node.
// Usage: node scripts/setup.mjs [test] [lint] [pack] [bench] [faster]
import { buildTargets, buildTypeScript, configureNative, ensureNpmPackages } from './lib/build.mjs';
import { main, ScriptError } from './lib/commands.mjs';
import { ensureSystemPackages, NEEDS } from './lib/system-packages.mjs';

await main(async () => {
  const activities = process.argv.slice(2);
  const needs = ['build', ...activities].flatMap((activity) => {
    if (Object.hasOwn(NEEDS, activity)) return NEEDS[/** @type {keyof NEEDS} */ (activity)];
    throw new ScriptError(`Unknown activity ${activity}. Use: ${Object.keys(NEEDS).join(', ')}.`);
  });
  ensureSystemPackages(needs);
  ensureNpmPackages();
  configureNative();
  buildTargets('build', activities.includes('test') ? ['conche', 'conche_tests'] : ['conche']);
  await buildTypeScript();
});

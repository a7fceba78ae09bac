import { spawnSync } from 'node:child_process';

export const LIBRARY_URL = new URL('../../dist/index.js', import.meta.url).href;
const SYSTEMS_URL = new URL('../../scripts/bench/systems/index.mjs', import.meta.url).href;

/** What a script or a Worker starts with: the library, and `system(name, characteristic)`. */
export const PRELUDE = `
  const conche = await import(${JSON.stringify(LIBRARY_URL)});
  const { CoCoAIdeal, CoCoAPoly, CoCoARing, Num } = conche;
  const { standardSystem } = await import(${JSON.stringify(SYSTEMS_URL)});
  const system = (name, p = 32003) => {
    const { indets, polys } = standardSystem(name);
    const ring = new CoCoARing((p === 0 ? 'QQ' : 'ZZ/(' + p + ')') + '[' + indets + ']');
    return new CoCoAIdeal(polys, { ring });
  };
`;

/** Runs a module in a Node of its own, where a crash or a hang is a result like any other. */
export function runNodeScript(
  script: string,
  { addressSpaceMb = 0, cpuSeconds = 0, flags = [] as string[] } = {},
) {
  const limit =
    (addressSpaceMb > 0 ? `ulimit -v ${addressSpaceMb * 1024}; ` : '') +
    (cpuSeconds > 0 ? `ulimit -t ${cpuSeconds}; ` : '');
  const { status, signal, stdout, stderr } = spawnSync(
    'sh',
    ['-c', `${limit}exec "$@"`, 'sh', process.execPath, ...flags, '--input-type=module'],
    { input: PRELUDE + script, encoding: 'utf8', timeout: 240_000, killSignal: 'SIGKILL' },
  );
  return { status, signal, stdout: stdout.trim(), stderr };
}

export function cleanExit(stdout: string, status = 0) {
  return { status, signal: null, stdout, stderr: '' };
}

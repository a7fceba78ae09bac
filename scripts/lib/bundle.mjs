import { chmodSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from './commands.mjs';

const DIST = join(root, 'dist');
const URL_IN_DIST =
  "const urlInDist = (path) => require('node:url').pathToFileURL(`${__dirname}/${path}`).href;";

/** Makes dist/conche.cjs: Node loads a few CommonJS files far sooner than a hundred ES modules. */
export async function bundleCommandLine() {
  const { build } = await import('rolldown');
  await build({
    input: join(DIST, 'cli/main.js'),
    platform: 'node',
    external: /^(node:|[\w@][^:]*$)/,
    plugins: [
      {
        name: 'keep the place of each module',
        transform: (code, path) =>
          code.replaceAll('import.meta.url', `urlInDist(${JSON.stringify(relative(DIST, path))})`),
      },
    ],
    output: {
      dir: DIST,
      format: 'cjs',
      entryFileNames: 'conche.cjs',
      chunkFileNames: 'conche-[name].cjs',
      intro: URL_IN_DIST,
    },
  });
  chmodSync(join(DIST, 'conche.cjs'), 0o755);
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ConcheError } from '../errors.js';
import { packageRoot } from '../package.js';

function causeOf(path: string | undefined, detail: string): string {
  if (path === undefined) return `it has not been built for ${process.platform}-${process.arch}`;
  const library =
    /([^\s:]+): cannot open shared object|Library not loaded: (\S+)|loading shared library (\S+):/.exec(
      detail,
    );
  if (library) return `${path} needs the library ${library.slice(1).join('')}, which is missing`;
  const version = /version .((?:GLIBC|GLIBCXX|CXXABI)_[\d.]+). not found/.exec(detail);
  if (version) return `${path} needs ${version[1]}, and this system's libraries are older`;
  return `${path} is damaged, or is for another system (${detail})`;
}

/** `path` is the addon that failed, if one was found. */
export function loadError(path: string | undefined, error: unknown): ConcheError {
  const { code, message } = error as NodeJS.ErrnoException;
  const isClone = existsSync(join(packageRoot, 'src'));
  let cause = causeOf(path, message.split('\n')[0]);
  let remedy = isClone
    ? `Run \`npm run build\` in ${packageRoot}${path === undefined ? '' : ', after removing build/'}.`
    : 'Run `npm rebuild conche`, which builds it from source and names any system package that is missing.';
  if (code === 'ERR_DLOPEN_DISABLED') {
    [cause, remedy] = [
      'Node was started with addons forbidden',
      'Drop --no-addons, or give --allow-addons.',
    ];
  } else if (code === 'MODULE_NOT_FOUND') {
    [cause, remedy] = ['the npm package node-gyp-build is missing', 'Run `npm install`.'];
  }
  return new ConcheError('ADDON_LOAD', `Conche cannot load its native addon: ${cause}. ${remedy}`, {
    cause: error,
  });
}

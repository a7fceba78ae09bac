import { readFileSync } from 'node:fs';
import { ConcheError, invalidArgument } from '../errors.js';

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileError(action: 'read' | 'write', path: string, cause: unknown): ConcheError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  if (code === 'ERR_FS_FILE_TOO_LARGE') {
    return new ConcheError('LIMIT', `The file ${path} is larger than the limit of 2 GiB.`);
  }
  return new ConcheError('IO', `Cannot ${action} ${path}: ${REASONS[code] ?? message}.`, { cause });
}

export function readBytes(path: string | URL): Buffer {
  if (typeof path !== 'string' && !(path instanceof URL)) {
    throw invalidArgument('The path of a file must be a string or a URL.');
  }
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', String(path), error);
  }
}

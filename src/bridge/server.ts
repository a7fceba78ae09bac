import { Console } from 'node:console';
import { isatty } from 'node:tty';
import { Worker } from 'node:worker_threads';
import { packageVersion } from '../package.js';
import { FrameReader, protocolError } from './frame.js';
import { Session } from './session.js';

const STANDARD_ERROR = 2;

/** Answers the toolbox on standard input and output, and ends the process when the toolbox goes. */
export function serve(): Promise<never> {
  const { stdin, stdout } = process;
  // Standard output carries frames only, whatever a library prints.
  globalThis.console = new Console(process.stderr);
  // Ctrl-C at the toolbox's terminal arrives here too. The toolbox decides what it cancels.
  process.on('SIGINT', () => undefined);
  stdout.on('error', () => process.exit(0));

  const reader = new FrameReader();
  const session = new Session((frame) => stdout.write(frame));
  const stop = (failure?: unknown): void => {
    stdin.destroy();
    if (failure !== undefined) session.report(0, failure);
    stdout.write('', () => process.exit(failure === undefined ? 0 : 1));
  };
  stdin.on('data', (chunk: Buffer) => {
    try {
      for (const frame of reader.push(chunk)) void session.receive(frame);
    } catch (error) {
      stop(error);
    }
  });
  stdin.on('error', stop);
  stdin.on('end', () => {
    stop(reader.isInsideFrame ? protocolError('it breaks off') : undefined);
  });

  session.greet(packageVersion(), isatty(STANDARD_ERROR));
  new Worker(new URL('watchdog.js', import.meta.url), { workerData: process.ppid }).unref();
  return new Promise(() => undefined);
}

import { fstatSync } from 'node:fs';
import type { Progress } from '../native/run-options.js';

const QUIET_START_MS = 300;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that is rewritten in place. */
export class ProgressLine {
  private isShown = false;
  private isClosed = false;

  static isPossible(): boolean {
    // The first test spares a pipe the time that opening process.stderr takes.
    return fstatSync(2).isCharacterDevice() && process.env.TERM !== 'dumb';
  }

  readonly show = ({ stage, done, total }: Progress): void => {
    if (this.isClosed || performance.now() < QUIET_START_MS || !process.stderr.isTTY) return;
    const count =
      total === undefined ? Math.round(done) : `${Math.round(done)} of ${Math.round(total)}`;
    const line = `[${(performance.now() / 1000).toFixed(1)} s] ${stage}: ${count}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.isShown = true;
  };

  close(): void {
    this.erase();
    this.isClosed = true;
  }

  erase(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}

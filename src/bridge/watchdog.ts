// Runs on a thread of its own, so that it can end a server whose main thread is busy.
import { workerData } from 'node:worker_threads';

const INTERVAL_MS = 200;
const parent = workerData as number;

// An orphan gets a new parent on POSIX systems, but keeps its dead one on Windows.
function isOrphan(): boolean {
  try {
    process.kill(parent, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return true;
  }
  return process.ppid !== parent;
}

setInterval(() => {
  if (isOrphan()) process.kill(process.pid, 'SIGKILL');
}, INTERVAL_MS);

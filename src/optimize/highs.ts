// HiGHS runs in a worker thread, which can be ended at any moment and leaves the event loop free.
import { createRequire } from 'node:module';
import type { Worker } from 'node:worker_threads';
import { ConcheError, timedOut } from '../errors.js';
import { throwIfAborted } from '../native/jobs.js';
import type { AsyncRunOptions } from '../native/run-options.js';
import { serveHighs, type Answer, type Reply, type Request } from './highs-worker.js';

// A WebAssembly memory never shrinks, so a worker that has grown is not kept.
const MOST_IDLE_BYTES = 64 * 2 ** 20;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

let idle: Worker | undefined;

function startWorker(): Worker {
  const require = createRequire(import.meta.url);
  const threads = require('node:worker_threads') as typeof import('node:worker_threads');
  const source = `const { parentPort, workerData } = require('node:worker_threads');
    const quiet = { print() {}, printErr() {} };
    (${serveHighs.toString()})(parentPort, require(workerData)(quiet));`;
  const worker = new threads.Worker(source, {
    eval: true,
    execArgv: [],
    workerData: require.resolve('highs'),
  });
  const forget = (): void => {
    if (idle === worker) idle = undefined;
  };
  return worker.on('error', forget).on('exit', forget);
}

function solverFailure(cause: unknown): ConcheError {
  const text = String(cause);
  const code = /memory|OOM|bad_alloc/i.test(text) ? 'OUT_OF_MEMORY' : 'INTERNAL';
  return new ConcheError(code, `The solver HiGHS failed: ${text}`, { cause });
}

export async function runHighs(
  request: Request,
  { signal, onProgress, timeoutMs = Infinity }: AsyncRunOptions,
): Promise<Answer> {
  throwIfAborted(signal);
  const worker = idle ?? startWorker();
  idle = undefined;
  worker.ref();
  let finish!: (outcome: { answer: Answer } | { error: unknown }) => void;
  const finished = new Promise<Parameters<typeof finish>[0]>((resolve) => (finish = resolve));
  const onFailure = (cause: unknown): void => {
    finish({ error: solverFailure(cause) });
  };
  const onReply = (reply: Reply): void => {
    if ('answer' in reply) finish(reply);
    else if ('failure' in reply) onFailure(reply.failure);
    else {
      try {
        onProgress?.({ stage: 'branching', done: reply.nodes });
      } catch (error) {
        finish({ error });
      }
    }
  };
  const onStop = (): void => {
    finish({ error: timedOut() });
  };

  const timer = timeoutMs < LONGEST_TIMER_MS ? setTimeout(onStop, timeoutMs) : undefined;
  signal?.addEventListener('abort', onStop);
  worker.on('message', onReply).on('error', onFailure).on('exit', onFailure).postMessage(request);
  const outcome = await finished;
  clearTimeout(timer);
  signal?.removeEventListener('abort', onStop);
  worker.off('message', onReply).off('error', onFailure).off('exit', onFailure);
  release(worker, 'answer' in outcome && outcome.answer.bytes <= MOST_IDLE_BYTES);

  throwIfAborted(signal);
  if ('error' in outcome) throw outcome.error;
  return outcome.answer;
}

function release(worker: Worker, isReusable: boolean): void {
  worker.unref();
  if (isReusable && idle === undefined) idle = worker;
  else void worker.terminate();
}

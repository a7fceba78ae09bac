import { invalidArgument } from '../../errors.js';
import type { AsyncRunOptions, RunOptions } from '../../native/run-options.js';
import { runTask, runTaskAsync, type Task } from '../../native/task.js';

export interface Twins<Required extends unknown[], Options, Result> {
  blocking: (...args: [...Required, options?: Options & RunOptions]) => Result;
  background: (...args: [...Required, options?: Options & AsyncRunOptions]) => Promise<Result>;
}

/** A function of `count` required arguments and an options object, and its Async twin. */
export function twins<Required extends unknown[], Options, Result>(
  count: Required['length'],
  optionNames: readonly string[],
  task: (required: Required, options?: Options) => Task<Result>,
): Twins<Required, Options, Result> {
  function* taskOf(args: unknown[]): Task<Result> {
    if (args.slice(count + 1).some((extra) => extra !== undefined)) {
      throw invalidArgument(`After ${count} arguments comes only one object with the options.`);
    }
    return yield* task(args.slice(0, count) as Required, args[count] as Options | undefined);
  }
  return {
    blocking: (...args) => runTask(taskOf(args), args[count] as RunOptions, optionNames),
    background: (...args) => runTaskAsync(taskOf(args), args[count] as RunOptions, optionNames),
  };
}

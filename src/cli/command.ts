import type { Invocation } from './invocation.js';
import type { Options, Values } from './options.js';

export interface Command<O extends Options = Options> {
  /** One line, without a full stop. */
  summary: string;
  /** The file that it reads, if any. */
  input?: { name: string; help: string };
  options: O;
  /** Whole command lines. */
  examples: string[];
  run(options: Values<O>, invocation: Invocation): Promise<void> | void;
}

/** Infers the types of the values that `run` gets from the options. */
export function defineCommand<O extends Options>(command: Command<O>): Command<O> {
  return command;
}

import { callForm, optionName } from '../names.js';
import type { Inputs, Operation, Outputs } from '../operation.js';

export const GENERATED = 'Generated from src/catalog by "npm run generate". Do not edit.';

/** The calling forms: the plain one, each order of optional arguments, and name-value pairs. */
export function callForms(operation: Operation, name: string): string[] {
  const required = Object.entries(operation.required).map(([key, type]) =>
    type.variadic ? `${key}...` : key,
  );
  const results = Object.entries(operation.results).map(([key, type]) =>
    type.variadic ? `[${key}...]` : key,
  );
  const outputs = results.length === 1 ? results[0] : `[${results.join(', ')}]`;
  const tails = [Object.keys(operation.optional), ...operation.otherForms]
    .filter((form) => form.length > 0)
    .map((form) => form.map(optionName));
  if (Object.keys(operation.named).length > 0 || operation.runAsync) {
    tails.push(["'Name'", 'value', '...']);
  }
  return [[], ...tails].map((tail) => `${outputs} = ${callForm(name, [...required, ...tail])}`);
}

export interface Section {
  readonly title: string;
  readonly entries: readonly (readonly [name: string, text: string])[];
}

function entriesOf(
  parameters: Inputs | Outputs,
  each: readonly string[] = [],
): [name: string, text: string][] {
  return Object.entries<Inputs[string] | Outputs[string]>(parameters).map(([name, type]) => {
    const label = each.includes(name) ? `${type.label}, or an array of them` : type.label;
    const fallback = type.fallback && `Default: ${type.fallback}.`;
    const sentences = [`${label[0].toUpperCase()}${label.slice(1)}.`, type.help, fallback];
    return [name, sentences.filter(Boolean).join(' ')];
  });
}

export function sectionsOf(operation: Operation): Section[] {
  const options = entriesOf({ ...operation.optional, ...operation.named });
  const sections: Section[] = [
    { title: 'Arguments', entries: entriesOf(operation.required, operation.each) },
    { title: 'Options', entries: options.map(([name, text]) => [optionName(name), text]) },
    { title: 'Results', entries: entriesOf(operation.results) },
  ];
  return sections.filter(({ entries }) => entries.length > 0);
}

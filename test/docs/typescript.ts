import ts from 'typescript';
import { root } from '../../scripts/lib/commands.mjs';
import type { Sample } from './markdown.js';

export const END_OF_SAMPLE = '@@end-of-sample@@';
export const CLAIM = '@@claim@@';

const PRELUDE = `
function __show(value: unknown): string {
  if (Array.isArray(value) || value instanceof Float64Array) return '[' + Array.from(value, __show).join(', ') + ']';
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return String(value);
  return '{ ' + Object.entries(value).map(([key, item]) => key + ': ' + __show(item)).join(', ') + ' }';
}
function __claim(value: unknown, claimed: string): void {
  const actual = typeof value === 'string' && claimed.startsWith("'") ? "'" + value + "'" : __show(value);
  console.log('${CLAIM}' + JSON.stringify([actual, claimed]));
}`;

function importsOf(statement: ts.ImportDeclaration) {
  const bindings = statement.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [statement.getText()];
  const kind = statement.importClause!.isTypeOnly ? 'type ' : '';
  const from = statement.moduleSpecifier.getText();
  return bindings.elements.map((name) => `import { ${kind}${name.getText()} } from ${from};`);
}

/** Takes out the imports, and turns each `// =>` comment into a claim that is printed. */
function instrument({ code, line }: Sample, imports: Set<string>) {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node) => {
    const claim = /^[ \t]*\/\/ => (.*)/.exec(code.slice(node.end));
    const edit = (text: string) =>
      edits.push([node.getStart(), node.end + (claim?.[0].length ?? 0), text]);
    const claimed = JSON.stringify(claim?.[1]);
    if (ts.isImportDeclaration(node)) {
      importsOf(node).forEach((text) => imports.add(text));
      edit('');
    } else if (claim && ts.isExpressionStatement(node)) {
      edit(`__claim(${node.expression.getText()}, ${claimed});`);
    } else if (claim && ts.isVariableStatement(node)) {
      edit(
        `${node.getText()} __claim(${node.declarationList.declarations[0].name.getText()}, ${claimed});`,
      );
    } else {
      ts.forEachChild(node, visit);
    }
  };
  ts.forEachChild(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.ES2023, true), visit);
  const result = edits.reduceRight(
    (text, [start, end, added]) => text.slice(0, start) + added + text.slice(end),
    code,
  );
  if (result.includes('// =>')) throw new Error(`Line ${line}: a "// =>" follows no statement.`);
  return result;
}

/** One module, in which each sample is nested in the one before and so may declare a name again. */
export function moduleOf(samples: Sample[]) {
  const imports = new Set(['export {};']);
  const blocks = samples.map(
    (sample) => `{\n${instrument(sample, imports)}\nconsole.log('${END_OF_SAMPLE}');`,
  );
  return [...imports, PRELUDE, ...blocks, '}'.repeat(blocks.length)].join('\n');
}

const parsedFiles = new Map<string, ts.SourceFile | undefined>();

/** Writes the JavaScript beside the file, and gives the type errors. */
export function compile(path: string) {
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [`${root}/node_modules/@types`],
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    if (!parsedFiles.has(name)) parsedFiles.set(name, parse(name, ...rest));
    return parsedFiles.get(name);
  };
  const program = ts.createProgram([path], options, host);
  program.emit();
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(path))
    .map(({ file, start = 0, messageText }) => {
      const where = file?.text.slice(start).split('\n')[0];
      return `${ts.flattenDiagnosticMessageText(messageText, '\n')} At: ${where}`;
    });
}

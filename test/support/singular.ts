import { execFileSync } from 'node:child_process';

export type Ordering = 'DegRevLex' | 'DegLex' | 'Lex' | readonly (readonly number[])[];

export interface RingSpec {
  characteristic: number | bigint;
  indets: readonly string[];
  /** Default: DegRevLex. A matrix must be square. */
  ordering?: Ordering;
}

export interface SingularCase {
  ring: RingSpec;
  /** Statements, run in the ring. Each `emit(value);` adds a line to the case's output. */
  script: string;
}

const ORDERINGS = { DegRevLex: 'dp', DegLex: 'Dp', Lex: 'lp' };

// Names begin with @ so that no indeterminate has them. string() would cut a vector's zeros off.
const PRELUDE = `
option(redSB); option(redTail);
proc emit(def @value) { print("@" + string(@value)); }
proc monicBasis(def @input) { return(sort(simplify(std(@input), 3))[1]); }
proc saturationOf(def @input, ideal @by) {
  // Singular 4.4 has given the name sat to another algorithm, with another type of result.
  if (defined(sat_with_exp)) { return(sat_with_exp(@input, @by)[1]); }
  return(sat(@input, @by)[1]);
}
proc emitRows(module @rows, int @width) {
  string @text; int @i; int @j;
  for (@i = 1; @i <= ncols(@rows); @i++) {
    if (@rows[@i] != 0) {
      if (@text != "") { @text = @text + ";"; }
      for (@j = 1; @j <= @width; @j++) {
        if (@j > 1) { @text = @text + ","; }
        @text = @text + string(@rows[@i][@j]);
      }
    }
  }
  emit(@text);
}
`;

/** Declares the ring. Its vectors compare by term first, and then the first component is largest. */
export function singularRing(
  { characteristic, indets, ordering = 'DegRevLex' }: RingSpec,
  name = '@ring',
): string {
  const order = typeof ordering === 'string' ? ORDERINGS[ordering] : `M(${ordering.join(',')})`;
  return `ring ${name} = ${String(characteristic)}, (${indets.join(',')}), (${order}, c); short = 0;`;
}

/** `ideal(...)` of polynomials or their texts, also of none. */
export function singularIdeal(polys: readonly { toString(): string }[]): string {
  return `ideal(${polys.length === 0 ? '0' : polys.join(',')})`;
}

/** `module(...)` with a generator for each row, also of none. */
export function singularModule(
  rows: readonly (readonly { toString(): string }[])[],
  width: number,
): string {
  const vectors = rows.length === 0 ? ['[0]'] : rows.map((row) => `[${row.join(',')}]`);
  return `module(matrix(module(${vectors.join(',')}), ${width}, ${vectors.length}))`;
}

/**
 * Runs all cases in one process, and returns for each the lines that it emitted. Besides `emit`,
 * a script may call `monicBasis(ideal or module)`, which is reduced and ascending,,
 * `saturationOf(ideal or module, ideal)` and `emitRows(module, width)`. Any complaint from
 * Singular throws.
 */
export function runSingular(
  cases: readonly SingularCase[],
  { libraries = [] as readonly string[], timeoutMs = 600_000 } = {},
): string[][] {
  const input = [
    ...['general.lib', ...libraries].map((name) => `LIB "${name}";`),
    PRELUDE,
    ...cases.map(
      ({ ring, script }) =>
        `print("#case");\nproc job() { ${singularRing(ring)}\n${script}\n}\njob(); kill job;`,
    ),
    'print("#end"); quit;\n',
  ].join('\n');
  const output = execFileSync('Singular', ['-q', '-t', '--no-rc', '--no-warn', '--cpus=1'], {
    input,
    encoding: 'utf8',
    timeout: timeoutMs,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 30,
  });
  const results: string[][] = [];
  for (const line of output.split('\n')) {
    if (line === '#case') results.push([]);
    else if (line.startsWith('@')) results[results.length - 1].push(line.slice(1));
    else if (/^\s*\?/.test(line)) {
      throw new Error(`Singular says: ${line}\nin: ${cases.at(results.length - 1)?.script ?? ''}`);
    }
  }
  if (!output.includes('#end')) throw new Error('Singular stopped early.');
  return results;
}

/** The polynomials of an emitted ideal, without zeros. Read them with `ring.poly`. */
export function splitPolys(line: string): string[] {
  return line.split(',').filter((text) => text !== '0' && text !== '');
}

/** The rows that `emitRows` wrote. */
export function splitRows(line: string): string[][] {
  return line === '' ? [] : line.split(';').map((row) => row.split(','));
}

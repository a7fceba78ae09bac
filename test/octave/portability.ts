// Finds what Octave accepts and MATLAB does not. Octave's own warning misses most of it.

const OCTAVE_WORDS = new Set(
  `endif endfor endwhile endfunction endswitch endparfor end_try_catch unwind_protect
  unwind_protect_cleanup end_unwind_protect do until printf puts fputs fdisp fflush stdin stdout
  stderr print_usage isargout nthargout numfields postpad prepad substr ostrsplit toupper tolower
  isdigit isalpha isupper islower ifelse merge lookup sumsq meansq vec rows columns index rindex
  is_function_handle isbool cstrcat strchr size_equal cellslices argv program_name OCTAVE_VERSION
  OCTAVE_HOME isguirunning popen popen2 pclose waitpid kill fcntl fclear getpid putenv unlink glob
  pkg nproc NA e I J canonicalize_file_name make_absolute_filename do_string_escapes`.split(/\s+/),
);
const OCTAVE_OPERATOR = /#|"|!|\+\+|--|\*\*|[-+*/^|&]=/;

/** The code without comments and continuations, and with every text emptied. */
function skeleton(source: string) {
  return source
    .replace(/^\s*%\{\s*$.*?^\s*%\}\s*$/gms, (block) => block.replace(/[^\n]/g, ''))
    .replace(/(?<![\w)\]}.'])'(?:[^'\n]|'')*'|%.*|\.\.\..*/g, (match) =>
      match.startsWith("'") ? '`' : '',
    );
}

function isVariable(word: string, code: string) {
  const assigned = `\\b${word}\\s*=[^=]|\\[[^\\]\\n]*\\b${word}\\b[^\\]\\n]*\\]\\s*=[^=]`;
  const parameter = `^\\s*function\\b.*\\b${word}\\b|@\\([^)]*\\b${word}\\b`;
  return new RegExp(`${assigned}|${parameter}`, 'm').test(code);
}

/** Follows the brackets, and calls `report` with the position of each fault. */
function checkBrackets(code: string, report: (position: number, fault: string) => void) {
  const open: { bracket: string; before: string; commas: number }[] = [];
  for (let i = 0; i < code.length; i++) {
    const [character, next] = [code[i], code[i + 1] ?? ''];
    const inner = open.at(-1);
    if ('([{'.includes(character)) {
      const before = /(?:\w+|[@.)}])$/.exec(code.slice(Math.max(0, i - 64), i))?.[0] ?? '';
      open.push({ bracket: character, before, commas: 0 });
    } else if (')]}'.includes(character)) {
      open.pop();
      const isIndexable =
        (character === '}' && inner?.before !== '') || ['@', '.'].includes(inner?.before ?? '');
      if (/[({]/.test(next) && !isIndexable) report(i, 'indexing a result');
    } else if ("`'".includes(character) && /[({]/.test(next)) {
      report(i, 'indexing a result');
    } else if (character === ',' && inner?.before === 'assert' && inner.commas++ === 0) {
      if (!/^\s*\[?`/.test(code.slice(i + 1, i + 80))) report(i, 'assert that compares');
    } else if (character === '=' && inner && next !== '=' && !'=~<>!'.includes(code[i - 1])) {
      report(i, 'assignment in brackets');
    }
  }
}

/** One line of text for each use of Octave-only syntax or functions. */
export function octaveOnly(source: string) {
  const code = skeleton(source);
  const faults: string[] = [];
  const report = (position: number, fault: string) =>
    faults.push(`line ${code.slice(0, position).split('\n').length}: ${fault}`);
  for (const match of code.matchAll(new RegExp(OCTAVE_OPERATOR, 'g')))
    report(match.index, match[0]);
  for (const { 0: word, index } of code.matchAll(/(?<![\w.])[A-Za-z_]\w*/g)) {
    const isForeign = word.startsWith('_') || (OCTAVE_WORDS.has(word) && !isVariable(word, code));
    if (isForeign) report(index, word);
  }
  checkBrackets(code, report);
  return faults;
}

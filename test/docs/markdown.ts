export interface Sample {
  language: string;
  code: string;
  line: number;
  /** From a text block directly after it. */
  output?: string;
  /** From a comment directly before it: `<!-- run in the clone -->` or `<!-- run by FILE -->`. */
  directive?: string;
}

export function samplesOf(page: string) {
  const samples: Sample[] = [];
  let lastEnd = -1;
  for (const match of page.matchAll(/^( *)```(.*)\n([^]*?)^\1```$/gm)) {
    const [whole, indent, language, body] = match;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const before = page.slice(0, match.index);
    if (language !== 'text') {
      const directive = /<!-- (run [^>]*) -->\s*$/.exec(before)?.[1];
      samples.push({ language, code, line: before.split('\n').length, directive });
      lastEnd = match.index + whole.length;
    } else if (lastEnd >= 0 && before.slice(lastEnd).trim() === '') {
      samples.at(-1)!.output = code;
    }
  }
  return samples;
}

/** Equality up to blank lines and the number of blanks, where `...` stands for anything. */
export function matchesPattern(actual: string, pattern: string) {
  const tidy = (text: string) =>
    text
      .replace(/\s*\n\s*/g, '\n')
      .replace(/[ \t]+/g, ' ')
      .trim();
  const pieces = tidy(pattern).split('...');
  const text = tidy(actual);
  if (pieces.length === 1) return text === pieces[0];
  if (!text.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.slice(at).endsWith(pieces.at(-1)!);
}

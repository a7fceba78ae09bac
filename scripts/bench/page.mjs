import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from '../lib/commands.mjs';

/** @param {string[]} cells */
export function markdownRow(cells) {
  return `| ${cells.join(' | ')} |`;
}

/**
 * Replaces what stands between a suite's two marks in a page.
 * @param {string} file
 * @param {string} name
 * @param {string[]} lines
 * @param {string} [title] For a new section, if the page has no such marks.
 */
export function writeSection(file, name, lines, title) {
  const [opening, closing] = [`<!-- bench: ${name} -->`, '<!-- /bench -->'];
  let page = readFileSync(join(root, file), 'utf8');
  if (!page.includes(opening)) {
    if (title === undefined) return;
    page += `\n## ${title}\n\n${opening}\n${closing}\n`;
  }
  const start = page.indexOf(opening) + opening.length;
  const parts = [page.slice(0, start), '', ...lines, '', page.slice(page.indexOf(closing, start))];
  writeFileSync(join(root, file), parts.join('\n'));
  runTool('prettier/bin/prettier.cjs', ['--log-level', 'warn', '--write', file]);
}

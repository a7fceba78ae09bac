import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from '../lib/commands.mjs';

const PAGE = join(root, 'docs/benchmarks.md');

/** @param {string[]} cells */
export function markdownRow(cells) {
  return `| ${cells.join(' | ')} |`;
}

/**
 * Replaces what stands between a suite's two marks in the page, or adds a section for it.
 * @param {string} name
 * @param {string} title
 * @param {string[]} lines
 */
export function writeSection(name, title, lines) {
  const [opening, closing] = [`<!-- bench: ${name} -->`, '<!-- /bench -->'];
  let page = readFileSync(PAGE, 'utf8');
  if (!page.includes(opening)) page += `\n## ${title}\n\n${opening}\n${closing}\n`;
  const start = page.indexOf(opening) + opening.length;
  const end = page.indexOf(closing, start);
  writeFileSync(PAGE, [page.slice(0, start), '', ...lines, '', page.slice(end)].join('\n'));
  runTool('prettier/bin/prettier.cjs', ['--log-level', 'warn', '--write', PAGE]);
}

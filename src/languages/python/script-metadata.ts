// A script's inline metadata (PEP 723): TOML in comments, between `# /// script` and `# ///`.
import { oldestOf } from '../../site/python-specifiers';
import type { SourceText } from '../../site/source-file';
import { parseToml, stringAt } from '../../text/toml';

const OPENING = '# /// script';

/** A script that says which Python it needs runs apart from the project around it. */
export function withOwnVersion(source: SourceText): SourceText {
  const specifier = source.text.includes(OPENING) ? requiresPythonIn(source.text) : undefined;
  return specifier === undefined ? source : { ...source, oldestVersion: () => oldestOf(specifier) };
}

function requiresPythonIn(text: string): string | undefined {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const start = lines.indexOf(OPENING);
  const end = start < 0 ? -1 : lines.indexOf('# ///', start);
  const block = lines.slice(start + 1, end);
  if (end < 0 || !block.every((line) => /^#(?: |$)/.test(line))) return undefined;
  return stringAt(parseToml(block.map((line) => line.slice(2)).join('\n')), 'requires-python');
}

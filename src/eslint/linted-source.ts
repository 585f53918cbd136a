// What the text is that a linter hands over. A file's name does not tell: a parser may give a Program for prose, and a
// host may pass one script of a page under the name of the page.
import type { SourceCode } from 'eslint';
import {
  fileTypeOfPath,
  isDataType,
  isMarkupType,
  hasJavaScriptRegexes,
  isScriptType,
  type MarkupType,
} from '../site/file-types';
import type { SourceText } from '../site/source-file';

export interface LintedSource extends SourceText {
  /** Where the linter's text starts in `text`. */
  readonly offset: number;
}

/** The top-level nodes of JavaScript, TypeScript, Flow and Ember. Parsers of other languages name theirs otherwise. */
const STATEMENT = /^(?:(?!JSON)\w+Statement|\w+Declaration|(?:TS|Declare)\w+|TypeAlias|OpaqueType|GlimmerTemplate)$/;

/** Undefined where it is in no language that the plugin checks. */
export function lintedSourceOf(file: string, sourceCode: SourceCode): LintedSource | undefined {
  const { text } = sourceCode;
  const named = fileTypeOfPath(file);
  const whole = named && hasJavaScriptRegexes(named) ? { file, fileType: named, text, offset: 0 } : undefined;
  if (whole && (isScriptType(whole.fileType) || isDataType(whole.fileType))) return whole;
  if (!isOneScript(sourceCode)) return whole;
  const lang = scriptTypeOf(sourceCode);
  return named && isMarkupType(named) ? inMarkup(file, named, text, lang) : { file, fileType: lang, text, offset: 0 };
}

/** Whether the linter's own parser has found statements, and nothing else but comments. */
function isOneScript(sourceCode: SourceCode): boolean {
  const { ast, text } = sourceCode;
  if (ast.body.length === 0 || !ast.body.every(({ type }) => STATEMENT.test(type))) return false;
  const ranges = [...ast.body, ...sourceCode.getAllComments()].flatMap(({ range }) => (range ? [range] : []));
  let done = 0;
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    if (text.slice(done, start).trim() !== '') return false;
    done = Math.max(done, end);
  }
  return text.slice(done).trim() === '';
}

function scriptTypeOf({ ast, visitorKeys }: SourceCode): 'js' | 'ts' | 'tsx' {
  const types = new Set<string>();
  const nodes: unknown[] = [ast];
  // The loop also takes the nodes that it adds.
  for (const node of nodes as (({ type: string } & Record<string, unknown>) | null | undefined)[]) {
    if (!node) continue;
    types.add(node.type);
    for (const key of visitorKeys[node.type] ?? []) for (const child of [node[key]].flat()) nodes.push(child);
  }
  const has = (prefix: string): boolean => [...types].some((type) => type.startsWith(prefix));
  return has('TS') ? (has('JSX') ? 'tsx' : 'ts') : 'js';
}

/**
 * The script in its tags again, so that it is judged as a part of its page. The rest of the page is out of view, and
 * may use any of the script's names. So they all stand in its place, and no fix takes the uses in the script for all.
 */
function inMarkup(file: string, fileType: MarkupType, script: string, lang: string): LintedSource {
  const opening = `<script lang="${lang}">`;
  const names = new Set(script.match(/[\p{ID_Continue}$]+/gu));
  return { file, fileType, text: `${opening}${script}</script>${[...names].join(' ')}`, offset: opening.length };
}

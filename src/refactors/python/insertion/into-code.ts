// A pattern as new Python code: a string for a call that wants one, and otherwise a call of `re.compile`.
import { StringNotation } from '../../../languages/python/notations';
import { parse } from '../../../languages/python/parser';
import type { PythonFile } from '../../../languages/python/python-file';
import type { PythonSite } from '../../../languages/python/python-site';
import { isImport, Scopes } from '../../../languages/python/scopes';
import type { Engine } from '../../../languages/python/sites/signatures';
import { sitesIn } from '../../../languages/python/sites/find-sites';
import { nameOfFlag } from '../../../languages/python/sites/flag-values';
import type { Node } from '../../../languages/python/syntax';
import type { PythonForm } from '../../../regex/dialects/python/library-forms';
import { applyEdits, type FileEdit, type FileSpan, replace } from '../../../text/span';
import { canBeCall } from './value-place';

const PROBE = 'r"a"';

/** What a string in the place of a selection would be. A string is the reason why no value can stand there. */
export function placeInCode({ file, text, module }: PythonFile, selection: FileSpan): { site?: PythonSite } | string {
  const probed = applyEdits(text, [replace(selection, PROBE)]);
  const tree = parse(probed);
  if (typeof tree === 'string') return `Nothing was inserted, since ${tree}.`;
  const { start } = selection;
  const node = tree.nodes.find((each) => each.type === 'string' && each.start === start && each.text === PROBE);
  const errorsIn = (nodes: readonly Node[]): number => nodes.filter(({ type }) => type === 'ERROR').length;
  const isJoined = node?.parent?.type === 'concatenated_string' || node?.field === 'function';
  const breaksCode = errorsIn(tree.nodes) > errorsIn(module.nodes) || /\w/.test(text.charAt(selection.end));
  if (!node || isJoined || breaksCode || !canBeCall(node, probed))
    return 'A regex cannot stand at the cursor. Move it to where a value can go.';
  if (node.closest(({ type }) => type === 'interpolation'))
    return 'Before Python 3.12, a field of an f-string cannot hold a backslash. Move the cursor out of it.';
  const sites = sitesIn({ ...tree, file, text: probed, scopes: new Scopes(tree) });
  return { site: sites.find(({ maker }) => maker.pattern.value === node) };
}

export function rawString(source: string): string {
  const quote = source.includes('"') && !source.includes("'") ? "'" : '"';
  return `r${quote}${new StringNotation('r', quote).encode(source)}${quote}`;
}

export interface Compiler {
  /** `written` is the pattern as a string, where `rawString` will not do. */
  callOf(form: PythonForm, written?: string): string;
  /** Adds the import, where the file lacks it. */
  readonly imports: readonly FileEdit[];
}

/** How to compile a pattern at an offset. A string is the reason why that cannot be done. */
export function compilerAt(file: PythonFile, offset: number, engine: Engine = 're'): Compiler | string {
  const { root, scopes } = file.module;
  const alias = root.children
    .flatMap((statement) =>
      statement.type === 'import_statement' && statement.end <= offset ? statement.children : [],
    )
    .find((each) => each.type === 'aliased_import' && each.child('name')?.text === engine)
    ?.child('alias')?.text;
  const near = root.innermostAt(Math.max(0, file.text.slice(0, offset).trimEnd().length - 1));
  const isAtMargin = offset === 0 || /[\r\n]/.test(file.text.charAt(offset - 1));
  const bindings = scopes.visibleAt(engine, isAtMargin ? root : near)?.bindings ?? [];
  if (!alias && bindings.some((binding) => !binding.closest(isImport)))
    return `The name ${engine} stands for something else here, so nothing was inserted.`;
  const name = alias ?? engine;
  // An import further down is in time only for the body of a function.
  const isImported = alias !== undefined || bindings.some(({ start }) => start < offset);
  return {
    callOf({ source, letters }, written = rawString(source)) {
      const flags = Array.from(letters, (letter) => `${name}.${nameOfFlag(letter) ?? ''}`).join(' | ');
      return `${name}.compile(${written}${flags && `, ${flags}`})`;
    },
    imports: isImported ? [] : [importOf(engine, file, offset)],
  };
}

/** Below the file's opening comments, its docstring and its imports from `__future__`. */
function importOf(engine: Engine, { file, text, module: { root } }: PythonFile, offset: number): FileEdit {
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const isOpening = (statement: Node, index: number): boolean =>
    statement.type === 'future_import_statement' ||
    (index === 0 && statement.type === 'expression_statement' && statement.children[0]?.type === 'string');
  const before = root.children.filter(({ end }) => end <= offset);
  const first = before.find((statement, index) => !isOpening(statement, index));
  const startOfLine = (at: number): number =>
    Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
  const lastOpening = before.findLast(isOpening);
  const header =
    lastOpening?.end ??
    /^(?:#.*(?:\r\n?|\n))*(?=[\r\n])|^(?:#(?:!|.*coding[:=]).*(?:\r\n?|\n))*/.exec(text)?.[0].length ??
    0;
  const afterHeader = lastOpening ? header + (/^.*(?:\r\n?|\n)?/.exec(text.slice(header))?.[0].length ?? 0) : header;
  const isBesideImport = first !== undefined && isImport(first);
  const at = Math.min(
    isBesideImport ? Math.max(afterHeader, first.start && startOfLine(first.start)) : afterHeader,
    offset,
  );
  const [above, below] = isBesideImport
    ? ['', '']
    : [at > 0 ? lineBreak : '', /[\r\n]/.test(text.charAt(at)) && at < offset ? '' : lineBreak];
  return { file, start: at, end: at, text: `${above}import ${engine}${lineBreak}${below}` };
}

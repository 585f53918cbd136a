// Parses JavaScript or TypeScript, and indexes in one walk what later steps look up.
import ts from 'typescript';
import { type CompilerOptions, NO_COMPILER_OPTIONS } from '../../site/compiler-options';
import type { ScriptType } from '../../site/file-types';
import type { Project } from '../../site/project';
import type { SourceText } from '../../site/source-file';
import { covers, type Span } from '../../text/span';
import { codeOnly, type MarkupFile } from './markup/regions';
import { Scopes } from './scope/scopes';
import { withWrappers } from './syntax';

export interface Script {
  readonly file: string;
  /** The whole file. In a markup file, `tree.text` has only the code, at the same offsets. */
  readonly text: string;
  readonly isTypeScript: boolean;
  /** Whether TypeScript reports errors in it, as far as the file itself tells. */
  readonly isTypeChecked: boolean;
  readonly compilerOptions: () => CompilerOptions;
  readonly project: Project | undefined;
  readonly declaredPatterns: SourceText['declaredPatterns'];
  readonly tree: ts.SourceFile;
  readonly scopes: Scopes;
  readonly regexLiterals: readonly ts.RegularExpressionLiteral[];
  /** String literals, and the text parts of templates. */
  readonly strings: readonly ts.Node[];
  readonly calls: readonly (ts.CallExpression | ts.NewExpression)[];
  /** Whether a node is a whole expression of a template, which parses as a statement although its value is used. */
  isTemplateExpression(node: ts.Expression): boolean;
  /** The quote of the attribute that an offset is in, if any. */
  enclosingQuoteAt(offset: number): string | undefined;
}

const SCRIPT_KINDS: Readonly<Record<ScriptType, ts.ScriptKind>> = {
  js: ts.ScriptKind.JS,
  jsx: ts.ScriptKind.JSX,
  ts: ts.ScriptKind.TS,
  tsx: ts.ScriptKind.TSX,
};

const OPTIONS: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
};

/** Syntax errors cost only the code around them. Undefined where the code is nested too deeply to parse. */
export function parseScript(source: SourceText, fileType: ScriptType, markup?: MarkupFile): Script | undefined {
  const { file, text, project, compilerOptions = (): CompilerOptions => NO_COMPILER_OPTIONS } = source;
  const tree = parseTree(markup ? codeOnly(text, markup.regions) : text, fileType);
  if (!tree) return undefined;
  // Only now, since the parser reads a file's name for its kind. From here, a node knows its file.
  tree.fileName = file;
  const names = new Map<string, ts.MemberName[]>();
  const regexLiterals: ts.RegularExpressionLiteral[] = [];
  const strings: ts.Node[] = [];
  const calls: (ts.CallExpression | ts.NewExpression)[] = [];
  const pending: ts.Node[] = [];
  let parent: ts.Node | undefined = tree;
  const adopt = (node: ts.Node): void => {
    // The parser can set parents itself, but only in a walk of its own.
    (node as { parent?: ts.Node }).parent = parent;
    if (node.kind > ts.SyntaxKind.LastToken) {
      pending.push(node);
      if (ts.isCallOrNewExpression(node)) calls.push(node);
    } else if (ts.isMemberName(node)) {
      const same = names.get(node.text);
      if (same) same.push(node);
      else names.set(node.text, [node]);
    } else if (ts.isRegularExpressionLiteral(node)) regexLiterals.push(node);
    else if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) strings.push(node);
  };
  for (; parent; parent = pending.pop()) ts.forEachChild(parent, adopt);
  const isTypeScript = fileType.startsWith('ts');
  const header = tree.text.slice(0, tree.getStart());
  const isTypeChecked = !markup && (isTypeScript ? !header.includes('@ts-nocheck') : header.includes('@ts-check'));
  // A template can use a top-level name in ways that are not parsed.
  let templateWords: ReadonlySet<string> | undefined;
  const isUsedByTemplate = (name: string): boolean =>
    markup !== undefined && (templateWords ??= wordsOutside(text, markup)).has(name);
  const expressionAt = (offset: number): Span | undefined =>
    markup?.regions.find((each) => each.kind === 'expression' && covers(each, offset));
  const isTemplateExpression = (node: ts.Expression): boolean =>
    withWrappers(node).parent.parent === tree && expressionAt(node.getStart()) !== undefined;
  const enclosingQuoteAt = (offset: number): string | undefined => {
    const region = expressionAt(offset);
    return region && /['"]/.exec(text.charAt(region.end))?.[0];
  };
  return {
    file,
    text,
    isTypeScript,
    isTypeChecked,
    compilerOptions,
    project,
    declaredPatterns: source.declaredPatterns,
    tree,
    regexLiterals,
    strings,
    calls,
    isTemplateExpression,
    enclosingQuoteAt,
    scopes: new Scopes(names, isUsedByTemplate),
  };
}

function wordsOutside(text: string, { regions }: MarkupFile): Set<string> {
  const gaps = [...regions, { start: text.length }].map(({ start }, index) =>
    text.slice(regions[index - 1]?.end ?? 0, start),
  );
  return new Set(gaps.join(' ').match(/[\p{ID_Continue}$]+/gu));
}

function parseTree(text: string, fileType: ScriptType): ts.SourceFile | undefined {
  const parse = (code: string): ts.SourceFile =>
    ts.createSourceFile(`file.${fileType}`, code, OPTIONS, false, SCRIPT_KINDS[fileType]);
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The parser clears its global state only at the end of a parse.
    parse('');
    return undefined;
  }
}

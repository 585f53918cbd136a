// Parses JavaScript or TypeScript, and indexes in one walk what later steps look up.
import ts from 'typescript';
import type { Language } from './language';
import { Scopes } from './scope/scopes';

export interface Script {
  readonly text: string;
  readonly isTypeScript: boolean;
  /** Whether TypeScript reports errors in it, as far as the file itself tells. */
  readonly isTypeChecked: boolean;
  readonly tree: ts.SourceFile;
  readonly scopes: Scopes;
  readonly regexLiterals: readonly ts.RegularExpressionLiteral[];
}

const SCRIPT_KINDS: Readonly<Record<Language, ts.ScriptKind>> = {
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
export function parseScript(text: string, language: Language): Script | undefined {
  const tree = parseTree(text, language);
  if (!tree) return undefined;
  const names = new Map<string, ts.MemberName[]>();
  const regexLiterals: ts.RegularExpressionLiteral[] = [];
  const pending: ts.Node[] = [];
  let parent: ts.Node | undefined = tree;
  const adopt = (node: ts.Node): void => {
    // The parser can set parents itself, but only in a walk of its own.
    (node as { parent?: ts.Node }).parent = parent;
    if (ts.isMemberName(node)) {
      const same = names.get(node.text);
      if (same) same.push(node);
      else names.set(node.text, [node]);
    } else if (ts.isRegularExpressionLiteral(node)) regexLiterals.push(node);
    else pending.push(node);
  };
  for (; parent; parent = pending.pop()) ts.forEachChild(parent, adopt);
  const isTypeScript = language.startsWith('ts');
  const header = text.slice(0, tree.getStart());
  const isTypeChecked = isTypeScript ? !header.includes('@ts-nocheck') : header.includes('@ts-check');
  return { text, isTypeScript, isTypeChecked, tree, regexLiterals, scopes: new Scopes(names) };
}

function parseTree(text: string, language: Language): ts.SourceFile | undefined {
  const parse = (code: string): ts.SourceFile =>
    ts.createSourceFile(`file.${language}`, code, OPTIONS, false, SCRIPT_KINDS[language]);
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The parser clears its global state only at the end of a parse.
    parse('');
    return undefined;
  }
}

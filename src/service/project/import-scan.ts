// What a file imports, read from its text without a parser. It errs toward too much: an import in a comment counts.
// That only costs a parse later, which then finds nothing.

import { GLOBALS } from '../../site/project';

export interface Import {
  readonly specifier: string;
  /** The exports that it may take. Undefined where that may be any. */
  readonly names?: readonly string[];
  /** Whether it is written in a way that the parse does not follow. */
  readonly isOpaque?: true;
}

export interface ImportSummary {
  readonly imports: readonly Import[];
  /** Relative folders from which it loads files by a computed name. */
  readonly openFolders: readonly string[];
}

const LOAD =
  /\b(?:from\s*(?=['"])|(?:import|require|import\.meta\.glob\w*|require\.context)\s*\(\s*(?:\/\*[^*]{0,200}\*\/\s*){0,4})/g;
const SPECIFIER = /(['"`])([^'"`\n$*]{1,300})\1\s*(\+|\)\s*[.[(?])?/y;
/** How far back an import's list of names may start. */
const CLAUSE_LENGTH = 5_000;
const NAME = /[\p{ID_Continue}$]+/gu;

/** `require` as a member, and what `createRequire` gives under another name. */
const OTHER_REQUIRE = /(?<=\.)require(?=\s*\()|(?<![\w$])(?!require\b)[\w$]+(?=\s*=\s*(?:\w+\.)?createRequire\()/g;
const SCRIPT_TAG = /<script\s(?![^<>]{0,300}\bmodule\b)[^<>]{0,300}?\bsrc=["'](?!\w+:|\/\/)([^"'?#]{1,300})/g;

export function summaryOf(text: string): ImportSummary {
  const imports: Import[] = [];
  const openFolders = new Set<string>();
  for (const { 0: keyword, index } of text.matchAll(LOAD)) {
    const start = index + keyword.length;
    SPECIFIER.lastIndex = start;
    const [, , specifier, sequel] = SPECIFIER.exec(text) ?? [];
    const [argument = ''] = text.slice(start, start + 200).split(/[)\n]/, 1);
    if (specifier !== undefined && sequel !== '+' && !/glob|context/.test(keyword))
      // In `const a = require('b').c`, the variable is not the module.
      imports.push({ specifier, names: sequel ? undefined : namesTakenAt(index, text) });
    else if (!keyword.startsWith('from') && !/\.json['"`]\s*$/.test(argument)) openFolders.add(folderOf(argument));
  }
  for (const loader of /\.require|createRequire/.test(text) ? new Set(text.match(OTHER_REQUIRE)) : []) {
    const callee = loader === 'require' ? String.raw`\.require` : loader.replaceAll('$', '\\$');
    for (const [, specifier = ''] of text.matchAll(new RegExp(String.raw`${callee}\s*\(\s*['"]([^'"\n]+)`, 'g')))
      imports.push({ specifier, isOpaque: true });
  }
  if (text.includes('(require)')) openFolders.add('.');
  for (const [, path = ''] of text.includes('<script') ? text.matchAll(SCRIPT_TAG) : [])
    imports.push({ specifier: `./${path}`, names: [GLOBALS] });
  return { imports, openFolders: [...openFolders] };
}

/** The fixed start of a computed path: the `./locales` of `./locales/${name}`. */
function folderOf(argument: string): string {
  const start = /['"`](\.{1,2}(?:\/[^'"`$*{]*)?)/.exec(argument)?.[1] ?? '.';
  return start.endsWith('..') ? start : start.replace(/\/[^/]*$/, '');
}

/** From what stands before a `from`, a `require(` or an `import(`. */
function namesTakenAt(index: number, text: string): string[] | undefined {
  const before = text.slice(Math.max(0, index - CLAUSE_LENGTH), index).trimEnd();
  const clause = before.endsWith('=') ? before.slice(0, -1).trimEnd() : before;
  if (clause.endsWith('}')) {
    const opening = clause.lastIndexOf('{');
    const list = clause.slice(opening + 1, -1);
    const hasDefault = clause.slice(0, opening).trimEnd().endsWith(',');
    // A comment, a string, a nested pattern or a rest element may hide a name.
    if (opening < 0 || /[/}.['"]/.test(list)) return undefined;
    return [...(list.match(NAME) ?? []), ...(hasDefault ? ['default'] : [])];
  }
  const [, keyword, name] = /(\bimport|\bimport\s+\*\s*as|\bconst|\bvar)\s+([\w$]+)$/.exec(clause.slice(-200)) ?? [];
  if (name === undefined || /\bexport\s+\w+\s+[\w$]+$/.test(clause.slice(-200))) return undefined;
  return keyword === 'import' && clause === before ? ['default'] : membersRead(name, text);
}

/** The keys after `name.`. Undefined where the name is also used as a whole, besides in its declaration. */
function membersRead(name: string, text: string): string[] | undefined {
  const keys = new Set<string>();
  let bareCount = 0;
  const mention = new RegExp(`(?<![\\w$/'"-])${name.replaceAll('$', '\\$')}(?![\\w$])(?:\\.([\\w$]+))?`, 'g');
  for (const [, key] of text.matchAll(mention)) {
    if (key !== undefined) keys.add(key);
    else if (++bareCount > 1) return undefined;
  }
  return [...keys];
}

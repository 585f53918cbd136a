// The file of saved patterns. It knows nothing of the editor, and parses no pattern.
import {
  applyEdits,
  type FormattingOptions,
  type JSONPath,
  modify,
  parse,
  type ParseError,
  printParseErrorCode,
} from 'jsonc-parser';
import { DIALECT_IDS, type SavedRegex } from '../../tester/messages';
import { fieldsOf, readExamples, readRegexFlags } from '../../tester/validation';
import { Lines } from '../../text/lines';
import { listOf, quote } from '../../text/quoting';
import { wordsOf } from '../../text/words';

export const FILE_NAME = 'regexwright-patterns.json';
const VERSION = 1;
export const EMPTY_FILE = `{\n  "version": ${VERSION},\n  "patterns": []\n}\n`;

export interface SavedPattern extends SavedRegex {
  readonly name: string;
}

export interface Contents {
  readonly text: string;
  readonly patterns: readonly SavedPattern[];
  /** Of each entry in turn, valid or not. */
  readonly names: readonly unknown[];
  /** A sentence for each entry that is left out. */
  readonly problems: readonly string[];
}

/** A string is the reason why nothing can be read, and so nothing may be written. */
export function readContents(bytes: Uint8Array): Contents | string {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return 'It is not in UTF-8.';
  }
  if (text.trim() === '') text = EMPTY_FILE;
  const errors: ParseError[] = [];
  const { version, patterns: entries } = fieldsOf(parse(text, errors, { allowTrailingComma: true }));
  const [error] = errors;
  if (error) {
    const cause = wordsOf(printParseErrorCode(error.error)).join(' ');
    return `It is not valid JSON: ${cause} in line ${new Lines(text).positionAt(error.offset).line + 1}.`;
  }
  if (typeof version === 'number' && version > VERSION)
    return `It has version ${version}, and this Regexwright reads version ${VERSION}. Update the extension.`;
  if (version !== VERSION) return `It needs "version": ${VERSION}.`;
  if (!Array.isArray(entries)) return 'It needs a list named "patterns".';

  const names = entries.map((entry) => fieldsOf(entry).name);
  const patterns: SavedPattern[] = [];
  const problems: string[] = [];
  for (const [index, name] of names.entries()) {
    const isRepeated = typeof name === 'string' && names.indexOf(name) < index;
    const entry = isRepeated ? 'an earlier entry has that name' : readEntry(entries[index]);
    if (typeof entry !== 'string') patterns.push(entry);
    else
      problems.push(`Entry ${index + 1}${typeof name === 'string' ? `, ${quote(name)},` : ''} is left out: ${entry}.`);
  }
  return { text, patterns, names, problems };
}

function readEntry(entry: unknown): SavedPattern | string {
  const { name, pattern, replacement, dialect = 'javascript', flags: letters = '', ...rest } = fieldsOf(entry);
  const { call = 'search', bytes = false, examples: given = {} } = rest;
  if (typeof name !== 'string' || name.trim() === '') return '"name" has to be a text that is not empty';
  if (typeof pattern !== 'string' || pattern === '') return '"pattern" has to be a text that is not empty';
  if (typeof letters !== 'string') return '"flags" has to be a text, such as "gi"';
  if (replacement !== undefined && typeof replacement !== 'string') return '"replacement" has to be a text';
  if (typeof bytes !== 'boolean') return '"bytes" has to be true or false';
  if (!['search', 'match', 'fullmatch', 'finditer'].some((each) => each === call))
    return '"call" has to be "search", "match", "fullmatch" or "finditer"';
  const flags = readRegexFlags({ dialect, letters, call, isBytes: bytes, findsAll: call === 'finditer' });
  if (flags === undefined)
    return `"dialect" has to be ${listOf(
      DIALECT_IDS.map((id) => `"${id}"`),
      'or',
    )}`;
  const isObject = given === fieldsOf(given) && !Array.isArray(given);
  const examples = isObject && readExamples({ matches: [], rejects: [], ...fieldsOf(given) });
  if (!examples) return '"examples" has to hold lists of texts named "matches" and "rejects"';
  return { name, pattern, flags, examples, ...(replacement !== undefined && { replacement }) };
}

/** The file's text with the pattern added, or in place of its namesake. Comments and unknown fields stay. */
export function withPattern({ text, names }: Contents, saved: SavedPattern): string {
  const { name, pattern, flags, replacement, examples } = saved;
  const key = typeof flags === 'string' ? undefined : flags;
  const call = key?.findsAll ? 'finditer' : key?.call;
  const fields = {
    name,
    dialect: key?.dialect ?? 'javascript',
    pattern,
    flags: key ? key.letters : flags,
    call: call === 'search' ? undefined : call,
    bytes: key?.isBytes ? true : undefined,
    replacement,
  };
  const formattingOptions = layoutOf(text);
  const set = (old: string, path: JSONPath, value: unknown): string =>
    applyEdits(old, modify(old, ['patterns', ...path], value, { formattingOptions }));
  const index = names.indexOf(name);
  // At the end of the list it would come between the last entry and a comment beside that.
  const first = { formattingOptions, isArrayInsertion: true };
  if (index < 0) return applyEdits(text, modify(text, ['patterns', 0], { ...fields, examples }, first));

  const old = fieldsOf(fieldsOf(fieldsOf(parse(text)).patterns)[index]).examples;
  const changes = { ...fields, examples: { ...(Array.isArray(old) ? {} : fieldsOf(old)), ...examples } };
  return Object.entries(changes).reduce((each, [field, value]) => set(each, [index, field], value), text);
}

function layoutOf(text: string): FormattingOptions {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  return { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length };
}

// Reads messages, and what was stored of them, from values that may hold anything.
import { CALLS, DIALECT_IDS, type RegexFlags, shortestForm } from '../regex/flag-key';
import {
  type Examples,
  FILE_FORMATS,
  type Form,
  type FromPage,
  MAX_EXPORT_LENGTH,
  MAX_TEXT_LENGTH,
  NOTATION_IDS,
  type OwnText,
  type RegexOrigin,
  type RegexText,
  type SelectedText,
  type SourceChange,
} from './messages';

type Fields = Partial<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? value : {};
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.length <= MAX_TEXT_LENGTH;
}

function isExport(value: unknown): value is string {
  return typeof value === 'string' && value.length <= MAX_EXPORT_LENGTH;
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isText);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function readExamples(value: unknown): Examples | undefined {
  const { matches, rejects } = fieldsOf(value);
  return isTextList(matches) && isTextList(rejects) ? { matches, rejects } : undefined;
}

export function readRegexFlags(value: unknown): RegexFlags | undefined {
  if (isText(value)) return value;
  const { letters, isBytes, findsAll, ...rest } = fieldsOf(value);
  const [dialect, call] = [DIALECT_IDS.find((id) => id === rest.dialect), CALLS.find((each) => each === rest.call)];
  if (!dialect || !isText(letters)) return undefined;
  return shortestForm({
    dialect,
    letters,
    // Not every dialect has these two.
    ...(isBytes !== undefined && { isBytes: isBytes === true }),
    ...(rest.call !== undefined && { call: call ?? 'search' }),
    findsAll: findsAll === true,
  });
}

function readSelectedText(value: unknown): SelectedText | undefined {
  const { id, uri, label, mark, languageId, text, before, after, twinIndex, twinCount } = fieldsOf(value);
  if (!isText(uri) || !isText(label) || !isText(mark) || !isText(languageId)) return undefined;
  if (!isText(text) || !isText(before) || !isText(after) || !isCount(twinIndex) || !isCount(twinCount))
    return undefined;
  return { ...(isText(id) && { id }), uri, label, mark, languageId, text, before, after, twinIndex, twinCount };
}

function readForm(value: unknown): Form {
  const { notation, hasSlashes } = fieldsOf(value);
  return { notation: NOTATION_IDS.find((id) => id === notation) ?? 'plain', hasSlashes: hasSlashes === true };
}

export function readOrigin(value: unknown): RegexOrigin | undefined {
  const { uri, label, source, index, twinIndex, twinCount, unknownParts, ...rest } = fieldsOf(value);
  const { id, name, replacement } = rest;
  const { validates, source: from } = fieldsOf(rest.usage);
  const [flags, examples] = [readRegexFlags(rest.flags), readExamples(rest.examples)];
  if (
    !isText(uri) ||
    !isText(label) ||
    !isText(source) ||
    flags === undefined ||
    !isTextList(unknownParts) ||
    !examples
  )
    return undefined;
  if (!isCount(index) || !isCount(twinIndex) || !isCount(twinCount)) return undefined;
  const selected = readSelectedText(rest.selected);
  const optional = {
    ...(selected && { selected, form: readForm(rest.form) }),
    ...(isText(id) && { id }),
    ...(isText(name) && { name }),
    ...(isText(replacement) && { replacement }),
    ...(rest.usage !== undefined && {
      usage: { validates: validates === true, source: (['file', 'path'] as const).find((each) => each === from) },
    }),
  };
  return { uri, label, source, flags, index, twinIndex, twinCount, unknownParts, examples, ...optional };
}

export function readRegexText(value: unknown): RegexText | undefined {
  const { pattern, replacement, ...rest } = fieldsOf(value);
  const flags = readRegexFlags(rest.flags);
  return isText(pattern) && flags !== undefined
    ? { pattern, flags, ...(isText(replacement) && { replacement }) }
    : undefined;
}

export function readOwnText(value: unknown): OwnText | undefined {
  const { text, isShelved, givenAt } = fieldsOf(value);
  return isText(text) ? { text, isShelved: isShelved === true, givenAt: isCount(givenAt) ? givenAt : 0 } : undefined;
}

function readChange(value: unknown): SourceChange | undefined {
  const examples = readExamples(fieldsOf(value).examples);
  return readRegexText(value) ?? (examples && { examples });
}

/** The page shows users' text, so the extension takes nothing from it on trust. Undefined for anything malformed. */
export function readPageMessage(message: unknown): FromPage | undefined {
  const { type, text, ...rest } = fieldsOf(message);
  const [origin, draft] = [readOrigin(rest.origin), readRegexText(rest.draft)];
  switch (type) {
    case 'ready':
    case 'takeSelection':
    case 'takeFile':
    case 'pickPattern':
      return { type };
    case 'keep':
      return isExport(text) ? { type, text } : undefined;
    case 'copy':
      return isExport(text) ? { type, text, ...(isText(rest.note) && { note: rest.note }) } : undefined;
    case 'save': {
      const format = FILE_FORMATS.find((each) => each === rest.format);
      return format && isExport(text) && (format !== 'svg' || text.startsWith('<svg '))
        ? { type, format, text }
        : undefined;
    }
    case 'refresh':
    case 'recallText':
    case 'recallCommitted':
      return origin && { type, origin };
    case 'keepText': {
      const own = readOwnText(rest.own);
      return origin && own && { type, origin, own, replaces: isCount(rest.replaces) ? rest.replaces : undefined };
    }
    case 'check':
      return draft && isCount(rest.id) ? { type, id: rest.id, origin, draft } : undefined;
    case 'insert':
      return draft && { type, draft };
    case 'savePattern': {
      const [regex, examples] = [readRegexText(rest.regex), readExamples(fieldsOf(rest.regex).examples)];
      return regex && examples && { type, regex: { ...regex, examples } };
    }
    case 'search': {
      const { query, replace, notes } = rest;
      if (!isText(query) || !isTextList(notes) || (replace !== undefined && !isText(replace))) return undefined;
      return { type, query, replace, notes, isCaseSensitive: rest.isCaseSensitive === true };
    }
    case 'write': {
      const change = readChange(rest.change);
      const optional = { ...(rest.isForced === true && { isForced: true }), ...(isText(text) && { text }) };
      return origin && change && { type, origin, change, ...optional };
    }
    default:
      return undefined;
  }
}

// A baseline on disk. It is sorted, and has no line numbers and no totals, so that two branches rarely change one line.
import fs from 'node:fs';
import { parse, type ParseError } from 'jsonc-parser';
import { isRecord } from '../../rules/engine/config';
import { LEVELS } from '../../rules/rule';
import { Lines } from '../../text/lines';
import { quote } from '../../text/quoting';
import { decodeFile, encodeFile } from '../encodings';
import { replaceFile } from '../replace-file';
import type { Known } from './pairing';

/** By each file's path, which has forward slashes. */
export type Entries = ReadonlyMap<string, readonly Known[]>;

const VERSION = 1;
const MEND = 'Restore it, or delete it and run with --update-baseline.';

/** Throws with the cause. A file that is missing or empty counts only where it is about to be written. */
export function readBaseline(file: string, isUpdating: boolean): Entries {
  const text = fs.existsSync(file) ? decodeFile(fs.readFileSync(file)).text : undefined;
  if (text?.trim()) return entriesIn(text);
  if (isUpdating) return new Map();
  throw new Error(
    `${text === undefined ? 'there is no such baseline' : 'the baseline is empty'}. Write it with --update-baseline.`,
  );
}

function entriesIn(text: string): Entries {
  if (/^<{7} /m.test(text))
    throw new Error('the baseline has a merge conflict. Take either side, and run with --update-baseline.');
  const data = parsed(text);
  if (!isRecord(data) || typeof data.version !== 'number' || data.version < VERSION)
    throw new Error('this is no baseline. Name another file.');
  if (data.version > VERSION)
    throw new Error(`the baseline has version ${data.version}, which needs a later Regexwright.`);
  if (!isRecord(data.findings)) throw new Error(`the baseline has no "findings". ${MEND}`);
  return new Map(
    Object.entries(data.findings).map(([name, list]) => {
      const entries = Array.isArray(list) ? list.map(entryOf) : undefined;
      if (entries?.every((entry) => entry !== undefined)) return [name, entries];
      throw new Error(`the baseline has a broken entry for ${quote(name, 200)}. ${MEND}`);
    }),
  );
}

/** Whoever deletes the last entry by hand leaves a comma. A comment would be lost at the next update. */
function parsed(text: string): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parse(text, errors, { allowTrailingComma: true, disallowComments: true });
  if (!errors[0]) return data;
  const line = new Lines(text).positionAt(errors[0].offset).line + 1;
  throw new Error(`the baseline is not valid JSON at line ${line}. Mend it, or name another file.`);
}

function entryOf(data: unknown): Known | undefined {
  if (!isRecord(data)) return undefined;
  const { rule, regex, code } = data;
  const severity = LEVELS.find((level) => level === data.severity);
  const isTextOrAbsent = (value: unknown): value is string | undefined =>
    value === undefined || typeof value === 'string';
  return severity && typeof rule === 'string' && isTextOrAbsent(regex) && isTextOrAbsent(code)
    ? { identity: { rule, regex, code }, severity }
    : undefined;
}

function textOf(entries: Entries): string {
  // By code units, which is the same on every machine.
  const inOrder = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const findings = [...entries]
    .filter(([, list]) => list.length > 0)
    .sort(([a], [b]) => inOrder(a, b))
    .map(([name, list]) => {
      const stored = list.map(({ identity: { rule, regex, code }, severity }) => ({ rule, severity, regex, code }));
      const keyOf = (each: (typeof stored)[number]): string =>
        [each.rule, each.regex, each.code, each.severity].join('\0');
      return [name, stored.sort((a, b) => inOrder(keyOf(a), keyOf(b)))] as const;
    });
  return `${JSON.stringify({ version: VERSION, findings: Object.fromEntries(findings) }, null, 2)}\n`;
}

/** It keeps the file's encoding and line ends, and leaves a file alone that has these entries already. */
export function writeBaseline(file: string, entries: Entries): void {
  const text = textOf(entries);
  if (!fs.existsSync(file)) {
    fs.writeFileSync(file, text);
    return;
  }
  const bytes = fs.readFileSync(file);
  const old = decodeFile(bytes);
  if (old.text.trim() && textOf(entriesIn(old.text)) === text) return;
  replaceFile(file, bytes, encodeFile(text.replaceAll('\n', new Lines(old.text).lineBreak), old.encoding));
}

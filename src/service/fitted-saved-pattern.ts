// Fits a pattern that the user has saved to the place of the cursor.
import { callName } from '../regex/syntax/flags';
import type { LibraryPattern } from '../library/pattern';
import type { FittedPattern } from '../refactors/refactor';
import { dialectNamed } from '../regex/dialects/registry';
import { parseRegex, tryParse } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { translated } from '../regex/translation/load';
import { dialectOfFile, type SourceFile } from '../site/source-file';
import type { RegexText } from '../tester/messages';
import { applyEdits, type FileSpan, replace } from '../text/span';
import { fittedPatterns } from './fitted-patterns';
import { planInsertion } from './tester/plan-insertion';
import { isEdge } from '../regex/syntax/tree';

/** A string is the reason why it cannot go there. */
export function fittedSavedPattern(
  { pattern, flags }: RegexText,
  file: SourceFile,
  cursor: FileSpan,
): FittedPattern[] | string {
  const parsed = parseRegex(pattern, flags);
  if (parsed.kind !== 'valid')
    return `The pattern is not valid: ${parsed.kind === 'invalid' ? parsed.problem.message : `${parsed.reason}.`}`;
  const [start, end] = [file.textPlaceAt(cursor.start), file.textPlaceAt(cursor.end)];
  const isInPattern = start.kind === 'pattern' && end.kind === 'pattern';
  if (!isInPattern) return asWhole(parsed.regex, file, cursor);
  const dotAll = start.flags.includes('s');
  if (start.before !== '' || end.after !== '') return asPart(withoutAnchors(parsed.regex), file, cursor, dotAll);
  const whole = asWhole(parsed.regex, file, cursor);
  // A schema's pattern has no flags, so they have to be spelled out.
  return typeof whole === 'string' && !parsed.regex.flags.isBytes ? asPart(parsed.regex, file, cursor, dotAll) : whole;
}

function asWhole(saved: Regex, file: SourceFile, cursor: FileSpan): FittedPattern[] | string {
  const dialect = dialectOfFile(file);
  const translation = saved.flags.dialect === dialect ? undefined : translated(saved, dialect);
  if (translation?.kind === 'none') return `It has no ${dialect.name} form. ${translation.differences.join(' ')}`;
  const { source, flags } = translation?.regex ?? saved;
  const plan = planInsertion(file, cursor, { pattern: source, flags: flags.key });
  if ('refused' in plan) return plan.refused;
  const call = flags.call && flags.call !== 'search' ? `Call it with ${callName(flags, flags.call)}.` : undefined;
  const note = sentences([...(translation?.kind === 'near' ? translation.differences : []), call, plan.note]);
  return [{ form: 'whole', preview: source, edits: plan.edits, note }];
}

/** It goes in as a pattern of the library does, and those are written for JavaScript. */
function asPart(saved: Regex, file: SourceFile, cursor: FileSpan, dotAll: boolean): FittedPattern[] | string {
  if (saved.nodes.some(({ type }) => type === 'Backreference'))
    return 'It has a backreference, so it can be inserted only as a regex of its own.';
  const [javascript, fixed] = [dialectNamed('javascript'), { ignoreCase: false, dotAll }];
  // The flag u would change the regex around it too.
  const plain = translated(saved, javascript, { ...fixed, isUnicode: false });
  const translation = plain.kind === 'exact' ? plain : translated(saved, javascript, fixed);
  if (translation.kind === 'none') return `It cannot be part of a regex. ${translation.differences.join(' ')}`;
  const { source, flags, pattern } = translation.regex;
  const listed: LibraryPattern = {
    ...{ name: '', title: '', description: '', limits: '', keywords: [], accepts: [], rejects: [] },
    body: pattern.alternatives.length > 1 ? `(?:${source})` : source,
    flags: flags.text.replace('g', ''),
    isSearch: true,
  };
  const choices = fittedPatterns(listed, file, cursor);
  const differences = translation.kind === 'near' ? translation.differences : [];
  return typeof choices === 'string'
    ? choices
    : choices.map((choice) => ({ ...choice, note: sentences([...differences, choice.note]) }));
}

/** What ties a regex to the ends of a text would keep it from matching inside another. */
function withoutAnchors(regex: Regex): Regex {
  const { source, flags, pattern } = regex;
  const anchors = pattern.alternatives.flatMap(({ elements }) => {
    const [first, last] = [elements[0], elements.at(-1)];
    return [...(first && isEdge(first, 'start') ? [first] : []), ...(last && isEdge(last, 'end') ? [last] : [])];
  });
  const body = applyEdits(
    source,
    anchors.map((anchor) => replace(anchor, '')),
  );
  const key = { ...flags.key, letters: flags.text.replace('y', ''), ...(flags.call && { call: 'search' as const }) };
  return tryParse(body, key) ?? regex;
}

function sentences(all: readonly (string | undefined)[]): string | undefined {
  return all.filter(Boolean).join(' ') || undefined;
}

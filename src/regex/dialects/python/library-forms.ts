// The library's patterns, which are written for JavaScript, in Python's dialect.
import { CharSet } from '../../chars/char-set';
import type * as AST from '../../syntax/ast';
import { fragmentFor } from '../javascript/fragment';
import { dialectNamed } from '../registry';
import { pythonKey } from './flags';
import { readFlags, tryParse } from '../../parse';
import type { Regex } from '../../regex';
import type { Mode } from '../../syntax/flags';
import { type Fixed, translate, type Translation } from '../../translation/translate';
import { applyEdits, type Edit, insert, replace } from '../../../text/span';

export const NEEDS_TEXT = 'This pattern has characters outside ASCII, which a bytes pattern cannot hold.';
const LISTED = "Python's re has no Unicode properties, so it knows only the characters of the common scripts.";
const UNCHECKED = "Python's lookbehind has one fixed length, so in a CSV row a match may run on into the next field.";

/** The flags i and u make the long s and the Kelvin sign equal to letters, which no pattern of the library means. */
const tolerated = CharSet.ofText('\u017F\u212A');
/** The control characters and the byte order mark that only one of the dialects counts as whitespace. */
const RARE_SPACES = CharSet.ofText('\x1C\x1D\x1E\x1F\x85\uFEFF');

interface PatternForm {
  readonly source: string;
  readonly flags: string;
}

export interface PythonForm {
  readonly source: string;
  /** The flags that it needs, of `ais`. */
  readonly letters: string;
  /** How it differs from what the library has tested. */
  readonly note?: string;
}

/** With the flags that suit it best. A string is the reason why Python has no such form. */
export function pythonForm(form: PatternForm): PythonForm | string {
  const regex = onCodePoints(form);
  return regex ? formOf(translationOf(regex), regex) : 'The pattern is not valid.';
}

/** For a place whose flags are given. A fragment's groups do not capture, so that the others keep their numbers. */
export function pythonFormUnder(mode: Mode, form: PatternForm, isFragment: boolean): PythonForm | string {
  const whole = onCodePoints(form);
  const regex = whole && isFragment ? onCodePoints({ ...form, source: fragmentFor(whole, whole.flags).source }) : whole;
  if (!regex) return 'The pattern is not valid.';
  // Where case is ignored, that holds for the new part too.
  const meant = mode.ignoreCase && !regex.flags.ignoreCase ? tryParse(regex.source, `i${regex.flags.text}`) : regex;
  const { dotAll, ascii } = mode;
  // Both cases of a letter can be listed, but not those of a backreference.
  const needsGroup =
    regex.flags.ignoreCase && !mode.ignoreCase && regex.nodes.some(({ type }) => type === 'Backreference');
  const ignoreCase = mode.ignoreCase || needsGroup;
  const translation = translationOf(meant ?? regex, { ignoreCase, dotAll, isUnicode: !ascii });
  const found = formOf(translation, regex);
  if (typeof found === 'string' || translation.kind === 'none') return found;
  const edits = translation.regex.nodes.flatMap((node) => keptUnder(mode, node));
  const source = applyEdits(found.source, edits);
  return { ...found, source: needsGroup ? `(?i:${source})` : source, letters: '' };
}

export function fitsBytes(source: string): boolean {
  return !/\P{ASCII}/u.test(source) && tryParse(source, pythonKey({ isBytes: true })) !== undefined;
}

/** A value's length is in characters. JavaScript counts halves of an emoji only for want of the u flag. */
function onCodePoints({ source, flags }: PatternForm): Regex | undefined {
  return (readFlags(flags).unicode ? undefined : tryParse(source, `${flags}u`)) ?? tryParse(source, flags);
}

/** A difference in rare spaces alone is not worth a note. */
function translationOf(regex: Regex, options?: Fixed): Translation {
  const python = dialectNamed('python');
  const strict = translate(regex, python, { ...options, tolerated });
  if (strict.kind !== 'near') return strict;
  const lenient = translate(regex, python, { ...options, tolerated: tolerated.union(RARE_SPACES) });
  const isSame = ({ source, flags }: Regex): boolean =>
    source === strict.regex.source && flags.text === strict.regex.flags.text;
  return lenient.kind !== 'none' && isSame(lenient.regex) ? lenient : strict;
}

function formOf(translation: Translation, original: Regex): PythonForm | string {
  if (translation.kind === 'none') return translation.differences[0] ?? '';
  const { source, flags } = translation.regex;
  const differences = translation.kind === 'near' ? translation.differences : [];
  // The user has not seen the library's own pattern, so a difference that quotes its parts would say little.
  const hasProperty = original.nodes.some((node) => node.type === 'CharacterSet' && node.kind === 'property');
  const notes = [
    differences.length > 0 && hasProperty ? LISTED : differences[0],
    differences.some((difference) => difference.includes('lookbehind')) && UNCHECKED,
  ];
  return { source, letters: flags.key.letters, note: notes.filter(Boolean).join(' ') || undefined };
}

function keptUnder({ verbose, multiline }: Mode, node: AST.Node): Edit[] {
  if (multiline && node.type === 'Assertion' && node.raw === '^') return [replace(node, '\\A')];
  const isLayout = verbose && node.type === 'Character' && /^[ #]$/.test(node.raw);
  return isLayout && /^(?:Alternative|Quantifier)$/.test(node.parent.type) ? [insert(node.start, '\\')] : [];
}

// The library's patterns, which are written for JavaScript, in Python's dialect.
import type * as AST from '../../syntax/ast';
import { fragmentFor } from '../javascript/fragment';
import { dialectNamed } from '../registry';
import { pythonKey } from './flags';
import { tryParse } from '../../parse';
import type { Regex } from '../../regex';
import type { Mode } from '../../syntax/flags';
import { lenientTranslation, onCodePoints, type PatternForm } from '../../translation/library-form';
import type { Translation } from '../../translation/translate';
import { applyEdits, type Edit, insert, replace } from '../../../text/span';

export const NEEDS_TEXT = 'This pattern has characters outside ASCII, which a bytes pattern cannot hold.';
const LISTED = "Python's re has no Unicode properties, so it knows only the characters of the common scripts.";
const UNCHECKED = "Python's lookbehind has one fixed length, so in a CSV row a match may run on into the next field.";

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
  return regex ? formOf(lenientTranslation(regex, dialectNamed('python')), regex) : 'The pattern is not valid.';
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
  const translation = lenientTranslation(meant ?? regex, dialectNamed('python'), {
    ignoreCase,
    dotAll,
    isUnicode: !ascii,
  });
  const found = formOf(translation, regex);
  if (typeof found === 'string' || translation.kind === 'none') return found;
  const edits = translation.regex.nodes.flatMap((node) => keptUnder(mode, node));
  const source = applyEdits(found.source, edits);
  return { ...found, source: needsGroup ? `(?i:${source})` : source, letters: '' };
}

export function fitsBytes(source: string): boolean {
  return !/\P{ASCII}/u.test(source) && tryParse(source, pythonKey({ isBytes: true })) !== undefined;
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

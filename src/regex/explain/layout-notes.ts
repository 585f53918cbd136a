// What there is to say of Python's patterns alone: their layout, their Unicode escapes and their calls.
import type { AST } from '@eslint-community/regexpp';
import { listOf } from '../../text/quoting';
import { covers } from '../../text/span';
import type { Regex } from '../regex';
import type { PythonCall } from '../dialects/python/flags';
import { layoutOf } from '../inspections/layout';
import { type Mode, modeAt } from '../syntax/flags';
import { PYTHON_FLAG_NOTES } from '../dialects/javascript/flags';
import { allowsLastNewline } from './surroundings';
import type { TokenNote } from './token';

export const CALL_NOTES: Readonly<Record<PythonCall, string>> = {
  search: 'finds it anywhere',
  match: 'anchors it at the start only',
  fullmatch: 'anchors it at both ends',
};

/** For the places that have no node: inline flags, comments, and the space of verbose mode. */
export function noteBetweenNodes(regex: Regex, offset: number): TokenNote | undefined {
  const flags = regex.pattern.inlineFlags?.find((each) => covers(each, offset));
  if (flags) {
    const effects = PYTHON_FLAG_NOTES.filter(({ letter }) => flags.letters.includes(letter)).map(
      ({ label, brief }) => `${label} (${brief})`,
    );
    return { span: flags, text: `Sets ${listOf(effects, 'and') || 're.U, the default,'} for the whole pattern.` };
  }
  const span = layoutOf(regex).find((each) => covers(each, offset));
  if (!span) return undefined;
  const isComment = /[#(]/.test(regex.source.charAt(span.start));
  return {
    span,
    text: isComment
      ? 'A comment. It matches nothing.'
      : 'Verbose mode ignores this white space. To match a space, write [ ] or \\s.',
  };
}

/** What follows the name of `.`, `\d`, `\s` or `\w`. */
export function pythonSetDetail(node: AST.CharacterSet, { ascii, dotAll }: Mode): string {
  const but = 'negate' in node && node.negate ? 'anything but ' : '';
  switch (node.kind) {
    case 'digit':
      return ascii ? `: ${but}0–9` : `: ${but}0–9 or a digit of any script, such as "٣". With re.A, 0–9 alone count`;
    case 'space':
      return `: ${but}a space, ${ascii ? '\\t, \\n, \\r, \\f or \\v' : 'tab, line break or other Unicode space'}`;
    case 'word':
      return `: ${but}${pythonWordCharacters(ascii)}${ascii ? '' : '. With re.A, ASCII alone counts'}`;
    default:
      return dotAll ? ' (re.S)' : ' (\\n)';
  }
}

export function pythonWordCharacters(isAscii: boolean | undefined): string {
  return isAscii ? 'a–z, A–Z, 0–9 or "_"' : 'a letter or digit of any script, or "_"';
}

/** What a summary's words would hide from a reader who thinks of ASCII, and of `$` as the very end. */
export function pythonCaveats({ nodes, flags }: Regex): string[] {
  const hasUnicode = (kind: string): boolean =>
    nodes.some((node) => node.type === 'CharacterSet' && node.kind === kind && !modeAt(node, flags).ascii);
  const kinds = [...(hasUnicode('digit') ? ['digits'] : []), ...(hasUnicode('word') ? ['word characters'] : [])];
  const endsLoosely = flags.python?.call !== 'fullmatch' && nodes.some((node) => allowsLastNewline(node, flags));
  return [
    ...(flags.isBytes ? ['in bytes'] : []),
    ...(kinds.length > 0 ? [`${listOf(kinds, 'and')} of any script`] : []),
    ...(endsLoosely ? ['$ allows a last line feed'] : []),
  ];
}

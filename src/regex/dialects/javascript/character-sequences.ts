// What reads as one character can be several code points: 👍🏽, 🇫🇷, 1️⃣, or a letter and its accent. Even under the u
// flag a class takes them one by one, and a quantifier repeats the last. `[👍🏽😀]` has to be `(?:👍🏽|[😀])`.
import { escapeSequence } from '../../../text/quoting';
import { type Edit, insert, replace } from '../../../text/span';
import { accepts } from '../../matcher/match';
import { tryParse } from '../../parse';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';

type Sequence = readonly AST.Character[];

const PICTOGRAPH = String.raw`(?:\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{Extended_Pictographic}[\ufe0e\ufe0f]?)`;
const TAGS = String.raw`[\u{e0020}-\u{e007f}]*`;
const KEYCAP = String.raw`[\d#*]\ufe0f?\u20e3`;
/** A longer row of marks is a list of marks, and so are the vowel signs that belong to one script. */
const ACCENTED_LETTER = String.raw`\p{L}(?:(?=\p{M})\p{Script=Inherited}){1,2}(?!\p{M})`;
const INDICATORS = String.raw`\p{Regional_Indicator}+`;
const SEQUENCE = String.raw`${PICTOGRAPH}${TAGS}(?:\u200d${PICTOGRAPH})*|${KEYCAP}|${ACCENTED_LETTER}|${INDICATORS}`;
const EMOJI_STYLE = 0xfe0f;

/** Edits to a regex with the u flag that keep its sequences whole. Undefined where a range runs between two. */
export function sequenceEdits(regex: Regex): Edit[] | undefined {
  const edits: Edit[] = [];
  for (const node of regex.nodes) {
    if (node.type === 'Alternative') edits.push(...groupedBeforeQuantifiers(node));
    if (node.type !== 'CharacterClass') continue;
    if (hasRangeOfSequences(node)) return undefined;
    const sequences = sequencesIn(node.elements);
    if (sequences.length > 0) edits.push(replace(node, asGroup(node, sequences, regex.flags.text)));
  }
  return edits;
}

/** One that starts or ends with an escape is left out: its author has spelled out the parts on purpose. */
export function sequencesIn(nodes: readonly AST.Node[]): Sequence[] {
  const textOf = (node: AST.Node): string => (node.type === 'Character' ? String.fromCodePoint(node.value) : ' ');
  const text = nodes.map(textOf).join('');
  if (!/[^ -~]/.test(text)) return [];
  const nodeOfUnit = nodes.flatMap((node) => Array<AST.Node>(textOf(node).length).fill(node));
  return [...text.matchAll(new RegExp(SEQUENCE, 'gu'))]
    .flatMap(({ 0: found, index }) => {
      const parts = [...new Set(nodeOfUnit.slice(index, index + found.length))] as AST.Character[];
      if (!/^\p{Regional_Indicator}/u.test(found)) return [parts];
      // Indicators that do not pair up into countries are an alphabet.
      const areFlags = new RegExp(String.raw`^\p{RGI_Emoji_Flag_Sequence}+$`, 'v').test(found);
      return areFlags ? parts.flatMap((_, at) => (at % 2 === 0 ? [parts.slice(at, at + 2)] : [])) : [];
    })
    .filter((parts) => parts.length > 1 && ![parts[0], parts.at(-1)].some((end) => /^\\\w/.test(end?.raw ?? '')));
}

/** `[0️⃣-9️⃣]` */
function hasRangeOfSequences({ elements }: AST.CharacterClass): boolean {
  const members: readonly AST.CharacterClassElement[] = elements;
  const ranges = members.filter((member) => member.type === 'CharacterClassRange');
  const sequences = sequencesIn(
    members.flatMap((member): AST.Node[] =>
      member.type === 'CharacterClassRange' ? [member.min, member, member.max] : [member],
    ),
  );
  return ranges.some(({ min, max }) => [min, max].every((end) => sequences.some((parts) => parts.includes(end))));
}

function groupedBeforeQuantifiers({ elements }: AST.Alternative): Edit[] {
  return elements.flatMap((element, index) => {
    if (element.type !== 'Quantifier' || element.element.type !== 'Character') return [];
    const last = element.element;
    // In `❤️?` it is the selector that is meant to be optional.
    if (last.value < 0x80 || (last.value === EMOJI_STYLE && element.max === 1)) return [];
    const start = elements.findLastIndex((each, at) => at < index && each.type !== 'Character') + 1;
    const sequence = sequencesIn([...elements.slice(start, index), last]).at(-1);
    return sequence?.[0] && sequence.includes(last) ? [insert(sequence[0].start, '(?:'), insert(last.end, ')')] : [];
  });
}

function asGroup(node: AST.CharacterClass, found: readonly Sequence[], flags: string): string {
  const sequences = [...new Map(found.map((parts) => [spelled(parts), parts])).values()].sort(
    (a, b) => b.length - a.length,
  );
  const taken = new Set<AST.Node>(found.flat());
  const members: readonly AST.CharacterClassElement[] = node.elements;
  // Texts have ❤ both with and without its selector, and the class matched both.
  const unstyled = sequences.flatMap((parts) =>
    parts.length === 2 && parts[1]?.value === EMOJI_STYLE ? parts.slice(0, 1) : [],
  );
  const rest = [...members.filter((member) => !taken.has(member)), ...unstyled]
    .map(({ raw }) => raw.replace(/^[-^]/, '\\$&'))
    .join('');
  if (node.negate) {
    // A search also starts in the middle of a sequence, so each later part is excluded as well.
    const places = sequences.flatMap((parts) =>
      parts.map((_, at) => (at === 0 ? '' : `(?<=${spelled(parts.slice(0, at))})`) + spelled(parts.slice(at))),
    );
    return `(?:(?!${places.join('|')})[^${rest}])`;
  }
  const choices = sequences.map(spelled).join('|');
  if (rest === '') return `(?:${choices})`;
  // Two ways to match one sequence would make a loop around the group exponential.
  const run = tryParse(`^[${rest}]+$`, flags);
  const isAmbiguous = sequences.some(
    (parts) => run && accepts(run, String.fromCodePoint(...parts.map(({ value }) => value))),
  );
  return `(?:${choices}|${isAmbiguous ? `(?!${choices})` : ''}[${rest}])`;
}

/** Outside a class. A mark or a joiner at the start is written as an escape, or it would cling to the syntax. */
function spelled(parts: Sequence): string {
  return parts
    .map(({ raw }) => (raw === '*' ? '\\*' : raw))
    .join('')
    .replace(/^[\p{M}\p{Cf}]+/u, escapeSequence);
}

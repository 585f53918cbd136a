// Ways to let a character, an escape or a class take more characters.
import { listOf } from '../../../text/quoting';
import { type Edit, insert, replace } from '../../../text/span';
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../../chars/char-set';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import { type Flags, modeAt, withFlag } from '../../syntax/flags';
import { isDigitsOnly, isForeignLetter, isSpace, kindOf } from '../kinds';
import { characterOf, classOf, codeOf, memberSource, membersAdded, readableSource } from '../spelling';
import { quoted, shown, type Step, step } from '../step';

interface Member {
  readonly source: string;
  readonly name: string;
}

const ACCENTED: Member = { source: 'À-ÖØ-öø-ſ', name: 'accented letters' };

/** The most natural first. Each cost is what it adds to that of the first. */
export function widerClasses(node: AST.QuantifiableElement, characters: readonly string[], regex: Regex): Step[] {
  const { flags } = regex;
  const set = charactersOf(node, flags) ?? CharSet.empty;
  const marks = characters.map((each) => ({ source: memberSource(each, flags), name: quoted(each) }));
  const title = (members: readonly Member[]): string => {
    const names = listOf([...new Set(members.map(({ name }) => name))], 'and');
    const own = characterOf(node);
    return own === undefined ? `Allow ${names} in ${shown(node.raw)}` : `Allow ${names} for ${quoted(own)}`;
  };
  if (node.type === 'CharacterSet' && node.kind === 'any')
    return [step('Let . take line breaks too', 0, replace(node, '[\\s\\S]'))];
  if ('negate' in node && node.negate)
    return lessNegated(node, set, characters, flags).map((edit) => step(title(marks), 0, edit));
  const kinds = characters.map((each, at) => kindFor(each, node, set, regex) ?? marks[at] ?? ACCENTED);
  const byKind = step(title(kinds), 0, ...added(node, kinds, flags));
  const byMark = step(title(marks), 3, ...added(node, marks, flags));
  if (!characters.some(isForeignLetter) || node.type === 'Character' || flags.isBytes) return [byKind, byMark];
  const others = kinds.filter((_, at) => !isForeignLetter(characters[at] ?? ''));
  const anyScript = withAnyScript(node, set, characters, others, flags);
  const anyTitle = title([{ source: '', name: 'letters of any script' }, ...others]);
  return [...(anyScript ? [{ ...anyScript, title: anyTitle, cost: 0 }] : []), { ...byKind, cost: 1 }, byMark];
}

/** Undefined where the character alone is the natural step, as in a class that picks some of its kind. */
function kindFor(character: string, node: AST.Node, set: CharSet, { source, flags }: Regex): Member | undefined {
  if (isSpace(character) && character !== ' ') return { source: '\\s', name: 'any white space' };
  const kind = kindOf(character);
  if (node.type === 'Character')
    return kind?.set === DIGITS && set.overlaps(DIGITS) ? { source: '\\d', name: 'any digit' } : undefined;
  if (/[À-ÖØ-öø-ſ]/.test(character) && !flags.isBytes) return ACCENTED;
  if (!kind || kind.set.overlaps(set)) return undefined;
  if (kind.set === DIGITS) return source.includes('0-9') || !source.includes('\\d') ? { ...kind, source: '0-9' } : kind;
  const isHex = /[a-f]/i.test(character) && /a-f/i.test(node.raw);
  if (isHex) return { ...kind, source: kind.set === UPPER_CASE ? 'A-F' : 'a-f' };
  if (modeAt(node, flags).ignoreCase) return { source: 'a-z', name: 'letters' };
  return set.size > 5 || isDigitsOnly(set) ? kind : undefined;
}

function added(node: AST.QuantifiableElement, members: readonly Member[], flags: Flags): Edit[] {
  const sources = [...new Set(members.map(({ source }) => source))];
  const own = characterOf(node);
  if (node.type === 'CharacterClass') {
    const others = node.elements.filter((each) => !isSpace(characterOf(each))).map(({ raw }) => raw);
    if (sources.includes('\\s') && others.length === 0) return [replace(node, classOf(sources, flags))];
    return [longerRange(node, sources) ?? besideOtherCase(node, sources) ?? membersAdded(node, sources, flags)];
  }
  const isCovered = (isSpace(own) && sources.includes('\\s')) || (/\d/.test(own ?? '') && sources.includes('\\d'));
  const kept = isCovered ? [] : [own === undefined ? node.raw : memberSource(own, flags)];
  return [replace(node, classOf([...kept, ...sources], flags))];
}

/** `[1-9]` with `0` is `[0-9]`. */
function longerRange({ elements }: AST.CharacterClass, [source = '', another]: readonly string[]): Edit | undefined {
  if (another !== undefined || !/^[a-z\d]$/i.test(source)) return undefined;
  for (const range of elements.filter((each) => each.type === 'CharacterClassRange')) {
    if (codeOf(source) === range.min.value - 1) return replace(range.min, source);
    if (codeOf(source) === range.max.value + 1) return replace(range.max, source);
  }
  return undefined;
}

function besideOtherCase(
  { elements }: AST.CharacterClass,
  [source = '', another]: readonly string[],
): Edit | undefined {
  const range = elements.find(({ raw }) => raw.length === 3 && raw.toLowerCase() === source.toLowerCase());
  return another === undefined ? range && insert(range.end, source) : undefined;
}

function lessNegated(node: AST.QuantifiableElement, set: CharSet, characters: readonly string[], flags: Flags): Edit[] {
  const elements = node.type === 'CharacterClass' ? node.elements : [];
  const listed = elements.filter((each) => characters.includes(characterOf(each) ?? ''));
  const kept = elements.filter((each) => !listed.includes(each)).map(({ raw }) => raw);
  if (listed.length === characters.length)
    return [replace(node, kept.length > 0 ? `[^${kept.join('')}]` : characters.includes('\n') ? '[\\s\\S]' : '.')];
  if (node.raw === '\\S' && !characters.includes('\n')) return [replace(node, '.')];
  const withoutSpace = kept.map((raw) => (raw === '\\s' ? '\\r\\n' : raw));
  if (kept.includes('\\s') && characters.includes(' ')) return [replace(node, `[^${withoutSpace.join('')}]`)];
  const source = readableSource(set.union(CharSet.ofText(characters.join(''))), node, flags);
  return source === undefined ? [] : [replace(node, source)];
}

/** By a Unicode property, or by `\w` in a dialect where that knows every script. */
function withAnyScript(
  node: AST.QuantifiableElement,
  set: CharSet,
  characters: readonly string[],
  others: readonly Member[],
  flags: Flags,
): Pick<Step, 'edits' | 'letters'> | undefined {
  const members = node.type === 'CharacterClass' ? node.elements.map(({ raw }) => raw) : [node.raw];
  const rest = [...members.filter((raw) => !/^(?:a-z|A-Z)$/.test(raw)), ...others.map(({ source }) => source)];
  if (flags.dialect.semantics.hasUnicodeEscapes) {
    if (modeAt(node, flags).ascii) return undefined;
    const marks = rest.filter((raw) => !/^(?:0-9|\\d|_)$/.test(raw));
    const letters = `[^\\W${set.overlaps(DIGITS) ? '' : '\\d'}${rest.includes('_') ? '' : '_'}]`.replace(
      '[^\\W]',
      '\\w',
    );
    if (marks.length === 0) return { edits: [replace(node, letters)] };
    const either = `(?:${letters}|${classOf(marks, flags)})`;
    return { edits: [replace(node, letters === '\\w' ? classOf([letters, ...marks], flags) : either)] };
  }
  const foreign = characters.filter(isForeignLetter).join('');
  const isLower = !set.overlaps(UPPER_CASE) && /^\p{Ll}+$/u.test(foreign);
  const isUpper = !set.overlaps(LOWER_CASE) && /^\p{Lu}+$/u.test(foreign);
  const properties = [`\\p{${isLower ? 'Ll' : isUpper ? 'Lu' : 'L'}}`, ...(/\p{M}/u.test(foreign) ? ['\\p{M}'] : [])];
  return {
    edits: [replace(node, classOf([...properties, ...rest], flags))],
    ...(!flags.unicode && { letters: withFlag(flags.text, flags.dialect.printer().letters.unicode) }),
  };
}

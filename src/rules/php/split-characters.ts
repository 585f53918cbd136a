// What `missing-unicode-flag` says of a regex that reads UTF-8 as bytes.
import { utf8Bytes } from '../../regex/chars/utf8';
import { matchingExamples } from '../../regex/examples/sample-text';
import { accepts } from '../../regex/matcher/match';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { isHighByte, modeAt, withFlag } from '../../regex/syntax/flags';
import { type Hole, holeIn } from '../../regex/syntax/holes';
import { ancestorsOf } from '../../regex/syntax/tree';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { fix, forUsesInView, type Report, type RuleContext } from '../rule';

interface Fault {
  readonly node: AST.Node;
  /** It follows "Without the u modifier,". */
  readonly message: string;
}

export function reportOnBytes(site: Valid<RegexSite>, { requireUnicodeFlag }: RuleContext): Report[] {
  const { regex, pattern } = site;
  if (site.flags === undefined) return [];
  const found = faultInBytes(regex, pattern.holes);
  if (!found && !(requireUnicodeFlag === 'always' && withUnicode(regex))) return [];
  return [
    {
      span: found ? pattern.toFileSpan(found.node) : site.span,
      message: `Without the u modifier, ${found?.message ?? 'this regex reads "ä" as two bytes.'}`,
      changesBehaviour: true,
      fixes: () => [forUsesInView('runs', fix('Add the u modifier', site.edit([], withFlag(regex.flags.text, 'u'))))],
    },
  ];
}

export function faultInBytes(regex: Regex, holes: readonly Hole[]): Fault | undefined {
  const mended = /[^\0-\x7f]|\\p/i.test(regex.source) ? withUnicode(regex) : undefined;
  const [found] = mended?.nodes.flatMap((node) => (holeIn(holes, node) ? [] : (faultAt(node, mended) ?? []))) ?? [];
  if (!mended || !found || holes.length > 0) return found;
  const missed = matchingExamples(mended, 20).find((text) => accepts(regex, text) === false);
  return missed === undefined ? found : { ...found, message: `${found.message} So ${quote(missed)} does not match.` };
}

/** Undefined where the pattern names a byte by its code, and so means bytes, or turns on UTF-8 itself. */
function withUnicode(regex: Regex): Regex | undefined {
  const { flags, nodes, source } = regex;
  const namesByte = (node: AST.Node): boolean =>
    node.type === 'Character' && isHighByte(node, flags) && /^\\[\dxo]/.test(node.raw);
  if (!flags.readsUtf8 || nodes.some(namesByte) || source.includes('(*UTF')) return undefined;
  return edited(regex, [], withFlag(flags.text, 'u'));
}

/** `node` is of the regex as it reads with the modifier. */
function faultAt(node: AST.Node, { flags }: Regex): Fault | undefined {
  if (node.type === 'CharacterSet' && node.kind === 'property' && /^\\p/i.test(node.raw)) {
    const members = charactersOf(node, flags);
    const isAscii =
      members && [members, members.complement(0x10ffff)].some(({ ranges }) => (ranges.at(-1)?.[1] ?? 0) < 0x80);
    return isAscii
      ? undefined
      : { node, message: `${excerpt(node.raw)} tests each byte of a character outside ASCII on its own.` };
  }
  if (node.type !== 'Character' || !/[^\0-\x7f]/.test(node.raw)) return undefined;
  const character = String.fromCodePoint(node.value);
  const bytes = `${utf8Bytes(character).length} bytes of ${quote(character)}`;
  const around = ancestorsOf(node).find(({ type }) => type === 'CharacterClass');
  if (around)
    return { node, message: `this class holds the ${bytes} one by one, and other characters have some of them too.` };
  if (node.parent.type === 'Quantifier')
    return { node, message: `the quantifier applies only to the last of the ${bytes}.` };
  const other = [character.toUpperCase(), character.toLowerCase()].find(
    (each) => each !== character && each.length === character.length,
  );
  if (!other || !modeAt(node, flags).ignoreCase) return undefined;
  return { node, message: `case is ignored for a–z alone, so ${quote(character)} does not match ${quote(other)}.` };
}

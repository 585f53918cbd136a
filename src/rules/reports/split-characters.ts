// What `missing-unicode-flag` says of a regex that reads UTF-8 as bytes, in any language whose flag for characters is `u`.
import { utf8Bytes } from '../../regex/chars/utf8';
import { matchingExamples } from '../../regex/examples/sample-text';
import { accepts } from '../../regex/matcher/match';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import type * as AST from '../../regex/syntax/ast';
import { charactersOf } from '../../regex/syntax/class-contents';
import { isHighByte, modeAt, withFlag } from '../../regex/syntax/flags';
import { holeIn } from '../../regex/syntax/holes';
import { ancestorsOf } from '../../regex/syntax/tree';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { fix, forUsesInView, type Level, type Report, type RuleContext } from '../rule';

interface Reason {
  readonly node: AST.Node;
  readonly message: string;
  readonly level?: Level;
}

export function reportOnBytes(
  site: Valid<RegexSite>,
  { requireUnicodeFlag }: Pick<RuleContext, 'requireUnicodeFlag'>,
): Report[] {
  const { regex } = site;
  const letters = withFlag(regex.flags.text, 'u');
  const mended = regex.flags.readsUtf8 && site.flags !== undefined ? edited(regex, [], letters) : undefined;
  // A byte by its code says that bytes are meant, and so does an option in the pattern that the matcher lacks.
  const namesByte = (node: AST.Node): boolean =>
    node.type === 'Character' && isHighByte(node, regex.flags) && /^\\\w/.test(node.raw);
  if (!mended || regex.nodes.some(namesByte) || /^\(\*[A-Z]/.test(regex.source)) return [];
  const reasons = mended.nodes.flatMap((node) =>
    holeIn(site.pattern.holes, node) ? [] : (reasonAt(node, mended) ?? []),
  );
  const found = reasons.find(({ level }) => !level) ?? reasons[0];
  const isAlways = requireUnicodeFlag === 'always';
  if (!found && !isAlways) return [];
  const missed =
    found && site.isComplete ? matchingExamples(mended, 20).find((text) => accepts(regex, text) === false) : undefined;
  const evidence = missed === undefined ? '' : ` So ${quote(missed)} does not match.`;
  return [
    {
      span: found ? site.pattern.toFileSpan(found.node) : site.span,
      message: `Without the u flag, ${found?.message ?? 'this regex reads "ä" as two bytes.'}${evidence}`,
      level: isAlways ? undefined : found?.level,
      changesBehaviour: true,
      fixes: () => [forUsesInView('runs', fix('Add the u flag', site.edit([], letters)))],
    },
  ];
}

/** `node` is of the regex as it reads with the flag. */
function reasonAt(node: AST.Node, { flags }: Regex): Reason | undefined {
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

// Another dialect's references to groups, in a replacement.
import type { Reference, TemplateSyntax } from '../../regex/dialect';
import { matchesIn } from '../../regex/examples/matches';
import { matchingExamples } from '../../regex/examples/sample-text';
import { holeIn } from '../../regex/syntax/holes';
import type { EmbeddedText } from '../../site/embedded-text';
import { type GroupKey, numberOf } from '../../site/group-reads';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { applyEdits, replace, type Span } from '../../text/span';
import { fix, type Report } from '../rule';

interface Candidate extends Span {
  /** A name, or a number with 0 for the whole match. */
  readonly ref: GroupKey;
  readonly written: string;
  /** How this dialect writes it. */
  readonly own: string;
}

export function foreignReferenceReport(
  text: EmbeddedText,
  { regex, isComplete }: Valid<RegexSite>,
): Report | undefined {
  const { name, template } = regex.flags.dialect;
  const candidates = candidatesIn(text, template);
  // Alone, an escape that has a meaning here is there on purpose.
  if (candidates.length === 0 || template.foreignReadings?.[text.text] !== undefined) return undefined;
  const references = template.referencesIn(text.text, regex);
  const isMixed = template.anyReference.test(
    applyEdits(
      text.text,
      candidates.map((each) => replace(each, ' ')),
    ),
  );
  // Whoever writes one reference rightly knows how. The rest is text, unless it stands for a group that would else be lost.
  const isText = (group: number, { start }: Span): boolean =>
    isMixed &&
    (group === 0 ||
      references.some((each) => each.group === group || each.group === 0) ||
      // A pattern that is being written has groups of its own.
      (text.text.slice(0, start).match(/(?<!\\)\((?!\?[^<])[^]*?\)/g) ?? []).length >= group);
  const foreign = candidates.flatMap((each) => {
    const group = each.ref === 0 ? 0 : numberOf(each.ref, regex);
    return group === undefined || holeIn(text.holes, each) || isText(group, each) ? [] : { ...each, group };
  });
  const [first] = foreign;
  if (!first) return undefined;
  const isPlain = !template.anyEscape.test(text.text);
  const isKnown =
    isComplete && isPlain && text.holes.length === 0 && references.every(({ group }) => group !== undefined);
  const [input] = isKnown ? matchingExamples(regex, 1) : [];
  const texts = input === undefined ? undefined : matchesIn(regex, input, 1)?.[0];
  const filledIn = (parts: readonly Reference[]): string =>
    quote(
      applyEdits(
        text.text,
        parts.map((each) => replace(each, texts?.[each.group ?? -1] ?? '')),
      ),
    );
  const evidence = texts
    ? ` ${quote(texts[0] ?? '')} becomes ${filledIn(references)}, not ${filledIn([...references, ...foreign])}.`
    : '';
  // A lone sigil just before a reference would pair up with the new one.
  const escapeAt = ({ start }: Span): string =>
    text.text.slice(0, start).replaceAll(template.sigil.repeat(2), ' ').endsWith(template.sigil) ? template.sigil : '';
  const edits = foreign.map((each) => replace(each, escapeAt(each) + each.own));
  const { ref, written, own } = first;
  const reading = template.foreignReadings?.[written] ?? 'plain text';
  return {
    span: text.toFileSpan(first),
    message: `In ${name} a replacement refers to ${ref === 0 ? 'the whole match' : 'a group'} as ${own}, and ${excerpt(written)} is ${reading}.${evidence}`,
    fixes: () => [fix(`Change to ${excerpt(applyEdits(text.text, edits))}`, text.toFileEdits(edits))],
  };
}

function candidatesIn(text: EmbeddedText, template: TemplateSyntax): Candidate[] {
  return [...text.text.matchAll(template.foreignReferences)].flatMap((found) => {
    const span = { start: found.index, end: found.index + found[0].length };
    const captured = found.slice(1).find(Boolean);
    // A string makes a control character of an undoubled `\1`.
    const written = captured ? found[0] : text.writtenText(span);
    const label = captured?.replace('&', '0') ?? /^\\([1-7])$/.exec(written)?.[1];
    if (label === undefined) return [];
    const ref = /^\d+$/.test(label) ? Number(label) : label;
    return { ...span, ref, written, own: template.reference(ref, text.text.slice(span.end)) };
  });
}

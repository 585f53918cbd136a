// The reports on another dialect's syntax, in a pattern and in a replacement.
import type { ForeignConstruct } from '../../regex/inspections/foreign-constructs';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { describeDifference, matchesIn } from '../../regex/examples/matches';
import { matchingExamples } from '../../regex/examples/sample-text';
import { holeIn } from '../../regex/syntax/holes';
import type { EmbeddedText } from '../../site/embedded-text';
import { type GroupKey, numberOf } from '../../site/group-reads';
import type { RegexSite, Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { applyEdits, type Edit, replace, type Span } from '../../text/span';
import { partText } from './part-text';
import { fix, type Report } from '../rule';

/** Undefined where one of the constructs has no evident translation. */
export function meantRegex(regex: Regex, found: readonly ForeignConstruct[]): Regex | undefined {
  return found.every((each) => each.edits) ? edited(regex, editsOf(found)) : undefined;
}

export function foreignReport(
  site: Valid<RegexSite>,
  found: readonly ForeignConstruct[],
  meant: Regex | undefined,
): Report | undefined {
  const { regex, pattern } = site;
  const language = regex.flags.dialect.name;
  const [first] = found;
  if (!first) return undefined;
  const written = partText(site, first);
  const evidence = site.isComplete ? evidenceOf(regex, meant) : undefined;
  const others = [...new Set(found.map((each) => partText(site, each)))].slice(1);
  const more = others[0] === undefined ? undefined : `${others[0]} is not ${language}'s syntax either.`;
  const cause = `In ${language} ${written} is not ${first.meaning}, but ${first.reading}.`;
  const shown = meant && site.isComplete && meant.source.length <= 40 ? excerpt(meant.source) : undefined;
  return {
    span: pattern.toFileSpan(first),
    message: [cause, evidence, more].filter(Boolean).join(' '),
    fixes: () => [
      meant && fix(shown ? `Change to ${shown}` : `Write it in ${language}'s syntax`, site.edit(editsOf(found))),
    ],
  };
}

function evidenceOf(regex: Regex, meant: Regex | undefined): string | undefined {
  if (meant) return describeDifference(regex, meant);
  const [example] = matchingExamples(regex, 1);
  return example && `The regex matches ${quote(example)}.`;
}

function editsOf(found: readonly ForeignConstruct[]): Edit[] {
  return found.flatMap((each) => each.edits ?? []);
}

/** Another dialect's reference to a group, in a replacement. */
export interface ForeignReference extends Span {
  /** A name, or a number with 0 for the whole match. */
  readonly key: GroupKey;
  readonly written: string;
  /** How this dialect writes it, and what has to go before that to keep it apart from the text there. */
  readonly own: string;
  readonly escape?: string;
  /** What it is here, where that is not plain text. */
  readonly reading?: string;
}

/** A replacement, as its own dialect reads it. */
export interface Template {
  readonly text: EmbeddedText;
  /** The references that it has in that dialect. The group is undefined where the regex lacks it. */
  readonly references: readonly (Span & { readonly group: number | undefined })[];
  /** Whether all else in it is inserted as it stands. */
  readonly isPlain: boolean;
}

export function foreignReferenceReport(
  { regex, isComplete }: Valid<RegexSite>,
  { text, references, isPlain }: Template,
  candidates: readonly ForeignReference[],
): Report[] {
  const { name, template } = regex.flags.dialect;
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
    const group = each.key === 0 ? 0 : numberOf(each.key, regex);
    return group === undefined || holeIn(text.holes, each) || isText(group, each) ? [] : { ...each, group };
  });
  const [first] = foreign;
  if (!first) return [];
  const isKnown =
    isComplete && isPlain && text.holes.length === 0 && references.every(({ group }) => group !== undefined);
  const [input] = isKnown ? matchingExamples(regex, 1) : [];
  const texts = input === undefined ? undefined : matchesIn(regex, input, 1)?.[0];
  const filledIn = (parts: Template['references']): string =>
    quote(
      applyEdits(
        text.text,
        parts.map((each) => replace(each, texts?.[each.group ?? -1] ?? '')),
      ),
    );
  const evidence = texts
    ? ` ${quote(texts[0] ?? '')} becomes ${filledIn(references)}, not ${filledIn([...references, ...foreign])}.`
    : '';
  const edits = foreign.map((each) => replace(each, (each.escape ?? '') + each.own));
  const { key, written, own, reading = 'plain text' } = first;
  return [
    {
      span: text.toFileSpan(first),
      message: `In ${name} a replacement refers to ${key === 0 ? 'the whole match' : 'a group'} as ${own}, and ${excerpt(written)} is ${reading}.${evidence}`,
      fixes: () => [fix(`Change to ${excerpt(applyEdits(text.text, edits))}`, text.toFileEdits(edits))],
    },
  ];
}

/** Of a number or a name, as a reference writes it. */
export function keyOf(written: string): GroupKey {
  return /^\d+$/.test(written) ? Number(written) : written;
}

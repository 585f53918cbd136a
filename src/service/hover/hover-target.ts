import { explainToken } from '../../regex/explain/token';
import type { RegexSite } from '../../site/regex-site';
import { siteAt, type SourceFile } from '../../site/source-file';
import { covers, type Span } from '../../text/span';
import type { Focus } from './hover-text';

export interface HoverTarget {
  readonly site: RegexSite;
  /** What the editor highlights. */
  readonly span: Span;
  readonly focus?: Focus;
}

export function hoverTargetAt(source: SourceFile, offset: number): HoverTarget | undefined {
  const site = siteAt(source, offset);
  const inText = site && (tokenTarget(site, offset) ?? flagTarget(site, offset));
  if (inText) return inText;
  const named = source.siteNamedAt(offset);
  if (named) return { site: named.site, span: named.name };
  // Code that supplies an unknown part has its own hover, and a pattern that is nothing else has nothing to explain.
  const isKnown =
    site?.pattern.segments.some(({ piece }) => piece.kind === 'text') === true || site?.parsed.kind === 'past-limit';
  const span = site && isKnown ? site.explainedSpan : undefined;
  return site && span && covers(span, offset) ? { site, span } : undefined;
}

function tokenTarget(site: RegexSite, offset: number): HoverTarget | undefined {
  const { regex, pattern } = site;
  const at = pattern.fromFileOffset(offset);
  if (at === undefined) return undefined;
  if (!regex) return { site, span: pattern.toFileSpan({ start: at, end: at + 1 }) };
  const note = explainToken({ regex, holes: pattern.holes }, at);
  const whole = pattern.toFileSpan(note.span);
  const span = covers(whole, offset) ? whole : pattern.toFileSpan({ start: at, end: at + 1 });
  return { site, span, focus: { kind: 'token', offset: at, note } };
}

function flagTarget(site: RegexSite, offset: number): HoverTarget | undefined {
  const at = site.flagText.fromFileOffset(offset);
  const note = site.dialect.flags.find(({ letter }) => at !== undefined && letter === site.flagText.text[at]);
  return note && { site, span: { start: offset, end: offset + 1 }, focus: { kind: 'flag', note } };
}

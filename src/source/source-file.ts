import ts from 'typescript';
import { contains, covers } from '../regex/span';
import { findSites } from './finding/find-sites';
import type { Language } from './language';
import { Lines } from './lines';
import { parseScript, type Script } from './script';
import type { RegexSite } from './site';
import { innermostNodeAt, spanOf } from './syntax';

export const MAX_FILE_LENGTH = 5_000_000;

/** A file with its regexes. */
export interface SourceFile {
  readonly text: string;
  readonly language: Language;
  readonly lines: Lines;
  readonly scripts: readonly Script[];
  readonly sites: readonly RegexSite[];
  /** Why the file was not searched, where it was not. */
  readonly exceededLimit?: string;
}

export function readSource(text: string, language: Language): SourceFile {
  const lines = new Lines(text);
  const skipped = (exceededLimit: string): SourceFile => ({
    text,
    language,
    lines,
    scripts: [],
    sites: [],
    exceededLimit,
  });
  if (text.length > MAX_FILE_LENGTH)
    return skipped(`the file is longer than ${MAX_FILE_LENGTH.toLocaleString('en-US')} characters`);
  const script = parseScript(text, language);
  return script
    ? { text, language, lines, scripts: [script], sites: findSites(script) }
    : skipped('the code is nested too deeply to parse');
}

/** The regex at a cursor: the innermost one around it, or else one that a constant there is a part of. */
export function siteAt({ sites }: SourceFile, offset: number): RegexSite | undefined {
  const cursor = { start: offset, end: offset };
  return (
    sites.findLast((site) => contains(site.span, cursor)) ??
    sites.find((site) =>
      site.pattern.segments.some(({ piece }) => piece.kind === 'text' && contains(piece.written, cursor)),
    )
  );
}

/** The regex that the variable or property named at an offset certainly holds. */
export function siteNamedAt(file: SourceFile, offset: number): { site: RegexSite; name: ts.Node } | undefined {
  for (const script of file.scripts) {
    const name = innermostNodeAt(script.tree, offset);
    if (!ts.isMemberName(name) || !covers(spanOf(name), offset)) continue;
    const site = file.sites.find(({ usage }) => usage.holders.has(name));
    if (site) return { site, name };
  }
  return undefined;
}

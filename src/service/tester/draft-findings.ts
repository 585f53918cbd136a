// The editor's findings for the pattern in the tester. The rules run on the file as applying the pattern would leave it.
import { areSameFlags, HOST_LANGUAGES, keyOf, shortestForm } from '../../regex/flag-key';
import type { Finding } from '../../rules/engine/check-file';
import type { Fix } from '../../rules/rule';
import { type FileType, fileTypeFor } from '../../site/file-types';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import type { CheckRequest, PatternFinding, PatternFix, RegexText } from '../../tester/messages';
import { contains, type Span } from '../../text/span';
import { readSource, supportNamed } from '../support/registry';
import { holeEdits, testableSource, unchangedSite, UNKNOWN_PART } from '../tester-link';
import { revised, type Revision, unrevised } from './revision';
import { rewritten } from './rewrite';

/** Each fix reads the file again. */
const MAX_FINDINGS = 10;
export const LONE_REGEX_FILE = 'untitled:regex';

/** The pattern in its file, or alone in one of its own where it has none or cannot be written there. */
export function draftInPlace(file: SourceFile | undefined, { origin, draft }: CheckRequest): Revision | undefined {
  const site = file && origin && unchangedSite(file, origin);
  if (site) {
    const start = unrevised(file, site);
    const isAsWritten = draft.pattern === origin.source && areSameFlags(draft.flags, origin.flags);
    const inPlace = isAsWritten && draft.replacement === undefined ? start : rewritten(start, draft);
    if (typeof inPlace !== 'string') return inPlace;
  }
  const parts = origin?.unknownParts.length ? draft.pattern.split(UNKNOWN_PART) : [draft.pattern];
  const key = keyOf(draft.flags);
  const text = supportNamed(HOST_LANGUAGES[key.dialect]).language.loneRegex?.(parts, key) ?? '';
  const lone = readSource({ file: LONE_REGEX_FILE, fileType: fileTypeFor(HOST_LANGUAGES[key.dialect]), text });
  return lone.sites[0] && unrevised(lone, lone.sites[0]);
}

/** The type of file in which a draft is checked where it has none. */
export function loneFileType({ flags }: RegexText): FileType {
  return fileTypeFor(HOST_LANGUAGES[keyOf(flags).dialect]);
}

/** Those of a file's findings that are about the draft, at their places in `pattern`. */
export function patternFindings(draft: Revision, findings: readonly Finding[], pattern: string): PatternFinding[] {
  const { file, site } = draft;
  const toTyped = offsetsIn(pattern, site);
  return findings
    .filter((finding) => finding.site === site)
    .slice(0, MAX_FINDINGS)
    .map((finding) => {
      const { rule, level, message } = finding;
      const inPattern = spanInPattern(finding.span, site);
      return {
        rule,
        level,
        message,
        span: inPattern && { start: toTyped(inPattern.start), end: toTyped(inPattern.end) },
        line:
          inPattern || contains(site.span, finding.span)
            ? undefined
            : file.lines.positionAt(finding.span.start).line + 1,
        fixes: finding.fixes().flatMap((fix) => patternFix(fix, draft) ?? []),
      };
    });
}

function spanInPattern(span: Span, { pattern, span: whole }: RegexSite): Span | undefined {
  const [start, last] = [pattern.fromFileOffset(span.start), pattern.fromFileOffset(span.end - 1)];
  if (start !== undefined && last !== undefined && start <= last) return { start, end: last + 1 };
  return contains(span, whole) ? { start: 0, end: pattern.text.length } : undefined;
}

/** From offsets in a site's pattern to those in the typed one, which has no holes and may leave a slash unescaped. */
function offsetsIn(typed: string, site: RegexSite): (offset: number) => number {
  const [written, edits] = [testableSource(site), holeEdits(site)];
  return (offset) => {
    const end = edits.reduce(
      (at, edit) => at + (edit.end <= offset ? edit.text.length - edit.end + edit.start : 0),
      offset,
    );
    let count = 0;
    for (let index = 0; index < end; index++) if (written[index] === typed[count]) count++;
    return count;
  };
}

/** Undefined for a fix that changes code which the tester does not hold. */
function patternFix({ title, edits }: Fix, draft: Revision): PatternFix | undefined {
  const { site } = draft;
  const replacement = site.facts.writtenReplacement?.text;
  const pieces = [site.pattern, site.flagText, replacement].flatMap((text) => text?.segments ?? []);
  const held = [site.span, ...pieces.map(({ piece }) => piece.written).filter(({ file }) => file === site.span.file)];
  if (!edits.every((edit) => held.some((span) => contains(span, edit)))) return undefined;
  const after = revised(draft, edits);
  if (typeof after === 'string' || after.site.pattern.holes.length !== site.pattern.holes.length) return undefined;
  const [pattern, flags] = [testableSource(after.site), shortestForm(after.site.flagKey)];
  const newReplacement = after.site.facts.replacement;
  if (newReplacement !== replacement?.text) return { title, pattern, flags, replacement: newReplacement };
  return pattern === testableSource(site) && areSameFlags(flags, site.flagKey) ? undefined : { title, pattern, flags };
}

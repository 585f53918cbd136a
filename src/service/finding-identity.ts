// What makes two findings the same one, when lines have moved and a formatter has run. Baselines store it, so a change
// here has to keep test/cli/baseline-v1.json working.
import type { Finding } from '../rules/engine/check-file';
import type { EmbeddedText } from '../site/embedded-text';
import type { RegexSite } from '../site/regex-site';
import { applyEdits, contains } from '../text/span';

export interface Identity {
  readonly rule: string;
  /** `/pattern/flags` in every dialect. Absent where the finding is about no regex. */
  readonly regex?: string;
  /** The start of the marked code. Absent where that is the whole regex. */
  readonly code?: string;
}

/** What formatters add, drop and exchange. */
const LAYOUT = /[\s"'`\\(),;]/g;
/** It counts no layout, so that the cut is at the same place however the code is laid out. */
const START_OF_CODE = /^(?:[\s"'`\\(),;]*[^\s"'`\\(),;]){80}/;

export function identityOf({ rule, site, span }: Finding, text: string): Identity {
  const isWholeRegex = site?.span.file === span.file && contains(span, site.span);
  const marked = isWholeRegex ? '' : text.slice(span.start, span.end);
  const code = (START_OF_CODE.exec(marked)?.[0] ?? marked).replace(/\s+/g, ' ').trim();
  return { rule, ...(site && { regex: regexOf(site) }), ...(code !== '' && { code }) };
}

/** Equal for the same finding, and for a copy of it. */
export function keyOfIdentity({ rule, regex = '', code = '' }: Identity): string {
  return JSON.stringify([rule, regex, withoutLayout(code)]);
}

export function withoutLayout(code: string): string {
  return code.replace(LAYOUT, '');
}

function regexOf({ pattern, flagText, certainFlags }: RegexSite): string {
  // A pattern of several lines is indented with the code around it, and has the file's line ends.
  const lines = withBlankHoles(pattern).split(/\r\n?|\n/);
  const source = lines.map((line) => (lines.length > 1 ? line.trim() : line)).join('\n');
  // Prettier sorts the flags.
  return `/${source}/${Array.from(certainFlags).sort().join('')}${flagText.holes.length > 0 ? '${…}' : ''}`;
}

function withBlankHoles({ text, holes }: EmbeddedText): string {
  return applyEdits(
    text,
    holes.map(({ start, end }) => ({ start, end, text: '${…}' })),
  );
}

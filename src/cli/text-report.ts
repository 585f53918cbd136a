import type { Skipped } from '../node/check-job';
import type { ProjectResult } from '../node/check-project';
import type { Level } from '../rules/rule';
import type { FramedFinding } from '../service/reports';
import { countOf, listOf, visibleText } from '../text/quoting';
import { isListed, type Listing } from './listing';

interface TextOptions extends Listing {
  readonly hasColour: boolean;
  readonly wasFixing: boolean;
}

type Paint = (code: number, text: string) => string;

const [BOLD, DIM] = [1, 2];
const COLOURS: Readonly<Record<Level, number>> = { error: 31, warning: 33, information: 36, hint: DIM };
const NOUNS: Readonly<Record<Level, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'hint',
};

const MAX_SKIPPED_NAMES = 3;

function painter(hasColour: boolean): Paint {
  return (code, text) => (hasColour ? `\x1b[${code}m${text}\x1b[0m` : text);
}

export function textOf(result: ProjectResult, options: TextOptions): string {
  const paint = painter(options.hasColour);
  const blocks = result.reports.flatMap(({ path, findings }) =>
    findings.filter((finding) => isListed(finding, options)).map((finding) => findingText(path, finding, paint)),
  );
  return blocks.join('') + summaryOf(result, options);
}

export function summaryOf(
  { reports, skipped, fixedCount }: ProjectResult,
  { showsHints, hasColour, wasFixing }: TextOptions,
): string {
  const paint = painter(hasColour);
  const all = reports.flatMap(({ findings }) => findings);
  const fresh = all.filter(({ isKnown }) => !isKnown);
  const counts = (['error', 'warning', 'information', 'hint'] as const).flatMap((level) => {
    const count = fresh.filter(({ severity }) => severity === level).length;
    const aside = level === 'hint' && !showsHints ? ' (--fail-on hint lists hints)' : '';
    return count === 0 ? [] : paint(COLOURS[level], countOf(count, NOUNS[level]) + aside);
  });
  const regexCount = reports.reduce((sum, { regexes }) => sum + regexes.length, 0);
  const checked = `Checked ${countOf(regexCount, 'regex', 'regexes')} in ${countOf(reports.length, 'file')}`;
  const fixed = wasFixing ? `, and fixed ${countOf(fixedCount, 'file')}` : '';
  const known = all.length - fresh.length;
  const found = counts.join(', ') || (known > 0 ? 'no new findings' : 'no findings');
  const leftOut = known > 0 ? ` Left out ${countOf(known, 'known finding')}.` : '';
  return `${skippedText(skipped)}${checked}${fixed}: ${found}.${leftOut}\n`;
}

export function skippedText(skipped: readonly Skipped[], asCode = (path: string): string => path): string {
  const lines = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const paths = skipped.flatMap((file) => (file.reason === reason ? asCode(visibleText(file.path)) : []));
    const more = paths.length > MAX_SKIPPED_NAMES ? [`${paths.length - MAX_SKIPPED_NAMES} more`] : [];
    return `Skipped as ${reason}: ${listOf([...paths.slice(0, MAX_SKIPPED_NAMES), ...more], 'and')}\n`;
  });
  return lines.join('');
}

function findingText(
  path: string,
  { range: { start }, severity, rule, message, frame }: FramedFinding,
  paint: Paint,
): string {
  const heading = `${paint(BOLD, `${visibleText(path)}:${start.line}:${start.column}`)} ${paint(COLOURS[severity], severity)} ${rule}`;
  const [before = '', marked = '', after = ''] = frame.map((part) => visibleText(part.replaceAll('\t', '  ')));
  const gutter = (label: string): string => paint(DIM, `  ${label.padStart(String(start.line).length)} | `);
  const underline =
    ' '.repeat(columnsOf(before)) + paint(COLOURS[severity], '^'.repeat(Math.max(1, columnsOf(marked))));
  const code = marked === '' ? [] : [gutter(String(start.line)) + before + marked + after, gutter('') + underline];
  return `${[heading, `  ${visibleText(message)}`, ...code].join('\n')}\n\n`;
}

/** Emoji and East Asian scripts take two columns of a terminal, and combining marks none. */
function columnsOf(text: string): number {
  return text.replace(/\p{M}/gu, '').replace(/[\u2e80-\ud7af\uff00-\uff60]/g, '__').length;
}

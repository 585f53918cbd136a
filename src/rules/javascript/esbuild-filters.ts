// What Go refuses in the filter of an esbuild plugin. esbuild hands over the source, after the flags as in `(?i)`.
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { problemUnder } from '../../regex/translation/portability';
import type { Report } from '../rule';

export function esbuildFilterReport(site: JavaScriptSite): Report | undefined {
  if (!site.regex || !site.isEsbuildFilter) return undefined;
  const { pattern, flagText } = site;
  const reason = 'esbuild runs this filter in Go, so the build fails.';
  const problem = problemUnder('go', pattern.text);
  const [hole] = pattern.holes;
  if (problem && (!hole || (problem.isFinal && problem.span.end < hole.start)))
    return { span: pattern.toFileSpan(problem.span), message: `${reason} ${problem.message}` };
  const flags = site.flags ?? '';
  const start = Array.from(flags).findIndex((letter) => problemUnder('go', `(?${letter})`));
  if (start < 0) return undefined;
  return {
    span: flagText.toFileSpan({ start, end: start + 1 }),
    message: `Go has no ${flags.charAt(start)} flag. Recent versions of esbuild hand it a filter's flags, and then the build fails.`,
  };
}

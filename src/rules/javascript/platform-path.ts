import { isGivenSystemPaths } from '../../languages/javascript/checks/path-rules';
import { isExpressionHole } from '../../languages/javascript/sites/folding';
import { textCodeOf } from '../../languages/javascript/texts/text-code';
import { certainSubjectsOf } from '../../languages/javascript/uses/regex-uses';
import { PLATFORM_PATH, reportOnPathHoles, reportOnSlashes } from '../platform-path';
import type { JavaScriptRule } from './javascript-rule';
import { escapingFixes } from './unescaped-input';

export const platformPath: JavaScriptRule = {
  ...PLATFORM_PATH,
  language: 'javascript',
  check(site) {
    const { pattern, script } = site;
    const hasSlash = pattern.text.includes('/');
    if (!hasSlash && pattern.holes.length === 0) return [];
    const code = textCodeOf(script);
    const holes = pattern.segments.flatMap(({ piece, start, end }) => {
      if (!isExpressionHole(piece) || piece.isLiteral || piece.expression.end !== piece.written.end) return [];
      const { expression, via } = piece;
      return {
        start,
        end,
        expression,
        escaping: () => (via.length > 0 ? undefined : escapingFixes(expression, site)[0]),
      };
    });
    const onHoles = reportOnPathHoles(holes, 'throws a SyntaxError', site, code);
    if (!hasSlash) return onHoles;
    const { usage } = site;
    return [...onHoles, ...reportOnSlashes(certainSubjectsOf(usage), usage.stops.some(isGivenSystemPaths), site, code)];
  },
};

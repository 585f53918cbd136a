import type { PythonSite } from '../../languages/python/python-site';
import type { Node } from '../../languages/python/syntax';
import { requestPartOf } from '../../languages/python/uses/requests';
import { isVetted } from '../../languages/python/uses/subjects';
import { nodeAt } from '../../regex/syntax/tree';
import { excerpt } from '../../text/quoting';
import { insertAfter, insertBefore } from '../../text/span';
import { wordsOf } from '../../text/words';
import { ALREADY_A_PATTERN } from '../reports/pattern-words';
import { REQUEST_PARTS } from '../reports/request-parts';
import { type Fix, fix } from '../rule';
import type { PythonRule } from './python-rule';
import { expressionAt, parameterBehind } from './run-time-values';

export const unescapedInput: PythonRule = {
  id: 'unescaped-input',
  description:
    'Text from a request of Django, Flask or FastAPI is a warning, and a parameter is a hint. It is left alone after a ' +
    'check such as `isalnum()`, `in` or `fullmatch`. The fix is `re.escape`.',
  examples: {
    wrong: ['def find(word, text):\n    return re.search(rf"\\b{word}\\b", text)'],
    right: ['def find(word, text):\n    return re.search(rf"\\b{re.escape(word)}\\b", text)'],
  },
  check(site) {
    const { pattern, module, regex } = site;
    if (pattern.holes.length === 0 || site.facts.isInTest) return [];
    return pattern.segments.flatMap(({ piece, start }) => {
      const expression = piece.kind === 'hole' && !piece.isLiteral ? expressionAt(piece.written, module) : undefined;
      const node = nodeAt(regex.pattern, start);
      if (!expression || node.type !== 'Character' || node.raw.startsWith('\\')) return [];
      const request = requestPartOf(expression, module);
      // A parameter that is the whole pattern is meant as one.
      const parameter = regex.source.length > 1 ? parameterBehind(expression, module) : undefined;
      const words = wordsOf(`${expression.text} ${parameter?.name ?? ''}`);
      if (!request && (!parameter || words.some((word) => ALREADY_A_PATTERN.test(word)))) return [];
      if (isVetted(expression, module.scopes)) return [];
      const isInClass = node.parent.type !== 'Alternative' && node.parent.type !== 'Quantifier';
      const effect = isInClass
        ? '"a-z" is a range, and "z-a" raises re.error'
        : '"a.b" also finds "axb", and "(" raises re.error';
      const code = excerpt(expression.text);
      return {
        span: piece.written,
        level: request && 'warning',
        message: request
          ? `${code} comes from ${REQUEST_PARTS[request]} and goes into the pattern unescaped, so ${effect}. Anyone can send a pattern that keeps the server busy.`
          : `${code} goes into the pattern unescaped, so ${effect}.`,
        fixes: () => (piece.via.length > 0 ? [] : [escaping(expression, site, parameter?.isString ?? false)]),
      };
    });
  },
};

function escaping(expression: Node, site: PythonSite, isString: boolean): Fix | undefined {
  const module = site.moduleNameAt(expression);
  const { parent } = expression;
  // An f-string, `%` and `format` take any value, while `re.escape` takes only text.
  const isText = isString || site.isBytes || parent?.operators[0] === '+' || expression === site.origin.pattern.value;
  // Alone after `%`, it may be a tuple of values.
  if (!module || (!isString && parent?.operators[0] === '%')) return undefined;
  const span = site.spanOf(expression);
  return fix(`Escape it with ${module}.escape()`, [
    insertBefore(span, `${module}.escape(${isText ? '' : 'str('}`),
    insertAfter(span, isText ? ')' : '))'),
  ]);
}

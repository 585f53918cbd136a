import type { PythonSite } from '../../languages/python/python-site';
import type { Node } from '../../languages/python/syntax';
import { expressionAt } from '../../languages/python/texts/holes';
import { isDeclaredString, textCodeOf } from '../../languages/python/texts/text-code';
import { nodeAt } from '../../regex/syntax/tree';
import { insertAfter, insertBefore } from '../../text/span';
import { type Fix, fix } from '../rule';
import { reportOnInput } from '../unescaped-input';
import type { PythonRule } from './python-rule';

export const unescapedInput: PythonRule = {
  id: 'unescaped-input',
  description: 'It knows the requests of Django, Flask and FastAPI. The fix is `re.escape`.',
  examples: {
    wrong: ['def find(word, text):\n    return re.search(rf"\\b{word}\\b", text)'],
    right: ['def find(word, text):\n    return re.search(rf"\\b{re.escape(word)}\\b", text)'],
  },
  check(site) {
    const { pattern, module, regex } = site;
    return pattern.segments.flatMap(({ piece, start }) => {
      const expression = piece.kind === 'hole' && !piece.isLiteral ? expressionAt(piece.written, module) : undefined;
      const node = nodeAt(regex.pattern, start);
      if (!expression || node.type !== 'Character' || node.raw.startsWith('\\')) return [];
      const isInClass = node.parent.type !== 'Alternative' && node.parent.type !== 'Quantifier';
      const fixes = (): (Fix | undefined)[] => (piece.via.length > 0 ? [] : [escaping(expression, site)]);
      const hole = { expression, span: piece.written, isInClass, fixes, failure: `raises ${site.maker.engine}.error` };
      return reportOnInput(hole, site, textCodeOf(module)) ?? [];
    });
  },
};

export function escaping(
  expression: Node,
  site: PythonSite,
  isStr = isDeclaredString(expression, site.module),
): Fix | undefined {
  const module = site.moduleNameAt(expression);
  const { parent } = expression;
  // An f-string, `%` and `format` take any value, while `re.escape` takes only text.
  const isText = isStr || site.isBytes || parent?.operators[0] === '+' || expression === site.maker.pattern.value;
  // Alone after `%`, it may be a tuple of values.
  if (!module || (!isStr && parent?.operators[0] === '%')) return undefined;
  const span = site.spanOf(expression);
  return fix(`Escape it with ${module}.escape()`, [
    insertBefore(span, `${module}.escape(${isText ? '' : 'str('}`),
    insertAfter(span, isText ? ')' : '))'),
  ]);
}

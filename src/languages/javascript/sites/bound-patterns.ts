// The expressions whose value becomes an input's `pattern`. The DOM turns each into a string.
import ts from 'typescript';
import { covers } from '../../../text/span';
import { takesPattern, valueOf } from '../markup/inputs';
import type { MarkupFile } from '../markup/regions';
import { callsOfMethods } from '../method-calls';
import type { Script } from '../script';
import { isBinary, keyText, lastName, unwrapped } from '../syntax';
import { jsxPatternAttributes } from './attributes';

/** What stands in a tag before the code: Vue's `:pattern="`, or the `pattern={` of Svelte and Astro. */
const BINDING = /\s(?:(?:v-bind)?:pattern\s*=\s*["']|pattern\s*=\s*["']?\{)$/;
const GIVES_ELEMENT = /^(?:querySelector|getElementById|createElement)$/;

export function boundPatterns(script: Script, markup: MarkupFile | undefined): ts.Expression[] {
  if (!script.text.includes('pattern')) return [];
  return [...inJsx(script), ...(markup ? inTemplate(script, markup) : []), ...inDom(script)];
}

/** A component may take a regex, whatever it is named. */
function inJsx(script: Script): ts.Expression[] {
  return jsxPatternAttributes(script).flatMap(({ initializer, parent }) =>
    initializer && ts.isJsxExpression(initializer) && parent.parent.tagName.getText() === 'input'
      ? (initializer.expression ?? [])
      : [],
  );
}

function inTemplate({ text, tree }: Script, { tags, regions }: MarkupFile): ts.Expression[] {
  const inputs = tags.filter(
    (tag) =>
      tag.name === 'input' &&
      text.slice(tag.start, tag.end).includes('pattern') &&
      takesPattern(valueOf(tag, 'type', text)),
  );
  return inputs.flatMap((tag) => {
    const region = regions.find(({ start }) => covers(tag, start) && BINDING.test(text.slice(tag.start, start)));
    const statement = region && tree.statements.find((each) => each.end > region.start);
    return statement && ts.isExpressionStatement(statement) ? unwrapped(statement.expression) : [];
  });
}

/** `setAttribute('pattern', value)`, and `element.pattern = value`. */
function inDom(script: Script): ts.Expression[] {
  const { scopes } = script;
  const isElement = (object: ts.Expression): boolean => {
    const node = unwrapped(object);
    const value = unwrapped((ts.isIdentifier(node) && scopes.constantValueOf(node)) || node);
    return ts.isCallExpression(value) && GIVES_ELEMENT.test(lastName(value.expression) ?? '');
  };
  const set = callsOfMethods(['setAttribute'], script).flatMap(({ call: { arguments: given } }) =>
    given[0] && ts.isStringLiteralLike(given[0]) && keyText(given[0]) === 'pattern' ? (given[1] ?? []) : [],
  );
  const assigned = scopes.occurrencesOf('pattern').flatMap(({ parent: access }) => {
    const { parent } = access;
    if (!ts.isPropertyAccessExpression(access) || !isBinary(parent, ts.SyntaxKind.EqualsToken)) return [];
    return parent.left === access && isElement(access.expression) ? parent.right : [];
  });
  return [...set, ...assigned];
}

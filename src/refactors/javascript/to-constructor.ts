import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { isRegExpHiddenAt } from '../../languages/javascript/sites/constructors';
import { applyEdits, replace } from '../../text/span';
import type { Refactor } from '../refactor';

export const toConstructor: Refactor<JavaScriptSite> = {
  id: 'toConstructor',
  title: 'Convert to new RegExp(…)',
  description: 'Turns a literal into a constructor call, ready for a part that is known only at run time.',
  example: { before: 'const path = /^\\/api\\/\\d+/i;', after: "const path = new RegExp('^/api/\\\\d+', 'i');" },
  apply({ node, regex, span, script, quotes }) {
    if (!node || !ts.isRegularExpressionLiteral(node) || !regex) return undefined;
    if (isRegExpHiddenAt(node, script)) return { declined: 'A local declaration hides the built-in RegExp here.' };
    // Outside a class, `source` escapes a slash again, so nothing can tell that the backslash went.
    const slashes = regex.nodes.filter(
      (each) =>
        each.type === 'Character' && each.raw === '\\/' && ['Alternative', 'Quantifier'].includes(each.parent.type),
    );
    const source = applyEdits(
      regex.source,
      slashes.map((slash) => replace(slash, '/')),
    );
    const texts = [source, regex.flags.text].filter(Boolean).map((text) => stringLiteral(text, quotes));
    const space = /[\w$]/.test(script.text.charAt(span.start - 1)) ? ' ' : '';
    return { edits: [replace(span, `${space}new RegExp(${texts.join(', ')})`)] };
  },
};

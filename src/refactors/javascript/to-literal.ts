import ts from 'typescript';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { enclosingFunction, holdsComment, innermostNodeAt, isInside } from '../../languages/javascript/syntax';
import { escapeForLiteral } from '../../regex/dialects/javascript/literal';
import { danglingReference } from '../../regex/dialects/javascript/unicode-mode';
import { excerpt, visiblePattern } from '../../text/quoting';
import { replace } from '../../text/span';
import type { Refactor } from '../refactor';

export const toLiteral: Refactor<JavaScriptSite> = {
  id: 'toLiteral',
  title: 'Convert to a regex literal',
  description: 'Turns a `RegExp(…)` call whose pattern and flags are known into a literal. Constants are written out.',
  example: { before: "const path = new RegExp('^/api/\\\\d+', 'i');", after: 'const path = /^\\/api\\/\\d+/i;' },
  apply(site) {
    const { node, regex, span, script } = site;
    if (!node || ts.isRegularExpressionLiteral(node)) return undefined;
    if (site.pattern.segments.every(({ piece }) => piece.kind === 'hole')) return undefined;
    if (!site.isComplete) return { declined: 'Part of this regex is known only at run time.' };
    const pieces = [...site.pattern.segments, ...site.flagText.segments].map(({ piece }) => piece);
    if (pieces.some(({ written, via }) => [written, ...via].some(({ file }) => file !== span.file)))
      return { declined: 'Part of this regex comes from another file, and would no longer follow it.' };
    const unset = pieces
      .flatMap(({ via }) => via)
      .map(({ start }) => innermostNodeAt(script.tree, start))
      .filter(ts.isIdentifier)
      .find((name) => mayBeUnset(name, site));
    if (unset) return { declined: `The variable ${excerpt(unset.text)} may have no value yet when this call runs.` };
    if (!regex) return { declined: 'The pattern is not valid.' };
    if ((node.arguments?.length ?? 0) > 2) return { declined: 'The call has more arguments, which would be lost.' };
    const isSameObject = ts.isCallExpression(node) && node.arguments.length === 1 && site.flagText.segments.length > 0;
    if (isSameObject)
      return { declined: 'Without "new", this call returns the regex that it is given, not a new one.' };
    if (holdsComment(node, script.text.slice(span.start, span.end)))
      return { declined: 'The comments inside the call would be lost.' };
    const reference = danglingReference(regex.source);
    if (reference && script.isTypeChecked)
      return {
        declined: `${excerpt(reference.text)} has no group in this pattern, which TypeScript rejects in a literal.`,
      };

    // Where the code reads `source`, it has to get the same text as before.
    const source = site.usage.isBuildingBlock ? regex.source : visiblePattern(regex.source);
    const literal = `/${escapeForLiteral(source) || '(?:)'}/${regex.flags.text}`;
    const before = continuesPreviousStatement(site) ? ';' : /[/<]/.test(script.text.charAt(span.start - 1)) ? ' ' : '';
    const after = /[\w$/*]/.test(script.text.charAt(span.end)) ? ' ' : '';
    return { edits: [replace(span, before + literal + after)] };
  },
};

/** A `var` can be read before its declaration, or after a branch that skipped it, and is then undefined. */
function mayBeUnset(name: ts.Identifier, { script }: JavaScriptSite): boolean {
  const [declaration] = script.scopes.variableOf(name)?.declarations ?? [];
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))) return false;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) return false;
  const statement = declaration.parent.parent;
  const block = ts.isVariableStatement(statement) && 'statements' in statement.parent ? statement.parent : statement;
  const comesFirst = name.pos < declaration.end && enclosingFunction(name) === enclosingFunction(declaration);
  return comesFirst || !isInside(name, block);
}

/** Without a semicolon before it, a slash at the start of a statement is a division. */
function continuesPreviousStatement({ node, span, script }: JavaScriptSite): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (statement?.getStart() !== span.start || !('statements' in statement.parent)) return false;
  const siblings = statement.parent.statements as readonly ts.Statement[];
  const previous = siblings[siblings.indexOf(statement) - 1];
  return previous !== undefined && script.text[previous.end - 1] !== ';';
}

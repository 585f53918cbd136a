import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptFile } from '../../languages/javascript/javascript-file';
import { quotesAt } from '../../languages/javascript/quotes';
import { rootDeclaration } from '../../languages/javascript/scope/declarations';
import type { Script } from '../../languages/javascript/script';
import { foldString, isExpressionHole } from '../../languages/javascript/sites/folding';
import {
  callOf,
  enclosingFunction,
  forEachNode,
  isInside,
  isMemberAccess,
  isWritten,
  lastName,
  memberKey,
  spanOf,
  unwrapped,
} from '../../languages/javascript/syntax';
import { possibleValues } from '../../languages/javascript/flow/possible-values';
import {
  isOnString,
  type ReplaceCall,
  replaceCalls,
  replacesAll,
} from '../../languages/javascript/replacing/replace-calls';
import { textCodeOf } from '../../languages/javascript/texts/text-code';
import { isInTest } from '../../languages/javascript/uses/tests';
import type { EmbeddedText } from '../../site/embedded-text';
import { insertAfter, insertBefore } from '../../text/span';
import { type Fix, fix, type Report } from '../rule';
import { reportOnReplacement, UNESCAPED_REPLACEMENT } from '../unescaped-replacement';
import type { JavaScriptRule } from './javascript-rule';

export const unescapedReplacement: JavaScriptRule = {
  ...UNESCAPED_REPLACEMENT,
  language: 'javascript',
  checkFile: (file) => replaceCalls(file).flatMap((call) => reportOn(call, file) ?? []),
};

function reportOn(call: ReplaceCall, file: JavaScriptFile): Report | undefined {
  const { replacement } = call;
  const { script } = file;
  const node = unwrapped(replacement);
  if (ts.isStringLiteralLike(node) || ts.isFunctionLike(node) || call.call.arguments.length > 2) return undefined;
  const text = foldString(replacement, script);
  if (!text && isTableRow(call)) return undefined;
  const values = text
    ? text.segments.flatMap(({ piece }) => (isExpressionHole(piece) ? [piece.expression] : []))
    : [replacement];
  const report = reportOnReplacement<ts.Node>(
    {
      values: values.map((value) => ({
        node: value,
        span: spanOf(isInside(value, replacement) ? value : replacement),
      })),
      isText: text !== undefined,
      hasGroups: (call.site?.regex?.groups.length ?? 0) > 0,
      special: /\$/,
      reference: /\$[\d<]/,
      isInTest: () => isInTest({ expression: replacement, script }),
      message: (value) =>
        `Dollar signs in ${value} are read as syntax here: "a$$b" is inserted as "a$b", and "$&" as the text that was found.`,
      fixes(risky) {
        const targets = values.filter((value) => risky.includes(value));
        if (targets.some((target) => mayHoldSyntax(target, script))) return [];
        return [
          canBeDeferred(call, text, file)
            ? fix('Return the replacement from a function', [insertBefore(spanOf(replacement), '() => ')])
            : doubleDollars(targets, replacement, text, file),
        ];
      },
    },
    textCodeOf(script),
  );
  return report && isOnString(call, file) ? report : undefined;
}

/** `replace(rule.from, rule.to)`: whoever wrote the one wrote the other for it. An edit's `newText` is plain. */
function isTableRow({ search, replacement }: ReplaceCall): boolean {
  return (
    isMemberAccess(search) &&
    isMemberAccess(replacement) &&
    search.expression.getText() === replacement.expression.getText() &&
    !/^(?:value|new_?(?:text|str|string|content))$/i.test(memberKey(replacement) ?? '')
  );
}

/** In a function, `$1` is plain text, `await` is invalid, a call runs once for each match, and a narrowed type is lost. */
function canBeDeferred(call: ReplaceCall, text: EmbeddedText | undefined, { script }: JavaScriptFile): boolean {
  if (hasOwnSyntax(text)) return false;
  const obstacles: ts.Node[] = [];
  forEachNode(call.replacement, (node) => {
    const mayBeNarrowed = ts.isIdentifier(node) ? canChange(node, script) : isMemberAccess(node) && !callOf(node);
    if (
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      (ts.isExpression(node) && isWritten(node)) ||
      (ts.isCallExpression(node) && (replacesAll(call) || !hasNoEffect(node))) ||
      (script.isTypeChecked && mayBeNarrowed)
    )
      obstacles.push(node);
  });
  return obstacles.length === 0;
}

/** In a function, TypeScript keeps what it knows only of constants, parameters and a function's own `let`. */
function canChange(name: ts.Identifier, { scopes }: Script): boolean {
  const variable = scopes.variableOf(name);
  const [declaration] = variable?.declarations ?? [];
  const root = declaration && rootDeclaration(declaration);
  if (variable && variable.writes.length > 0) return true;
  if (!root || !ts.isVariableDeclaration(root) || root.parent.flags & ts.NodeFlags.Const) return false;
  return !(root.parent.flags & ts.NodeFlags.Let) || !enclosingFunction(root);
}

function hasNoEffect({ expression }: ts.CallExpression): boolean {
  const name = lastName(expression) ?? '';
  return name in String.prototype || /^(?:String|stringify|join|readFileSync|escape\w*|renderTo\w+)$/.test(name);
}

function hasOwnSyntax(text: EmbeddedText | undefined): boolean {
  return text !== undefined && /\$[\d&$`'<]/.test(text.text);
}

/** Whether a `$&` that the author wrote may be in the value, where a fix could not tell it from the rest. */
function mayHoldSyntax(value: ts.Expression, script: Script): boolean {
  const defaults = possibleValues(value, script).filter(({ parent }) => ts.isParameter(parent));
  // In `` `$1 ${text}`.trim() ``, the text that the methods start from.
  let start = unwrapped(value);
  for (let link = start; ts.isCallExpression(link) && isMemberAccess(link.expression); link = start)
    start = unwrapped(link.expression.expression);
  return [start, ...defaults].some((each) => !ts.isIdentifier(each) && hasOwnSyntax(foldString(each, script)));
}

function doubleDollars(
  values: readonly ts.Expression[],
  replacement: ts.Expression,
  text: EmbeddedText | undefined,
  { script }: JavaScriptFile,
): Fix | undefined {
  const targets = hasOwnSyntax(text) ? values : [replacement];
  if (!targets.every((target) => isInside(target, replacement))) return undefined;
  const doubled = stringLiteral('$$$$', quotesAt(spanOf(replacement), script));
  return fix(
    'Double its dollar signs',
    targets.flatMap((target) => [
      insertBefore(spanOf(target), 'String('),
      insertAfter(spanOf(target), `).replace(/\\$/g, ${doubled})`),
    ]),
  );
}

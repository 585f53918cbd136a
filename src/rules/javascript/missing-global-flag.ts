import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { isBinary, isInside, isTransparent, spanOf } from '../../languages/javascript/syntax';
import { conditionOf, isInvariant, loopAround } from '../../languages/javascript/control/loops';
import { presumingStrings, type RegexCall } from '../../languages/javascript/uses/regex-uses';
import { withFlag } from '../../regex/syntax/flags';
import { minLength, termOf } from '../../regex/terms/term';
import { replace } from '../../text/span';
import { type Fix, fix, forUsesInView, type Report } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

const { SyntaxKind } = ts;

export const missingGlobalFlag: JavaScriptRule = {
  id: 'missing-global-flag',
  language: 'javascript',
  level: 'error',
  summary: 'A call needs the g flag: it throws or never ends without it.',
  description:
    '`matchAll` and `replaceAll` throw a TypeError on a regex without `g`. A loop on `exec` finds the same match for ' +
    'ever without `g` or `y`, and also where the regex is made anew in every round. A loop that changes its text is fine.',
  examples: {
    wrong: [
      "const plain = text.replaceAll(/\\s/, '');",
      'const word = /\\w+/;\nwhile ((m = word.exec(text))) count++;',
    ],
    right: ["const plain = text.replaceAll(/\\s/g, '');"],
  },
  needs: ['known-flags'],
  judgesUses: true,
  check(site) {
    const { regex, certainFlags: flags } = site;
    if (!site.script.scopes.mentionsAny('matchAll', 'replaceAll', 'exec')) return [];
    const { calls, properties } = presumingStrings(site.usage);
    if (properties.some(({ key }) => key === 'global' || key === 'flags')) return [];
    const throwing = regex.flags.global
      ? []
      : calls.filter(({ method, isCertain }) => isCertain && method.endsWith('All'));
    const stuck = calls.filter(
      (call) => isStuckLoop(call, site) && (isMadeInLoop(call, site) || !(regex.flags.global || regex.flags.sticky)),
    );
    const addFlag = (): Fix | undefined => {
      const isOnlyUse = calls.every(
        (call) =>
          throwing.includes(call) || stuck.includes(call) || call.method === 'split' || call.method === 'search',
      );
      // After an empty match lastIndex stays where it is, so the loop would be as stuck as before.
      const term = termOf(regex);
      if (stuck.length > 0 && (!term || minLength(term) === 0)) return undefined;
      return isOnlyUse && site.usage.escapes.length === 0 && site.usage.copies.every((copy) => copy.arguments?.[1])
        ? forUsesInView('runs', fix('Add the g flag', site.edit([], withFlag(flags, 'g'))))
        : undefined;
    };
    const copyWithFlag = ({ expression }: RegexCall): Fix | undefined =>
      expression === site.value
        ? undefined
        : fix('Use a copy with the g flag here', [
            replace(
              spanOf(expression),
              `new RegExp(${expression.getText()}, ${stringLiteral(withFlag(flags, 'g'), site.quotes)})`,
            ),
          ]);
    const at = (call: RegexCall, message: string, fixes?: Report['fixes']): Report => ({
      span: spanOf(call.expression),
      message,
      fixes,
    });
    return [
      ...throwing.map((call) =>
        at(call, `${call.method}() throws a TypeError on any text, because this regex has no g flag.`, () => [
          addFlag(),
          copyWithFlag(call),
        ]),
      ),
      ...stuck.map((call) =>
        isMadeInLoop(call, site)
          ? at(
              call,
              'This loop never ends on a text that matches: the regex is made anew in every round, and starts at 0. Give it the g flag, and make it before the loop.',
            )
          : at(
              call,
              `This loop never ends on a text that matches: without the g flag, ${call.method}() finds the first match every time.`,
              () => [addFlag()],
            ),
      ),
    ];
  },
};

/** A wrapper may give the same regex again, from a cache. */
function isMadeInLoop({ call }: RegexCall, { node, value }: JavaScriptSite): boolean {
  return node !== undefined && node === value && loopAround(node) === loopAround(call);
}

/** `while ((m = regex.exec(text)))`, with nothing else in the condition, and the same text every time. */
function isStuckLoop({ call, method, subject, isCertain }: RegexCall, { script }: JavaScriptSite): boolean {
  const loop = method === 'exec' && isCertain ? loopAround(call) : undefined;
  const condition = loop && conditionOf(loop);
  if (!loop || !condition || !subject || !isInside(call, condition) || !isInvariant(subject, loop, script))
    return false;
  for (let node: ts.Node = call; node !== condition; node = node.parent) {
    const passesOn = isBinary(
      node.parent,
      SyntaxKind.EqualsToken,
      SyntaxKind.ExclamationEqualsToken,
      SyntaxKind.ExclamationEqualsEqualsToken,
    );
    if (!passesOn && !isTransparent(node.parent)) return false;
  }
  const last = ts.isBlock(loop.statement) ? loop.statement.statements.at(-1) : loop.statement;
  return !last || !(ts.isBreakStatement(last) || ts.isReturnStatement(last) || ts.isThrowStatement(last));
}

import ts from 'typescript';
import { quote } from '../regex/display';
import { matchingExamples } from '../regex/examples';
import { match } from '../regex/matcher/match';
import { programOf } from '../regex/matcher/program';
import { type Edit, insert, replace } from '../regex/span';
import type { Regex } from '../regex/syntax/parse';
import type { RegexSite } from '../source/site';
import type { SourceFile } from '../source/source-file';
import { enclosingFunction, isInside, isMemberAccess, spanOf, unwrapped } from '../source/syntax';
import { conditionOf, loopAround, readsLocalOf } from '../source/uses/loops';
import type { RegexCall } from '../source/uses/regex-uses';
import { fix, type Rule } from './rule';

export const statefulRegex: Rule = {
  id: 'stateful-regex',
  level: 'warning',
  summary: 'A g or y regex carries its lastIndex from one text into the next.',
  description:
    'After a match, `test` and `exec` go on from where it ended, even on another text. The rule fires where the regex ' +
    'outlives a call and meets different texts. It is quiet for a loop that walks through one text, for code that ' +
    'handles `lastIndex` itself, and where a `replace` or `match` resets it.',
  examples: {
    wrong: ['const WORD = /\\w+/g;\nconst hasWord = (s) => WORD.test(s);'],
    right: [
      'const WORD = /\\w+/;\nconst hasWord = (s) => WORD.test(s);',
      'const word = /\\w+/g;\nwhile ((m = word.exec(text))) count++;',
    ],
  },
  check(site, { file }) {
    const { regex } = site;
    if (
      !regex ||
      !(regex.flags.global || regex.flags.sticky) ||
      site.usage.properties.some(({ key }) => key === 'lastIndex')
    )
      return [];
    const stepping = site.usage.calls.filter(({ method }) => method === 'test' || method === 'exec');
    const leaks = stepping.filter(
      (call) =>
        !walksOneText(call, stepping, site) && !isResetAfter(call, site) && meetsAnotherText(call, stepping, site),
    );
    const [first] = leaks;
    if (!first) return [];
    const flag = regex.flags.global ? 'g' : 'y';
    const input = site.isComplete ? missedOnSecondCall(regex) : undefined;
    const effect =
      input === undefined ? 'the next call can miss a match' : `${quote(input)} matches once and fails the next time`;
    return [
      {
        span: site.span,
        message: `With the ${flag} flag, ${first.method}() starts where the last match ended, even in another text: ${effect}.`,
        related: leaks.map(({ call }) => ({
          span: spanOf(call),
          message: 'This call starts from the lastIndex that an earlier one left.',
        })),
        fixes: () => [
          needsFlag(site, leaks) ? undefined : fix('Remove the g flag', site.edit([], site.flags?.replace('g', ''))),
          fix(
            'Reset lastIndex before the call',
            leaks.map((call) => resetBefore(call, file)),
          ),
        ],
      },
    ];
  },
};

/** In a row of `test` calls the first is no leak, but it needs the flag no more than the others. */
function needsFlag({ usage, regex }: RegexSite, leaks: readonly RegexCall[]): boolean {
  const isPlainCheck = (call: RegexCall): boolean =>
    leaks.includes(call) || (call.method === 'test' && !loopAround(call.call));
  return (
    usage.escapes.length > 0 ||
    usage.isBuildingBlock ||
    regex?.flags.sticky === true ||
    !usage.calls.every(isPlainCheck)
  );
}

/** The call, or its twin on the same text, is in a loop that goes through the matches of that text. */
function walksOneText(call: RegexCall, all: readonly RegexCall[], { script }: RegexSite): boolean {
  return all.some(({ call: node, subject, method }) => {
    const loop = loopAround(node);
    if (
      !loop ||
      !subject ||
      subject.getText() !== call.subject?.getText() ||
      enclosingFunction(node) !== enclosingFunction(call.call)
    )
      return false;
    const condition = conditionOf(loop);
    if (condition && isInside(node, condition)) return true;
    return method === 'exec' && !readsLocalOf(subject, loop, script) && !isMemberAccess(unwrapped(subject));
  });
}

/** `regex.test(s) ? s.replace(regex, …) : s` is safe: these methods leave `lastIndex` at 0. */
function isResetAfter({ call }: RegexCall, { usage, regex }: RegexSite): boolean {
  return usage.calls.some(
    (other) =>
      regex?.flags.global === true &&
      ['replace', 'replaceAll', 'match'].includes(other.method) &&
      other.call.end > call.end &&
      enclosingFunction(other.call) === enclosingFunction(call),
  );
}

function meetsAnotherText(call: RegexCall, all: readonly RegexCall[], { node, script }: RegexSite): boolean {
  const holder = unwrapped(call.expression);
  const { subject } = call;
  if (!node || !subject || !call.isCertain || !(ts.isIdentifier(holder) || isMemberAccess(holder))) return false;
  const isRepeated = (scope: ts.Node): boolean => ts.isFunctionLike(scope) || ts.isIterationStatement(scope, false);
  for (let scope = ts.findAncestor(call.call, isRepeated); scope; scope = ts.findAncestor(scope.parent, isRepeated)) {
    if (isInside(node, scope) || readsLocalOf(holder, scope, script)) break;
    if (readsLocalOf(subject, scope, script)) return true;
  }
  // Calls in a row. Repeating `exec` on one text is how its matches are read.
  const block = ts.findAncestor(call.call, ts.isStatement)?.parent;
  return all.some(
    (earlier) =>
      earlier.call.end <= call.call.pos &&
      ts.findAncestor(earlier.call, ts.isStatement)?.parent === block &&
      enclosingFunction(earlier.call) === enclosingFunction(call.call) &&
      !decidesAlone(earlier.call) &&
      (call.method === 'test' || earlier.subject?.getText() !== subject.getText()),
  );
}

/** After `a.test(x) || …` or `if (a.test(x)) return`, the next call runs only if this one failed, which resets it. */
function decidesAlone({ parent }: ts.CallExpression): boolean {
  return (
    ts.isIfStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken)
  );
}

function missedOnSecondCall(regex: Regex): string | undefined {
  const program = programOf(regex);
  return matchingExamples(regex, 3).find((input) => {
    const first = program && match(program, input, { maxSteps: 20_000 });
    return (
      program &&
      first?.kind === 'match' &&
      match(program, input, { maxSteps: 20_000, from: first.captures[0]?.end }).kind === 'no-match'
    );
  });
}

function resetBefore({ call, expression }: RegexCall, { lines, text }: SourceFile): Edit {
  const reset = `${unwrapped(expression).getText()}.lastIndex = 0`;
  const statement = ts.findAncestor(call, (outer) => ts.isStatement(outer) || ts.isFunctionLike(outer));
  const start = statement?.getStart() ?? 0;
  const { line, character } = lines.positionAt(start);
  const hasOwnLine =
    statement &&
    ts.isStatement(statement) &&
    'statements' in statement.parent &&
    character === lines.indentOfLine(line).length;
  const isOnlyCall =
    !text.slice(start, call.getStart()).includes(unwrapped(expression).getText()) &&
    !(statement && ts.isIterationStatement(statement, false));
  if (hasOwnLine && isOnlyCall) return insert(start, `${reset};${lines.lineBreak}${lines.indentOfLine(line)}`);
  return replace(spanOf(call), `((${reset}), ${call.getText()})`);
}

import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { enclosingFunction, isInside, isWritten, lineOf, spanOf, unwrapped } from '../../languages/javascript/syntax';
import { type Leak, leaksOf, victimsOf, walkAround } from '../../languages/javascript/last-index/last-index';
import { loopAround } from '../../languages/javascript/control/loops';
import type { RegexCall } from '../../languages/javascript/uses/regex-uses';
import { flagMindingUsesOf, type LibraryUse } from '../../languages/javascript/checks/validator-libraries';
import type { Regex } from '../../regex/regex';
import { matchingExamples } from '../../regex/examples/sample-text';
import { match } from '../../regex/matcher/match';
import { programOf } from '../../regex/matcher/program';
import { lineBefore } from '../../site/directives';
import type { Valid } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { quote } from '../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { type Fix, fix, forUsesInView, type Report } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

export const statefulRegex: JavaScriptRule = {
  id: 'stateful-regex',
  language: 'javascript',
  level: 'warning',
  summary: 'A g or y regex carries its lastIndex from one text into the next.',
  description:
    'After a match, `test` and `exec` go on from where it ended, even on another text. The rule fires where the regex ' +
    'outlives a call and meets different texts, and where a check uses up the first match before `exec` or ' +
    '`matchAll` reads it. It is quiet for a loop that walks through one text to its end, for code that ' +
    'handles `lastIndex` itself, and where a `replace` or `match` resets it.\n\n' +
    "Angular's `Validators.pattern`, Valibot, Superstruct and Mongoose's `validate` call `test` without a reset, and " +
    "Joi throws on such a regex. Zod and Mongoose's `match` reset it, and Yup uses `search`, which ignores it.",
  examples: {
    wrong: ['const WORD = /\\w+/g;\nconst hasWord = (s) => WORD.test(s);'],
    right: [
      'const WORD = /\\w+/;\nconst hasWord = (s) => WORD.test(s);',
      'const word = /\\w+/g;\nwhile ((m = word.exec(text))) count++;',
    ],
  },
  judgesUses: true,
  check(site, { file }) {
    const { regex } = site;
    if (!(regex.flags.global || regex.flags.sticky)) return [];
    const inLibraries = flagMindingUsesOf(site);
    if (inLibraries.length > 0) return inLibraries.map((use) => libraryReport(use, site));
    if (handlesLastIndex(site)) return [];
    const found = leaksOf(site);
    const first = found.find(({ check }) => check) ?? found[0];
    // Another file may set lastIndex for this one, as a scanner's `seek` does.
    if (!first || site.views.some((view) => !view.facts.isInTest && setsLastIndexForOthers(view))) return [];
    const leaks = found.map(({ call }) => call);
    const input = site.isComplete ? missedOnSecondCall(regex) : undefined;
    return [
      {
        span: site.owner === site ? site.span : spanOf(first.call.expression),
        message: messageFor(first, regex, input),
        related: leaks
          .filter((call) => site.owner === site || call !== first.call)
          .map(({ call }) => ({
            span: spanOf(call),
            message: 'This call starts from the lastIndex that an earlier one left.',
          })),
        fixes: () => [
          needsFlag(site, leaks)
            ? undefined
            : forUsesInView('runs', fix('Remove the g flag', site.edit([], site.flags?.replace('g', '')))),
          resetFix([...leaks, ...victimsOf(leaks, site)], site, file),
        ],
      },
    ];
  },
};

function handlesLastIndex({ usage }: JavaScriptSite): boolean {
  return usage.properties.some(({ key }) => key === 'lastIndex');
}

/** A function that runs the regex sets it for itself, and leaves it where its own call ends. */
function setsLastIndexForOthers({ usage: { properties, calls } }: JavaScriptSite): boolean {
  return properties.some(
    ({ key, access }) =>
      key === 'lastIndex' &&
      isWritten(access) &&
      !calls.some(({ call }) => enclosingFunction(call) === enclosingFunction(access)),
  );
}

function libraryReport({ name, refuses, expression }: LibraryUse, site: Valid<JavaScriptSite>): Report {
  const { regex, usage } = site;
  const flag = regex.flags.global ? 'g' : 'y';
  const input = site.isComplete ? missedOnSecondCall(regex) : undefined;
  const effect =
    input === undefined ? 'a valid value can be rejected' : `${quote(input)} is valid once and invalid the next time`;
  const flags = site.flags?.replace('g', '');
  const isOwn = (escape: ts.Node): boolean =>
    flagMindingUsesOf(site).some((use) => isInside(use.expression, escape) || isInside(escape, use.expression));
  const isOnlyUse =
    expression === site.value ||
    (!usage.isBuildingBlock &&
      usage.escapes.every(isOwn) &&
      usage.calls.every(({ method, call }) => method === 'test' && !loopAround(call)));
  const copy = `new RegExp(${expression.getText()}, ${stringLiteral(flags ?? '', site.quotes)})`;
  return {
    span: spanOf(expression),
    message: refuses
      ? `${name} throws on a regex with the ${flag} flag, as soon as this schema is built.`
      : `With the ${flag} flag, ${name} starts where the last match ended: ${effect}.`,
    fixes: () =>
      regex.flags.sticky || flags === undefined
        ? []
        : [
            isOnlyUse
              ? forUsesInView('runs', fix('Remove the g flag', site.edit([], flags)))
              : fix('Use a copy without the g flag here', [replace(spanOf(expression), copy)]),
          ],
  };
}

function messageFor({ call, check, exit }: Leak, { flags }: Regex, input: string | undefined): string {
  if (exit) {
    const effect =
      input === undefined ? 'can miss a match' : `finds nothing in ${quote(input)} if it stopped there before`;
    return `The loop can stop early, at ${lineOf(exit)}, and leave lastIndex set. The next run then starts in the middle of its text, and ${effect}.`;
  }
  const cause = `With the ${flags.global ? 'g' : 'y'} flag, ${call.method}() starts where`;
  if (check) {
    const effect = input === undefined ? 'it misses the first match' : `it finds nothing in ${quote(input)}`;
    return `${cause} the match of ${check.method}() ended: ${effect}.`;
  }
  const effect =
    input === undefined ? 'the next call can miss a match' : `${quote(input)} matches once and fails the next time`;
  return `${cause} the last match ended, even in another text: ${effect}.`;
}

/** In a row of `test` calls the first is no leak, but it needs the flag no more than the others. */
function needsFlag(site: JavaScriptSite, leaks: readonly RegexCall[]): boolean {
  const others = site.views.filter(({ script }) => script.file !== site.script.file);
  return (
    needsFlagIn(site, leaks) ||
    others.some(
      (view) =>
        view.usage.properties.length > 0 ||
        needsFlagIn(
          view,
          leaksOf(view).map(({ call }) => call),
        ),
    )
  );
}

function needsFlagIn(site: JavaScriptSite, leaks: readonly RegexCall[]): boolean {
  const { usage, regex } = site;
  const isPlainCheck = (call: RegexCall): boolean =>
    leaks.includes(call)
      ? call.method !== 'matchAll' && !walkAround(call, site)
      : call.method === 'test' && !loopAround(call.call);
  return (
    site.unfollowed.length > 0 ||
    usage.isBuildingBlock ||
    regex?.flags.sticky === true ||
    !usage.calls.every(isPlainCheck)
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

function resetFix(calls: readonly RegexCall[], site: JavaScriptSite, file: SourceFile): Fix | undefined {
  // A reset inside a loop over the same regex's matches would start that loop over, for ever.
  const disturbsWalk = site.usage.calls.some((walker) => {
    const loop = walkAround(walker, site);
    return loop && calls.some((call) => call !== walker && isInside(call.call, loop));
  });
  const edits = calls.map((call) => resetBefore(call, site, file));
  if (disturbsWalk || !edits.every((each) => each !== undefined)) return undefined;
  return fix(`Reset lastIndex before ${calls.length > 1 ? 'each call' : 'the call'}`, edits.flat());
}

function resetBefore(regexCall: RegexCall, site: JavaScriptSite, file: SourceFile): FileEdit[] | undefined {
  const { lines, text } = file;
  const { call } = regexCall;
  const holder = unwrapped(regexCall.expression).getText();
  // It is written a second time, and assigned to, so it can hold no call and no `?.`.
  if (/\(|\?\.|\+\+|--/.test(holder)) return undefined;
  const reset = `${holder}.lastIndex = 0`;
  const walk = walkAround(regexCall, site);
  let statement = walk ?? ts.findAncestor(call, (outer) => ts.isStatement(outer) || ts.isFunctionLike(outer));
  while (statement && ts.isLabeledStatement(statement.parent)) statement = statement.parent;
  if (!statement) return undefined;
  const start = statement.getStart();
  const { line, character } = lines.positionAt(start);
  const isInList = ts.isStatement(statement) && !ts.isFunctionLike(statement) && 'statements' in statement.parent;
  const hasOwnLine = isInList && character === lines.indentOfLine(line).length;
  const onLineBefore = [lineBefore(file, start, `${reset};`)];
  if (walk)
    return hasOwnLine
      ? onLineBefore
      : [insertBefore(spanOf(statement), `{ ${reset}; `), insertAfter(spanOf(statement), ' }')];
  // What comes first in the statement may move lastIndex, or guard the holder, as in `o && o.regex.test(s)`.
  const [root = holder] = holder.split(/[.[]/);
  const isFirstUse = !text
    .slice(start, call.getStart())
    .split(/[^\p{ID_Continue}$]+/u)
    .includes(root);
  const mayBeMissing = ts.isOptionalChain(call) && regexCall.subject === call.arguments[0];
  if (mayBeMissing) return undefined;
  if (hasOwnLine && isFirstUse && loopAround(call) !== statement) return onLineBefore;
  return ts.isOptionalChain(call)
    ? undefined
    : [insertBefore(spanOf(call), `((${reset}), `), insertAfter(spanOf(call), ')')];
}

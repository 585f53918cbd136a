// A language finds the holes of a pattern and the texts that it runs on. Whether those fail on Windows is decided here.
import { dependsOnPlatform, type Origin, type OriginCode, originsOf } from '../flow/texts/origins';
import { stepOf } from '../flow/texts/steps';
import { describeDifference, matchesIn } from '../regex/examples/matches';
import { matchingExamples } from '../regex/examples/sample-text';
import { withBothSlashes } from '../regex/inspections/slashes';
import { accepts } from '../regex/matcher/match';
import { edited } from '../regex/parse';
import { withEllipses } from '../regex/syntax/holes';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, quote } from '../text/quoting';
import { distinctEdits, replace, type Span } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { type Fix, fix, forUsesInView, type Report, type Rule } from './rule';

export const PLATFORM_PATH: Rule = {
  id: 'platform-path',
  level: 'information',
  summary: 'A regex fails on Windows, where paths have backslashes.',
  description:
    'A path or `path.sep` that goes into a pattern brings backslashes, which are read as escapes. And a `/` does not ' +
    'match the separator in a path that the system made, or in one that webpack gives to a rule. A path is left alone ' +
    'where a call on the way may have changed it, and behind a check of the platform. It is a hint in a test, and for ' +
    'a pattern of nothing but slashes.',
  examples: {
    wrong: [
      "const name = file.replace(new RegExp('^' + process.cwd()), '');",
      "const rule = { test: /\\.svg$/, include: /src\\/icons/, loader: 'svg-loader' };",
    ],
    right: ["const rule = { test: /\\.svg$/, include: /src[\\\\/]icons/, loader: 'svg-loader' };"],
  },
};

const ON_WINDOWS = { separator: '\\', 'relative-path': 'app\\src', 'absolute-path': 'C:\\app\\src', file: undefined };
const EXAMPLE_COUNT = 6;

/** Its span is in the pattern. */
export interface PathHole<Node> extends Span {
  readonly expression: Node;
  /** The fix that escapes it. */
  escaping(): Fix | undefined;
}

/** Where a text is, or holds, a path of the system or its separator. */
export function pathOriginOf<Node>(text: Node, code: OriginCode<Node>): Origin<Node> | undefined {
  return originsOf(text, code).find(
    ({ kind, node: origin, way }) =>
      kind !== 'file' &&
      way.every((node) => !/^(?:splits|cuts)$/.test(stepOf(node, code).effect) || isTail(node, code)) &&
      !dependsOnPlatform([text, ...way, origin], code),
  );
}

/** `file.slice(root.length)` still has separators, and other pieces may have none. */
function isTail<Node>(node: Node, code: OriginCode<Node>): boolean {
  const { effect, bounds = [] } = stepOf(node, code);
  return effect === 'cuts' && bounds[1] === undefined;
}

/** `failure` is what an invalid pattern does, as in "throws a SyntaxError". */
export function reportOnPathHoles<Node>(
  holes: readonly PathHole<Node>[],
  failure: string,
  site: Valid<RegexSite>,
  code: OriginCode<Node>,
): Report[] {
  const paths = holes.flatMap((hole) => {
    const origin = pathOriginOf(hole.expression, code);
    // A backslash before the separator escapes it.
    const isEscaped = /(?<!\\)(?:\\\\)*\\$/.test(site.regex.source.slice(Math.max(0, hole.start - 9), hole.start));
    const joins = origin?.way.filter((node) => stepOf(node, code).effect === 'joins') ?? [];
    const value = origin && ON_WINDOWS[joins.length > 0 ? 'relative-path' : origin.kind];
    const mayHoldSyntax = joins.some((join) => code.nodesIn(join).some((node) => code.view(node).kind === 'text'));
    return value && !isEscaped ? { ...hole, value, mayHoldSyntax } : [];
  });
  const [first] = paths;
  if (!first) return [];
  const [written, meant] = ['\\', '\\\\'].map((backslash) =>
    edited(
      regexAsRun(site),
      paths.map((each) => replace(each, each.value.replaceAll('\\', backslash))),
    ),
  );
  const effect = meant && (written ? describeDifference(written, meant) : `So this ${failure}.`);
  if (!effect) return [];
  const value = first.value === '\\' ? 'a backslash, which' : `a path such as ${quote(first.value)}, where a backslash`;
  const escaping = (): Fix | undefined => {
    const fixes = paths.flatMap((each) => (each.mayHoldSyntax ? undefined : each.escaping()) ?? []);
    const edits = distinctEdits(fixes.flatMap((each) => each.edits));
    return fixes[0] && fixes.length === paths.length ? fix(fixes[0].title, edits) : undefined;
  };
  return [
    {
      span: code.spanOf(first.expression),
      level: site.facts.isInTest ? 'hint' : undefined,
      message: `On Windows, ${excerpt(code.sourceOf(first.expression))} is ${value} starts an escape in the pattern. ${withEllipses(effect)}`,
      fixes: () => [escaping()],
    },
  ];
}

/** `isGivenPaths` says that a bundler runs it on the paths of files. */
export function reportOnSlashes<Node>(
  subjects: readonly Node[],
  isGivenPaths: boolean,
  site: Valid<RegexSite>,
  code: OriginCode<Node>,
): Report[] {
  const isWholePath = (subject: Node): boolean =>
    pathOriginOf(subject, code)?.way.every((node) => stepOf(node, code).effect !== 'joins') === true;
  if (!isGivenPaths && !subjects.some(isWholePath)) return [];
  const regex = regexAsRun(site);
  const edits = withBothSlashes(regex);
  const [first] = edits;
  const meant = edited(regex, edits);
  // Replacing the slashes themselves is a way to mend a path, and counting them seldom matters.
  const isOnlySlashes = !/[^\\/^$+*?()[\]|]/.test(regex.source);
  if (!first || !meant || (isOnlySlashes && site.facts.replacement !== undefined)) return [];
  const isOnlyTested = isGivenPaths || site.facts.yesNoUse !== undefined;
  for (const example of matchingExamples(regex, EXAMPLE_COUNT).filter((each) => !each.includes('//'))) {
    // A pattern for `/proc` or `/Users` is about other platforms, and has no room for a drive.
    const tail = example.replaceAll('/', '\\');
    const inputs = tail.startsWith('\\') ? [`C:\\app${tail}`] : [`C:\\app\\${tail}`, tail];
    const input = inputs.find((each) => accepts(meant, each));
    const [actual, wanted] = [regex, meant].map((each) => (input ? matchesIn(each, input, 1) : undefined));
    if (!input || !actual || (actual.length > 0 && (isOnlyTested || String(actual) === String(wanted)))) continue;
    const effect = actual[0]
      ? `in ${quote(input)} this finds ${quote(actual[0][0] ?? '')}`
      : `this does not match ${quote(input)}`;
    return [
      {
        span: site.pattern.toFileSpan(first.slash),
        level: isOnlySlashes || site.facts.isInTest ? 'hint' : undefined,
        message: `On Windows the path has backslashes, so ${withEllipses(effect)}.`,
        input,
        fixes: () => [forUsesInView('runs', fix('Match either separator', site.edit(edits)))],
      },
    ];
  }
  return [];
}

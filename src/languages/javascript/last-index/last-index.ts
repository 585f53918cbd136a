// Which calls of a g or y regex start from a lastIndex that was not meant for them.
import ts from 'typescript';
import { sourceOf } from '../../../flow/texts/text';
import { matchesOnce, staysAtStart } from '../../../regex/inspections/successive-matches';
import type { JavaScriptSite } from '../javascript-site';
import {
  enclosingFunction,
  forEachNode,
  isBinary,
  isInside,
  isMemberAccess,
  lastName,
  unwrapped,
  withWrappers,
} from '../syntax';
import { canRunAfterMatch, leaves } from '../control/call-order';
import { textCodeOf } from '../texts/text-code';
import { conditionOf, loopAround, readsLocalOf } from '../control/loops';
import { matchLoopOf } from './match-loops';
import { ignoresValue, type RegexCall } from '../uses/regex-uses';

export interface Leak {
  readonly call: RegexCall;
  /** The check of the same text that has used up its first match, where that is the cause. */
  readonly check?: RegexCall;
  /** The way out of a loop that leaves matches unread, where that is the cause. */
  readonly exit?: ts.Node;
}

/** In source order. */
export function leaksOf(site: JavaScriptSite): Leak[] {
  if (site.regex && staysAtStart(site.regex)) return [];
  const stepping = steppingCalls(site);
  return site.usage.calls
    .filter((call) => call.method === 'matchAll' || stepping.includes(call))
    .sort((a, b) => a.call.pos - b.call.pos)
    .flatMap((call): Leak[] => {
      if (goesOn(call, site)) return [];
      const earlier = stepping.find((each) => spoils(each, call, site));
      if (earlier) return [{ call, check: hasSameText(earlier, call) && call.method !== 'test' ? earlier : undefined }];
      if (!stepping.includes(call) || isResetAfter(call, site)) return [];
      if (!walksOneText(call, stepping, site))
        return meetsNewTexts(call, site) || checksState(call, site) ? [{ call }] : [];
      const exit = earlyExitOf(call, stepping, site);
      return exit ? [{ call, exit }] : [];
    });
}

/** The other calls that start from `lastIndex` and expect it to be 0, which it is not after a leak has matched. */
export function victimsOf(leaks: readonly RegexCall[], site: JavaScriptSite): RegexCall[] {
  const stepping = steppingCalls(site);
  return site.usage.calls.filter((call) => {
    if (leaks.includes(call) || !(call.isCertain || call.isPresumed)) return false;
    if (call.method === 'matchAll') return !goesOn(call, site);
    if (!stepping.includes(call)) return !site.regex?.flags.global && /^(?:match|replace)$/.test(call.method);
    const loop = loopAround(call.call);
    const runsAfterLeak = loop !== undefined && leaks.some((leak) => isInside(leak.call, loop));
    return !goesOn(call, site) && (runsAfterLeak || meetsNewTexts(call, site) || checksState(call, site));
  });
}

/** The loop in which a call goes through the matches of one text. */
export function walkAround(call: RegexCall, site: JavaScriptSite): ts.IterationStatement | undefined {
  return call.method !== 'matchAll' && walksOneText(call, [call], site) ? loopAround(call.call) : undefined;
}

function steppingCalls({ usage }: JavaScriptSite): RegexCall[] {
  return usage.calls.filter(({ method }) => method === 'test' || method === 'exec');
}

function hasSameText(a: RegexCall, b: RegexCall): boolean {
  return a.subject?.getText() === b.subject?.getText();
}

function isInSameFunction(a: RegexCall, b: RegexCall): boolean {
  return enclosingFunction(a.call) === enclosingFunction(b.call);
}

/** Whether a call only asks if there is a match. One that stands alone skips a match on purpose. */
function isCheck({ method, call }: RegexCall): boolean {
  return !ts.isExpressionStatement(call.parent) && (method === 'test' || ignoresValue(call));
}

/** Repeating `exec` on one text is how its matches are read, and a sticky regex reads token after token. */
function goesOn(call: RegexCall, site: JavaScriptSite): boolean {
  return steppingCalls(site).some(
    (earlier) =>
      earlier.call.end <= call.call.pos &&
      hasSameText(earlier, call) &&
      isInSameFunction(earlier, call) &&
      (!isCheck(earlier) || site.regex?.flags.sticky) &&
      (loopAround(call.call) !== undefined || canRunAfterMatch(earlier.call, call.call, site.script)),
  );
}

/** Whether a match of one call moves the start of a later call in the same function. */
function spoils(earlier: RegexCall, call: RegexCall, site: JavaScriptSite): boolean {
  const holder = unwrapped(call.expression);
  if (earlier.call.end > call.call.pos || !earlier.isCertain || !(call.isCertain || call.isPresumed) || !call.subject)
    return false;
  if (!ts.isIdentifier(holder) && !isMemberAccess(holder)) return false;
  if (!isInSameFunction(earlier, call) || unwrapped(earlier.expression).getText() !== holder.getText()) return false;
  const isWalk = walksOneText(call, steppingCalls(site), site);
  const expectsStart = hasSameText(earlier, call)
    ? isCheck(earlier) && !site.regex?.flags.sticky && !(isWalk && call.method === 'test')
    : isCheck(earlier) || !isWalk;
  return (
    expectsStart &&
    !isResetAfter(earlier, site, call.call.end) &&
    canRunAfterMatch(earlier.call, call.call, site.script)
  );
}

/** The call, or its twin on the same text, is in a loop that goes through the matches of that text. */
function walksOneText(call: RegexCall, all: readonly RegexCall[], { script }: JavaScriptSite): boolean {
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
    const { parent } = node;
    const endsLoop =
      ts.isPrefixUnaryExpression(parent) && ts.isIfStatement(parent.parent) && leaves(parent.parent.thenStatement);
    return (
      (method === 'exec' || endsLoop) && !readsLocalOf(subject, loop, script) && !isMemberAccess(unwrapped(subject))
    );
  });
}

/** `regex.test(s) ? s.replace(regex, …) : s` is safe: these methods leave `lastIndex` at 0. */
function isResetAfter(call: RegexCall, { usage, regex }: JavaScriptSite, before = Infinity): boolean {
  return usage.calls.some(
    (other) =>
      regex?.flags.global === true &&
      ['replace', 'replaceAll', 'match'].includes(other.method) &&
      other.call.end > call.call.end &&
      other.call.end < before &&
      isInSameFunction(other, call),
  );
}

/** A `throw` is left out: the text is then given up, and mostly the program too. */
function earlyExitOf(call: RegexCall, all: readonly RegexCall[], site: JavaScriptSite): ts.Node | undefined {
  const twins = all.filter((other) => hasSameText(other, call) && isInSameFunction(other, call));
  const walk = twins.flatMap((twin) => matchLoopOf(twin) ?? [])[0];
  const exit = walk?.earlyExits.find(
    (node) =>
      ts.isReturnStatement(node) ||
      ts.isBreakOrContinueStatement(node) ||
      (/\s<=?\s/.test(node.getText()) && node === conditionOf(walk.loop)),
  );
  return exit && site.regex?.flags.global && meetsNewTexts(call, site) ? exit : undefined;
}

/** Callbacks that run once: a test, or the start of a page or a component. */
const RUNS_ONCE = /^(?:it|test|describe|before\w*|after\w*|then|ready|once|onMount(?:ed)?|setTimeout)$/;

/**
 * Whether a function checks a text that changes between its calls, such as
 * `field.value`. An `exec` whose match is read may be a lexer's next step instead, unless the regex starts with `^`.
 */
function checksState(call: RegexCall, { expression: maker, regex, script }: JavaScriptSite): boolean {
  const fn = enclosingFunction(call.call);
  const holder = unwrapped(call.expression);
  const subject = call.subject && unwrapped(call.subject);
  if (!fn || !maker || !regex?.flags.global || !subject || !call.isCertain) return false;
  if (isInside(maker, fn) || readsLocalOf(holder, fn, script) || !(ts.isIdentifier(holder) || isMemberAccess(holder)))
    return false;
  const user = (ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) ? withWrappers(fn) : fn).parent;
  if (ts.isCallExpression(user) && (isInside(fn, user.expression) || RUNS_ONCE.test(lastName(user.expression) ?? '')))
    return false;
  if (!isCheck(call) && !matchesOnce(regex)) return false;
  if (!ts.isIdentifier(subject)) return isMemberAccess(subject) || ts.isCallExpression(subject);
  // A template's binding assigns to a variable out of view.
  return (
    (script.scopes.variableOf(subject)?.writes.length ?? 0) > 0 ||
    sourceOf(subject, textCodeOf(script))?.kind === 'field'
  );
}

/** Whether the regex outlives a function or a loop that gives the call another text each time. */
function meetsNewTexts(call: RegexCall, { expression: maker, script }: JavaScriptSite): boolean {
  const holder = unwrapped(call.expression);
  const { subject } = call;
  if (!maker || !subject || !call.isCertain || !(ts.isIdentifier(holder) || isMemberAccess(holder))) return false;
  const isRepeated = (scope: ts.Node): boolean => ts.isFunctionLike(scope) || ts.isIterationStatement(scope, false);
  for (let scope = ts.findAncestor(call.call, isRepeated); scope; scope = ts.findAncestor(scope.parent, isRepeated)) {
    if (isInside(maker, scope) || readsLocalOf(holder, scope, script) || isSetAnewIn(scope, call)) break;
    if (readsLocalOf(subject, scope, script)) return true;
  }
  return false;
}

/** In a constructor, `this.regex = make()` gives each run a regex of its own. A method may keep one from before. */
function isSetAnewIn(scope: ts.Node, { expression, call }: RegexCall): boolean {
  if (!ts.isConstructorDeclaration(scope)) return false;
  let isSet = false;
  forEachNode(scope, (node) => {
    isSet ||=
      isBinary(node, ts.SyntaxKind.EqualsToken) && node.end <= call.pos && node.left.getText() === expression.getText();
  });
  return isSet;
}

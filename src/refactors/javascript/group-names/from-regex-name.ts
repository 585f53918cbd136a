// What the code calls a regex and its match.
import ts from 'typescript';
import { functionName, nameGivenTo } from '../../../languages/javascript/given-names';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { enclosingFunction, lastName } from '../../../languages/javascript/syntax';
import { asGroupName, joined, singular, wordsOf } from './words';

/** Words that say that something is a regex or a match, or how it is used. */
const PLUMBING =
  /^(?:r|re|rx|rex|reg|rgx|regexe?s?|reg?exps?|ex|exp|expr|pat|patt|patterns?|m|match(?:e[srd])?|res|results?|parts|rules?|test|check|valid|is|has|get|find|extract|parse[dr]?|only|strict|global|default|the|my|new|tmp|temp|found|exec|groups?|captures?|exports|value|all)\d*$/;
/** A name that starts with one of these says what is done, and not to what. */
const ACTION =
  /^(?:un|re)?(?:escape|strip|trim|split|replace|remove|clean|skip|ignore|exclude|include|filter|search|fold|folding|no|not|non|invalid|should|can|needs|contains|starts|ends)$/;

/** `VERSION_PATTERN` and `versionMatch` both give version. */
export function subjectOf({ usage, node }: JavaScriptSite): string | undefined {
  // A key in a table tells a regex from its neighbours, as `short` and `long` do, and seldom says what it matches.
  const key = node && ts.isPropertyAssignment(node.parent) ? nameGivenTo(node) : undefined;
  const ownNames = usage.names.filter((name) => name !== key || /reg_?ex|pattern/i.test(name));
  const ofMatches = usage.calls.flatMap(({ method, call }) =>
    method === 'exec' || method === 'match' ? (nameGivenTo(call) ?? []) : [],
  );
  return [...ofMatches.filter((name) => /match|result/i.test(name)), ...ownNames]
    .map((name) => wordsOf(name).filter((word) => !PLUMBING.test(word)))
    .filter((words) => words.length <= 3 && !words.some((word) => ACTION.test(word)))
    .map((words) => singular(joined(...words).replace(/(?<=[a-z]{5})\d$/, '')))
    .find((name) => name.length > 2 || name === 'id');
}

/** What tells a regex from the others in its file. Here a key in a table serves too. */
export function qualifierOf({ usage }: JavaScriptSite): string | undefined {
  return usage.names
    .map((name) => wordsOf(name).filter((word) => !PLUMBING.test(word)))
    .map((words) => (words.length <= 3 ? asGroupName(joined(...words)) : undefined))
    .find((name) => name !== undefined && name.length > 1);
}

/** The words in the names of the regex, its subjects, its matches and the function around it, with spaces between. */
export function topicOf({ usage, node }: JavaScriptSite): string {
  const fn = node && enclosingFunction(node);
  const list = node && ts.isArrayLiteralExpression(node.parent) ? node.parent : undefined;
  return [
    ...usage.names,
    ...usage.calls.flatMap(({ call, subject }) => [nameGivenTo(call), subject && lastName(subject)]),
    list && nameGivenTo(list),
    fn && functionName(fn),
  ]
    .flatMap((name) => wordsOf(name ?? ''))
    .join(' ');
}

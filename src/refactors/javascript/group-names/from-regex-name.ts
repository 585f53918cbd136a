// What the code calls a regex and its match.
import ts from 'typescript';
import { functionName, nameGivenTo } from '../../../languages/javascript/given-names';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { enclosingFunction, lastName } from '../../../languages/javascript/syntax';
import { PLUMBING, subjectIn } from '../../group-names/code-words';
import { asGroupName, joined, wordsOf } from '../../group-names/words';

export function subjectOf({ usage, node }: JavaScriptSite): string | undefined {
  // A key in a table tells a regex from its neighbours, as `short` and `long` do, and seldom says what it matches.
  const key = node && ts.isPropertyAssignment(node.parent) ? nameGivenTo(node) : undefined;
  const ownNames = usage.names.filter((name) => name !== key || /reg_?ex|pattern/i.test(name));
  const ofMatches = usage.calls.flatMap(({ method, call }) =>
    method === 'exec' || method === 'match' ? (nameGivenTo(call) ?? []) : [],
  );
  return subjectIn([...ofMatches.filter((name) => /match|result/i.test(name)), ...ownNames]);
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

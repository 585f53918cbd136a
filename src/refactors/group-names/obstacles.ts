// The ways in which giving groups names could change what a program does.
import ts from 'typescript';
import type { Regex } from '../../regex/syntax/parse';
import { DIRECT, Folder, foldString } from '../../source/finding/folding';
import { regExpCalls } from '../../source/finding/constructors';
import type { RegexSite } from '../../source/site';
import { callOf, unwrapped } from '../../source/syntax';
import { functionAt } from '../../source/uses/functions';
import { countsArguments, groupReadsOf } from '../../source/uses/group-reads';
import { lineOf } from '../refactor';

/** The reason why the groups cannot be named, if there is one. */
export function obstacleToNaming(site: RegexSite, regex: Regex): string | undefined {
  const { possibleUsage: usage, pattern } = site;
  if (pattern.holes.length > 0) return 'Part of the pattern is known only at run time, and may hold groups of its own.';
  const reuse = usage.copies[0] ?? usage.properties.find(({ key }) => key === 'source' || key === 'toString')?.access;
  if (reuse) return `Its source is used again on ${lineOf(reuse)}, where group names could clash or change a match.`;

  const reads = groupReadsOf(site, regex, site.possibleUsage);
  const isFirstName = regex.groups.every(({ name }) => name === null);
  if (isFirstName) {
    const [callback] = reads.countingCallbacks;
    if (callback)
      return `Named groups add an argument to replace callbacks, and the one on ${lineOf(callback)} would notice it.`;
    const [replacer] = reads.unknownReplacers;
    if (replacer)
      return `Named groups add an argument to replace callbacks, and the replacement on ${lineOf(replacer)} cannot be followed.`;
    const [groups] = reads.groupsObjects;
    if (groups) return `The code reads "groups" on ${lineOf(groups)}, which would no longer be undefined.`;
  }
  const risk = usage.isLost ? riskForPassedRegexes(site, regex, isFirstName) : undefined;
  return risk && `The regex is passed on, and may reach ${lineOf(risk)}, where group names would change the result.`;
}

/** Code in the file that takes regexes from anywhere, and would act differently on one with names. */
function riskForPassedRegexes({ script }: RegexSite, regex: Regex, isFirstName: boolean): ts.Node | undefined {
  const mayBeIt = (expression: ts.Expression | undefined): boolean =>
    expression !== undefined &&
    !ts.isLiteralExpression(unwrapped(expression)) &&
    !foldString(expression, script) &&
    !new Folder(script).regex(expression, DIRECT);
  const accesses = (key: string): ts.PropertyAccessExpression[] =>
    script.scopes
      .occurrencesOf(key)
      .flatMap(({ parent }) => (ts.isPropertyAccessExpression(parent) && parent.name.text === key ? [parent] : []));

  const buildsRegexes = regExpCalls(script).length > 0;
  const sourceRead = buildsRegexes ? accesses('source').find((access) => mayBeIt(access.expression)) : undefined;
  if (sourceRead || !isFirstName) return sourceRead;
  return [...accesses('replace'), ...accesses('replaceAll')].find((access) => {
    const [searched, replacer] = callOf(access)?.arguments ?? [];
    if (!replacer || !mayBeIt(searched)) return false;
    const fn = functionAt(replacer, script);
    return fn ? countsArguments(fn, regex.groups.length, script) : foldString(replacer, script)?.text.includes('$<');
  });
}

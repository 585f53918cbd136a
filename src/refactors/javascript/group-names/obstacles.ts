// The ways in which giving groups names could change what a program does.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Script } from '../../../languages/javascript/script';
import { findSites } from '../../../languages/javascript/sites/find-sites';
import { isInside, lineOf } from '../../../languages/javascript/syntax';
import { functionAt, isUsedAsValue } from '../../../languages/javascript/flow/functions';
import { readGroups } from '../../../languages/javascript/groups/group-reader';
import { type GroupReads, groupReadsOf, type Replacement } from '../../../languages/javascript/groups/group-reads';
import { possibleValues } from '../../../languages/javascript/flow/possible-values';
import { joiningCall } from '../../../languages/javascript/uses/regex-as-text';
import { countsArguments, hasNameSubstitution } from '../../../languages/javascript/groups/replacers';
import { literalsIn, openCalls, openSourceRead, propertyReads } from '../../../languages/javascript/uses/unfollowed';
import { isListed } from '../../../languages/javascript/flow/whole-values';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { minLength, termOf } from '../../../regex/terms/term';
import { insert } from '../../../text/span';
import { firstReason } from '../other-files';

/** Built-in functions that use all the arguments that they are given. */
const VARIADIC =
  /^(?:Array|Array\.of|console\.\w+|Math\.(?:max|min|hypot)|String\.from\w+|.*\.(?:concat|push)\.bind\(.*)$/;

/** The reason why the groups cannot be named, if a file that uses them shows one. */
export function obstacleToNaming(site: JavaScriptSite, regex: Regex): string | undefined {
  if (isFirstName(regex) && isRejectedByCompiler(site.owner))
    return 'TypeScript rejects named groups below ES2018. Raise the "target" in tsconfig.json or jsconfig.json first.';
  return firstReason(site, (view) => obstacleInFile(view, regex));
}

function obstacleInFile(site: JavaScriptSite, regex: Regex): string | undefined {
  const { possibleUsage: usage } = site;
  const join = joiningCall(usage);
  if (join) return `The call on ${lineOf(join)} seems to make it part of another regex, where group names could clash.`;
  const [, repeat] = usesInSequences(site);
  if (repeat)
    return `It seems to be a part of several larger regexes, as on ${lineOf(repeat)}, where group names could clash.`;

  const reads = groupReadsOf(site, regex, usage);
  const obstacle = obstacleIn(reads, regex) ?? obstacleBeyond(reads, site, regex);
  if (obstacle) return obstacle;
  const fixed = reads.replacements.find((each) => hasInertText(each) && !canEscape(each));
  if (fixed)
    return `With named groups, the "$<" in the replacement on ${lineOf(fixed.call.call)} would stop being plain text.`;
  const risk = riskForPassedRegex(site, regex);
  return risk && `The regex is passed on, and may reach ${lineOf(risk)}, where group names would change the result.`;
}

/** TypeScript checks the patterns of literals only. */
function isRejectedByCompiler({ node, script }: JavaScriptSite): boolean {
  if (!node || !ts.isRegularExpressionLiteral(node)) return false;
  const { predatesNamedGroups, checksJavaScript } = script.compilerOptions();
  return predatesNamedGroups && (script.isTypeScript || script.isTypeChecked || checksJavaScript);
}

/** Where it is handed on in an array with a regex that matches any text, and so makes sense only as a part of one. */
function usesInSequences({ usage, possibleUsage, script }: JavaScriptSite): ts.Node[] {
  if (possibleUsage.calls.length > 0) return [];
  const isPart = (element: ts.Expression): boolean =>
    possibleValues(element, script).some((value) => {
      const end = ts.isRegularExpressionLiteral(value) ? value.text.lastIndexOf('/') : 0;
      const part = end > 0 ? tryParse(value.getText().slice(1, end), value.getText().slice(end + 1)) : undefined;
      const term = part?.nodes.every(({ raw }) => raw !== '^' && raw !== '$') ? termOf(part) : undefined;
      return term !== undefined && minLength(term) === 0;
    });
  return usage.escapes.filter(
    ({ parent }) =>
      parent.getSourceFile() === script.tree &&
      ts.isArrayLiteralExpression(parent) &&
      parent.elements.length > 1 &&
      parent.elements.some(isPart),
  );
}

function hasInertText({ substitutions }: Replacement): boolean {
  return substitutions.some(({ kind }) => kind === 'inert');
}

function canEscape({ isCertain, text, substitutions }: Replacement): boolean {
  return (
    isCertain && substitutions.every(({ kind, start }) => kind !== 'inert' || text.toFileEdits([insert(start, '$')]))
  );
}

function isFirstName({ groups }: Regex): boolean {
  return groups.every(({ name }) => name === null);
}

function obstacleIn(reads: GroupReads, regex: Regex): string | undefined {
  const callback = reads.countingCallbacks[0] ?? reads.unknownReplacers.find((each) => VARIADIC.test(each.getText()));
  const [groups] = reads.groupsObjects;
  if (isFirstName(regex) && callback)
    return `Named groups add an argument to replace callbacks, and the one on ${lineOf(callback)} would notice it.`;
  if (isFirstName(regex) && groups)
    return `The code reads "groups" on ${lineOf(groups)}, which would no longer be undefined.`;
  const printed = reads.escapes.find(isListed);
  return printed && `The match is printed or copied on ${lineOf(printed)}, and would show its groups.`;
}

/** Signs of harm where a match or a replacement was not followed to its end. */
function obstacleBeyond(reads: GroupReads, site: JavaScriptSite, regex: Regex): string | undefined {
  if (!isFirstName(regex)) return undefined;
  const { script } = site;
  const [escape] = reads.escapes;
  const groups = escape && propertyReads('groups', script).find((name) => !belongsToAnother(name.parent, site));
  if (groups)
    return `The match is passed on at ${lineOf(escape)}, and ${lineOf(groups)} reads "groups", which would no longer be undefined.`;
  const replacer = reads.unknownReplacers.find((value) => !comesFromOutside(value, script));
  const unknown = replacer ?? reads.unknownTexts[0];
  if (!unknown) return undefined;
  const { texts, functions } = literalsIn(script);
  const text = texts.find((each) => each.text.includes('$<') && !belongsToAnother(each, site));
  if (text)
    return `The replacement on ${lineOf(unknown)} may be the text on ${lineOf(text)}, whose "$<" would stop being plain text.`;
  const callback =
    replacer &&
    functions.find(
      (fn) =>
        !isInside(replacer, fn) &&
        countsArguments(fn, regex.groups.length, script) &&
        isUsedAsValue(fn, script) &&
        !belongsToAnother(fn, site),
    );
  return (
    callback &&
    `Named groups add an argument to replace callbacks. The one on ${lineOf(replacer)} may be the function on ${lineOf(callback)}, which would notice it.`
  );
}

/** An import or a global, which is none of this file's own values. */
function comesFromOutside(value: ts.Expression, { scopes }: Script): boolean {
  if (!ts.isIdentifier(value)) return false;
  const declarations = scopes.variableOf(value)?.declarations ?? [];
  return declarations.every((each) => ts.isImportSpecifier(each) || ts.isImportClause(each));
}

/** Code in the file that takes regexes from anywhere, and would act differently on one with names. */
function riskForPassedRegex(site: JavaScriptSite, regex: Regex): ts.Node | undefined {
  const { script, possibleUsage: usage } = site;
  const neighbour = isFirstName(regex)
    ? usage.escapes
        .filter((node) => node.getSourceFile() === script.tree)
        .flatMap(valuesBeside)
        .find((value) => {
          const fn = functionAt(value, script);
          return fn ? countsArguments(fn, regex.groups.length, script) : hasNameSubstitution(value, script);
        })
    : undefined;
  if (neighbour || !usage.isLost) return neighbour;
  return (
    openSourceRead(script) ??
    openCalls(script).find((call) => {
      const reads = readGroups(site, regex, [call]);
      const isHarmed =
        obstacleIn(reads, regex) !== undefined || reads.wholeUses.length > 0 || reads.replacements.some(hasInertText);
      return isHarmed && !belongsToAnother(call.call, site);
    })?.call
  );
}

/** What is handed over right after a regex, and so may be its replacement: `addRule(/a/, '$1')`, `[/a/, '$1']`. */
function valuesBeside(node: ts.Node): ts.Expression[] {
  const { parent } = node;
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((entry) => (ts.isPropertyAssignment(entry) ? entry.initializer : []));
  if (ts.isElementAccessExpression(parent) && ts.isCallExpression(parent.parent))
    return parent.parent.arguments.slice(1);
  const list = ts.isArrayLiteralExpression(parent)
    ? parent.elements
    : ts.isCallOrNewExpression(parent) && parent.arguments;
  return list ? list.filter(({ pos }) => pos >= node.end).slice(0, 1) : [];
}

/** Whether a call, a read of `groups` or a replacer is certainly about some other regex of the file. */
function belongsToAnother(node: ts.Node, { script, value: own }: JavaScriptSite): boolean {
  const owners = ownersIn(script);
  return owners.has(node) && owners.get(node) !== own;
}

const ownersIn = remembered((script: Script): ReadonlyMap<ts.Node, ts.Node | undefined> => {
  const owners = new Map<ts.Node, ts.Node | undefined>();
  for (const site of findSites(script, undefined)) {
    const calls = site.usage.calls.filter(({ isCertain }) => isCertain);
    const reads = site.regex && readGroups(site, site.regex, calls);
    const replacers = calls.flatMap(({ call }) => call.arguments[1] ?? []);
    const groups = (reads?.groupsObjects ?? []).map((each) => (ts.isBindingElement(each.parent) ? each.parent : each));
    for (const each of [...calls.map(({ call }) => call), ...replacers, ...groups]) owners.set(each, site.value);
  }
  return owners;
});

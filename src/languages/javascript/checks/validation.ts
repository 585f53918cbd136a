// Judges from names and control flow whether a regex is meant to vouch for a whole value.
import ts from 'typescript';
import type { Validation } from '../../../site/use-facts';
import { wordsOf } from '../../../text/words';
import { functionName } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import { parameterFor } from '../modules/origins';
import type { Script } from '../script';
import { enclosingFunction, forEachNode, lastName, methodCall } from '../syntax';
import { type Conditions, conditionsAround } from '../control/conditions';
import { lengthsAllowed } from '../texts/length-checks';
import { usageOf } from '../uses/regex-uses';
import { type SchemaUse, schemaUseAt } from './schemas';
import {
  formatNamedBy,
  meaningOfMessage,
  namesNoValue,
  saysInvalid,
  saysPassword,
  saysSearch,
  saysValid,
} from '../../../site/validation-words';
import { asYesNoCheck, type YesNoCheck } from './yes-no-checks';

/** Undefined where nothing in this file tells. `search` rules out a validator, whatever other files say. */
export function validationOf(site: JavaScriptSite): Validation | 'search' | undefined {
  const { calls, stops, isBuildingBlock } = site.usage;
  const names = [...new Set([...site.usage.names, ...site.owner.usage.names])];
  const checks = calls.map(asYesNoCheck);
  const regexWords = names.flatMap(wordsOf);
  if (isBuildingBlock || !checks.every((check) => check !== undefined)) return 'search';
  if (names.some((name) => saysSearch(wordsOf(name))) || saysInvalid(regexWords)) return 'search';
  const schemas = stops.flatMap((node) => schemaUseAt(node, site.script) ?? []);
  const judged = [...checks.map((check) => judge(check, regexWords, site.script)), ...schemas.map(judgeSchema)];
  return judged.includes('search') ? 'search' : judged.find((each) => typeof each === 'object');
}

/** Whether it is handed to a function of another file that wants more of it than a yes or a no. */
export function isLentToSearch({ usage, script }: JavaScriptSite): boolean {
  return usage.stops.some((stop) => {
    const given = usage.escapes.includes(stop) ? parameterFor(stop, script) : undefined;
    const inner = given && usageOf([{ boundTo: given.parameter.name, isCertain: true }], given.script);
    return inner !== undefined && (inner.isBuildingBlock || !inner.calls.every(asYesNoCheck));
  });
}

function judgeSchema({ field, message, constraints }: SchemaUse): Validation | 'search' {
  const { hasOtherFormat, length } = constraints;
  if (hasOtherFormat || meaningOfMessage(message) === 'search') return 'search';
  return { isExplicit: true, isOneOfSeveral: saysPassword(wordsOf(field)), length };
}

function judge(check: YesNoCheck, regexWords: readonly string[], script: Script): Validation | 'search' | undefined {
  const { outcome, call } = check;
  const subjectWords = wordsOf((call.subject && lastName(call.subject)) ?? '');
  const fn = enclosingFunction(call.call);
  const fnWords = wordsOf((fn && functionName(fn)) ?? '');
  const rejection = outcome.kind === 'branch' ? rejectionIn(outcome.onMismatch) : undefined;
  const isReturnedByBranch = outcome.kind === 'branch' && rejection !== undefined;
  const resultWords = outcome.kind === 'named' ? wordsOf(outcome.name ?? '') : isReturnedByBranch ? fnWords : [];
  const meaning = meaningOfMessage(rejection ?? '');

  // A `findUser` that throws "Invalid id" validates all the same.
  if (meaning === 'search' || (meaning !== 'whole' && saysSearch(resultWords, subjectWords))) return 'search';
  if (namesNoValue(subjectWords)) return 'search';
  // Where a match means "reject", the regex looks for something bad.
  if (outcome.kind === 'branch' && rejection === undefined && rejectionIn(outcome.onMatch) !== undefined)
    return 'search';
  if (outcome.kind === 'named' && outcome.matchMeansTrue === saysInvalid(resultWords)) return 'search';

  const isExplicit = saysValid([...resultWords, ...regexWords]) || saysInvalid(resultWords) || meaning === 'whole';
  const regexFormat = formatNamedBy(regexWords);
  const namesFormat =
    (resultWords[0] === 'is' && formatNamedBy(resultWords) !== undefined && !check.hasAlternative) ||
    (regexFormat !== undefined && (rejection !== undefined || subjectWords.includes(regexFormat)));
  if (!isExplicit && !namesFormat) return undefined;
  const conditions = conditionsAround(call.call, (code) => rejectionIn(code) !== undefined);
  const length = lengthsAllowed(call, conditions, script);
  if (!length || isBesideFormatCheck(check, conditions)) return 'search';
  const isAboutPassword = saysPassword([...resultWords, ...regexWords, ...subjectWords, ...fnWords]);
  return { isExplicit, isOneOfSeveral: isAboutPassword || testsOfSameSubject(check, fn) > 1, length };
}

/** In `isEmail(s) && /@[a-z]+\.edu/.test(s)` the other call vouches for the whole. A second regex may do so too. */
function isBesideFormatCheck({ call }: YesNoCheck, conditions: Conditions): boolean {
  return [...conditions].some(([node, isTrue]) => {
    if (!isTrue || !ts.isCallExpression(node) || node.arguments[0]?.getText() !== call.subject?.getText()) return false;
    const name = wordsOf(lastName(node.expression) ?? '');
    return (
      methodCall(node)?.method === 'test' || saysValid(name) || (name[0] === 'is' && formatNamedBy(name) !== undefined)
    );
  });
}

/** If the code turns the value down, the texts that it says so with. */
export function rejectionIn(code: ts.Node | undefined): string | undefined {
  if (!code) return undefined;
  const written = ts.isBlock(code) ? code.statements : [code];
  if (written.length > 3) return undefined;
  // An `if` that follows other work turns down the result of that work, and not the value that was checked.
  const statements = written.filter((statement, index) => index === 0 || !ts.isIfStatement(statement));
  const messages: string[] = [];
  const names: string[] = [];
  for (const statement of statements)
    forEachNode(statement, (node) => {
      if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) messages.push(node.text);
      else if (ts.isIdentifier(node)) names.push(node.text);
    });
  const message = messages.join(' ');
  const givesFalse = (node: ts.Node): boolean =>
    (ts.isReturnStatement(node) ? node.expression : node)?.kind === ts.SyntaxKind.FalseKeyword;
  const rejects =
    statements.some((statement) => ts.isThrowStatement(statement) || givesFalse(statement)) ||
    names.some((name) => wordsOf(name).some((word) => /^(?:errors?|reject|invalid)$/.test(word))) ||
    /\b(?:invalid|not (?:a )?valid|enter a valid|must be)\b/i.test(message);
  return rejects ? message : undefined;
}

function testsOfSameSubject({ call }: YesNoCheck, fn: ts.Node | undefined): number {
  const subject = call.subject?.getText();
  let count = 0;
  forEachNode(fn ?? ts.findAncestor(call.call, ts.isStatement) ?? call.call, (node) => {
    const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
    if (!ts.isCallExpression(node) || !callee) return;
    const searched =
      callee.method === 'test' ? node.arguments[0] : callee.method === 'match' ? callee.object : undefined;
    if (searched && searched.getText() === subject) count++;
  });
  return count;
}

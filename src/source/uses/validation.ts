// Judges from names and control flow whether a regex is meant to vouch for a whole value.
import ts from 'typescript';
import { functionName, wordsOf } from '../names';
import type { RegexSite } from '../site';
import { enclosingFunction, forEachNode, lastName, methodCall } from '../syntax';
import { type SchemaUse, schemaUseAt } from './schemas';
import { asYesNoCheck, type YesNoCheck } from './yes-no-checks';

export interface Validation {
  /** Whether the code says "valid" in so many words, and does not only name a format. */
  readonly isExplicit: boolean;
  /** Whether this may be one of several requirements, as with the character kinds of a password. */
  readonly isOneOfSeveral: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const VALIDATING = words('valid validate validates validated validator validation verify wellformed');
const REJECTING = words('invalid illegal bad malformed');
const SEARCHING = words(
  'has have contains contain containing includes include starts start starting ends end ending begins find search detect ' +
    'looks like mentions prefix suffix some any maybe likely probably partial extract char chars character characters',
);
const FORMATS = words(
  'email mail url uri uuid guid ulid zip zipcode postcode postal phone telephone mobile ip ipv4 ipv6 cidr mac ' +
    'number numeric integer int float decimal digits date time datetime hex color colour slug username alpha alphanumeric ' +
    'ssn isbn iban cvv pin otp domain hostname semver version base64 identifier id code',
);
const NAME_FILLERS = words('is a an regex regexp re rx reg pattern format string str address value check test');
const PASSWORD = /^(?:pass(?:word)?|pwd?|strong|strength)$/;
const SEARCHING_MESSAGE = /contain|includ|at least one|(?:start|begin|end)s? with|not found|missing|\bno\b/i;
const VALIDATING_MESSAGE = /valid\b|malformed|format\b|must be/i;

/** Undefined where the regex is no validator, or is also used to search. */
export function validationOf(site: RegexSite): Validation | undefined {
  const { calls, names, stops, isBuildingBlock } = site.usage;
  const checks = calls.map(asYesNoCheck);
  const regexWords = names.flatMap(wordsOf);
  if (isBuildingBlock || !checks.every((check) => check !== undefined)) return undefined;
  if (regexWords.some((word) => SEARCHING.has(word) || REJECTING.has(word))) return undefined;
  const schemas = stops.flatMap((node) => schemaUseAt(node) ?? []);
  const judged = [...checks.map((check) => judge(check, regexWords)), ...schemas.map(judgeSchema)];
  return judged.includes('search') ? undefined : judged.find((each) => typeof each === 'object');
}

function judgeSchema({ field, message, patternCount }: SchemaUse): Validation | 'search' {
  if (SEARCHING_MESSAGE.test(message)) return 'search';
  return { isExplicit: true, isOneOfSeveral: patternCount > 1 || wordsOf(field).some((word) => PASSWORD.test(word)) };
}

function judge(check: YesNoCheck, regexWords: readonly string[]): Validation | 'search' | undefined {
  const { outcome, call } = check;
  const subjectWords = wordsOf((call.subject && lastName(call.subject)) ?? '');
  const fn = enclosingFunction(call.call);
  const fnWords = wordsOf((fn && functionName(fn)) ?? '');
  const rejection = outcome.kind === 'branch' ? rejectionIn(outcome.onMismatch) : undefined;
  const isReturnedByBranch = outcome.kind === 'branch' && rejection !== undefined;
  const resultWords = outcome.kind === 'named' ? wordsOf(outcome.name ?? '') : isReturnedByBranch ? fnWords : [];
  const has = (list: readonly string[], known: ReadonlySet<string>): boolean => list.some((word) => known.has(word));

  if (has(resultWords, SEARCHING) || SEARCHING_MESSAGE.test(rejection ?? '')) return 'search';
  // Where a match means "reject", the regex looks for something bad.
  if (outcome.kind === 'branch' && rejection === undefined && rejectionIn(outcome.onMatch) !== undefined)
    return 'search';
  if (outcome.kind === 'named' && outcome.matchMeansTrue === has(resultWords, REJECTING)) return 'search';

  const isExplicit =
    has(resultWords, VALIDATING) ||
    has(resultWords, REJECTING) ||
    has(regexWords, VALIDATING) ||
    VALIDATING_MESSAGE.test(rejection ?? '');
  const regexFormat = formatNamedBy(regexWords);
  const namesFormat =
    (resultWords[0] === 'is' && formatNamedBy(resultWords) !== undefined && !check.hasAlternative) ||
    (regexFormat !== undefined && (rejection !== undefined || subjectWords.includes(regexFormat)));
  if (!isExplicit && !namesFormat) return undefined;
  if (hasFixedLength(check, fn)) return 'search';
  const isAboutPassword = [...resultWords, ...regexWords, ...subjectWords, ...fnWords].some((word) =>
    PASSWORD.test(word),
  );
  return { isExplicit, isOneOfSeveral: isAboutPassword || testsOfSameSubject(check, fn) > 1 };
}

/** The format in a name that says nothing else: `isEmail`, `ZIP_CODE_PATTERN`. */
function formatNamedBy(nameWords: readonly string[]): string | undefined {
  const telling = nameWords.filter((word) => !NAME_FILLERS.has(word));
  return telling.every((word) => FORMATS.has(word)) ? telling[0] : undefined;
}

/** If the code turns the value down, the texts that it says so with. */
function rejectionIn(code: ts.Node | undefined): string | undefined {
  if (!code) return undefined;
  const statements = ts.isBlock(code) ? code.statements : [code];
  if (statements.length > 3) return undefined;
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
    names.some((name) => /error|reject|invalid/i.test(name)) ||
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

/** `s.length === 10` beside the regex may do the work of its anchors, and so may `s = text.slice(at, at + 4)`. */
function hasFixedLength({ call }: YesNoCheck, fn: ts.Node | undefined): boolean {
  const subject = call.subject?.getText() ?? '';
  const length = `${subject}.length`;
  let isFixed = isFixedSlice(call.subject);
  forEachNode(fn ?? ts.findAncestor(call.call, ts.isStatement) ?? call.call, (node) => {
    isFixed ||= ts.isVariableDeclaration(node) && node.name.getText() === subject && isFixedSlice(node.initializer);
    isFixed ||=
      ts.isBinaryExpression(node) &&
      /^[=!]==?$/.test(node.operatorToken.getText()) &&
      node.left.getText() === length &&
      node.right.getText() !== '0';
  });
  return isFixed;
}

function isFixedSlice(node: ts.Expression | undefined): boolean {
  if (!node || !ts.isCallExpression(node)) return false;
  const isSlice = /^(?:slice|substr|substring)$/.test(methodCall(node)?.method ?? '');
  return isSlice && /^(?:\d+|.*\+ ?\d+)$/.test(node.arguments[1]?.getText() ?? '');
}

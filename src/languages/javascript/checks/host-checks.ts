// Judges from names and control flow whether a regex checks an address, and whether a match earns trust.
import ts from 'typescript';
import { DISTRUSTING, kindNamedBy, NO_ADDRESS, saysTrust } from '../../../site/address-words';
import type { HostCheck } from '../../../site/use-facts';
import { wordsOf } from '../../../text/words';
import { functionName, nameGivenTo } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { enclosingFunction, isMemberAccess, keyText, lastName, methodCall, unwrapped, withWrappers } from '../syntax';
import { schemaUseAt } from './schemas';
import { rejectionIn } from './validation';
import { saysSearch } from '../../../site/validation-words';
import { asYesNoCheck, type YesNoCheck } from './yes-no-checks';

const OWN_ADDRESS = /\b(?:location\.(?:host|origin|href)|process\.env|import\.meta)/;
/** What the other side says of itself, or asks for. A `Host` header is more often used to route. */
const SENDERS_ADDRESS =
  /^(?:e|ev|evt|\w*event|msg|message|sender)\??\.origin\b|\b(?:headers?|get)\W+(?:get\W+)?(?:origin|referr?er)\b|^(?:req|request|ctx)\.(?:query|body)\b/i;
const SHARES_SECRETS = /\bAuthorization\b|\bwithCredentials\b|Access-Control-Allow/i;
const TURNS_AWAY = /^\{?\s*return(?: false)?\s*;?\s*\}?$|\bError\(/;
const REFUSES = /^\{?\s*throw\b|\b(?:status|sendStatus|writeHead)\W+40[13]\b/;

/** Undefined where the regex searches a text, reads parts of the address, or picks what to turn down. */
export function hostCheckOf(site: JavaScriptSite): HostCheck | undefined {
  const { calls, stops, names, isBuildingBlock } = site.possibleUsage;
  if (isBuildingBlock) return undefined;
  if (stops.flatMap((node) => placesOf(listAround(node), site.script)).some(isCorsOrigin))
    return { subject: 'origin', grantsTrust: true };
  const holders = [...names, ...stops.flatMap((node) => nameGivenTo(listAround(node)) ?? [])].map(wordsOf);
  if (holders.flat().some((word) => DISTRUSTING.test(word))) return undefined;
  const schema = stops.map((node) => schemaUseAt(node, site.script)).find(Boolean);
  if (schema) return { subject: kindNamedBy(wordsOf(schema.field)), grantsTrust: true, onlyValidates: true };
  const judged = calls.flatMap((call) => {
    const check = asYesNoCheck(call);
    const found = check && judge(throughSome(check), holders, site);
    const name = call.subject && nameOf(sourceOf(call.subject, site.script));
    return found ? { ...found, isReferrer: /^referr?er$/i.test(name ?? '') } : [];
  });
  // A list such as `allowedOrigins` says what it is for, wherever it is used.
  const list = calls.length === 0 ? holders.find((name) => saysTrust(name) && kindNamedBy(name)) : undefined;
  if (list) return { subject: kindNamedBy(list), grantsTrust: true };
  return judged.find(({ grantsTrust }) => grantsTrust) ?? judged[0];
}

/** In `list.some((each) => each.test(url))` the answer that counts is that of `some`. */
function throughSome(check: YesNoCheck): YesNoCheck {
  const { call, outcome } = check;
  const outer = outcome.kind === 'named' && outcome.matchMeansTrue ? outcome.fn?.parent : undefined;
  if (!outer || !ts.isCallExpression(outer) || !/^(?:some|find)$/.test(methodCall(outer)?.method ?? '')) return check;
  if (picksItems(outer.arguments[0]) && isAboutItem(check)) return check;
  return asYesNoCheck({ ...call, method: 'test', call: outer }) ?? check;
}

function judge(
  check: YesNoCheck,
  holders: readonly string[][],
  { script, pattern }: JavaScriptSite,
): HostCheck | undefined {
  const { call, outcome } = check;
  const source = call.subject && sourceOf(call.subject, script);
  const subjectNames = [call.subject, source].map((node) => wordsOf((node && nameOf(node)) ?? ''));
  const answerName = wordsOf(nameOfAnswer(check) ?? '');
  if (NO_ADDRESS.test(subjectNames[0]?.at(-1) ?? '') || saysSearch(answerName)) return undefined;
  if (turnsDownMatch(check, answerName)) return undefined;

  const subject = [...subjectNames, ...holders, answerName].map(kindNamedBy).find(Boolean);
  if ([...holders, answerName].some(saysTrust)) return { subject, grantsTrust: true };
  const sourceText = source?.getText() ?? '';
  // A page that asks where it is itself picks a setting, and lets nobody in.
  if (OWN_ADDRESS.test(sourceText)) return subject && { subject, grantsTrust: false };
  if (SENDERS_ADDRESS.test(sourceText) || actsOnMatch(check)) return { subject, grantsTrust: true };
  // An answer that is handed on may be a test's.
  if (!subject || outcome.kind === 'other') return undefined;
  const onMismatch = outcome.kind === 'branch' ? (outcome.onMismatch?.getText() ?? '') : '';
  // A bare name that floats only tells sites apart. A scheme or an anchor shows that one origin was meant.
  const isExacting = /^\^|\$$|:\\?\//.test(pattern.text);
  const isAnswer = outcome.kind === 'named' && !picksItems(outcome.fn);
  const isGate = subject === 'origin' && (isExacting || isAnswer || TURNS_AWAY.test(onMismatch));
  const isPreliminary = !isGate && isParsedLater(check, script);
  return { subject, grantsTrust: isGate || REFUSES.test(onMismatch), onlyValidates: !isGate, isPreliminary };
}

function isParsedLater({ call: { call, subject } }: YesNoCheck, { scopes }: Script): boolean {
  const reads = subject && ts.isIdentifier(subject) ? scopes.variableOf(subject)?.reads : undefined;
  const later = reads?.filter(({ pos }) => pos >= call.end) ?? [];
  const isParsing = ({ parent }: ts.Node): boolean =>
    isMemberAccess(parent)
      ? lastName(parent) === 'match'
      : ts.isCallExpression(parent) && lastName(parent.expression) === 'exec';
  return later.length > 0 && later.every(isParsing);
}

function picksItems(callback: ts.Node | undefined): boolean {
  const call = callback?.parent;
  return call !== undefined && ts.isCallExpression(call) && /^(?:filter|find)$/.test(methodCall(call)?.method ?? '');
}

/** Whether the text that is checked comes from the callback's item, as in `remotes.find((each) => regex.test(each.url))`. */
function isAboutItem({ call }: YesNoCheck): boolean {
  const item = enclosingFunction(call.call)?.parameters[0]?.name.getText();
  return item !== undefined && call.subject?.getText().split(/\W/)[0] === item;
}

/** The variable that stores the answer, or the function whose result it decides. */
function nameOfAnswer({ call, outcome }: YesNoCheck): string | undefined {
  if (outcome.kind !== 'branch') return outcome.kind === 'named' ? outcome.name : undefined;
  const decides =
    rejectionIn(outcome.onMismatch) !== undefined || /^\{?\s*return true\b/.test(outcome.onMatch?.getText() ?? '');
  const fn = decides ? enclosingFunction(call.call) : undefined;
  return fn && functionName(fn);
}

function turnsDownMatch({ outcome }: YesNoCheck, answerName: readonly string[]): boolean {
  if (answerName.some((word) => DISTRUSTING.test(word))) return true;
  if (outcome.kind === 'named') return !outcome.matchMeansTrue && saysTrust(answerName);
  return (
    outcome.kind === 'branch' &&
    rejectionIn(outcome.onMismatch) === undefined &&
    rejectionIn(outcome.onMatch) !== undefined
  );
}

/** Whether a match leads to sending someone or a secret there, or to a yes in a CORS callback. */
function actsOnMatch({ call, outcome }: YesNoCheck): boolean {
  const fn = enclosingFunction(call.call);
  if (fn && functionName(fn) === 'origin' && fn.parameters[0]?.name.getText() === call.subject?.getText()) return true;
  const code = outcome.kind === 'branch' ? (outcome.onMatch?.getText().slice(0, 200) ?? '') : '';
  const subject = call.subject?.getText() ?? '';
  return SHARES_SECRETS.test(code) || ['redirect', 'openExternal'].some((name) => code.includes(`${name}(${subject})`));
}

/** What a constant was given. */
function sourceOf(subject: ts.Expression, { scopes }: Script): ts.Expression {
  const node = unwrapped(subject);
  return (ts.isIdentifier(node) ? scopes.constantValueOf(node) : undefined) ?? node;
}

/** The `origin` of `a.origin`, `req.get('origin')`, `origin.toLowerCase()` and `origin ?? ''`. */
function nameOf(expression: ts.Expression): string | undefined {
  const node = unwrapped(expression);
  if (ts.isBinaryExpression(node)) return nameOf(node.left);
  if (!ts.isCallExpression(node)) return ts.isIdentifier(node) || isMemberAccess(node) ? lastName(node) : undefined;
  const [argument] = node.arguments;
  const callee = methodCall(node);
  if (argument && ts.isStringLiteralLike(argument) && /^(?:get|header|getHeader)$/.test(callee?.method ?? ''))
    return argument.text;
  return callee && /^(?:to\w+|trim)$/.test(callee.method) ? nameOf(callee.object) : lastName(node.expression);
}

function listAround(node: ts.Expression): ts.Expression {
  return ts.isArrayLiteralExpression(node.parent) ? node.parent : node;
}

/** An expression, and the reads of the variable that it initialises. */
function placesOf(node: ts.Expression, { scopes }: Script): readonly ts.Expression[] {
  const { parent } = withWrappers(node);
  const variable =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? scopes.variableOf(parent.name) : undefined;
  return [node, ...(variable?.reads ?? [])];
}

/** The `origin` of the options that Express, Fastify, Nest, Socket.IO and Vite take for CORS. */
function isCorsOrigin(node: ts.Expression): boolean {
  const property = listAround(node).parent;
  const isProperty = ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property);
  if (!isProperty || keyText(property.name) !== 'origin') return false;
  const options = property.parent;
  const user = options.parent;
  const context = ts.isCallExpression(user)
    ? [user.expression, ...user.arguments.filter((each) => each !== options)].map((each) => each.getText()).join()
    : nameGivenTo(options);
  return (
    /cors/i.test(context ?? '') ||
    options.properties.some(({ name }) => /^(?:credentials|methods|allowedHeaders)$/.test(name?.getText() ?? ''))
  );
}

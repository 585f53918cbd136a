// Judges from names and control flow whether a regex checks an address, and whether a match earns trust.
import type { HostCheck } from '../../site/use-facts';
import { wordsOf } from '../../text/words';
import { type Code, functionAround, lastNameOf, OPAQUE, resolved, type View, viewOf } from '../code';
import { DISTRUSTING, kindNamedBy, saysTrust } from './address-words';
import { answerOf, nameOfFunction, type Outcome, type Search } from './answers';
import { gives, rejectionOfMismatch, rejectsMatch } from './rejections';
import { requirementsBeside } from './requirements';
import { saysSearch } from './validation-words';

export interface AddressCheck<Node> extends Search<Node> {
  /** The program's own address, or one that the other side says it has or asks for. */
  readonly whose: 'own' | 'sender' | undefined;
  /** Whether all that is done with the address afterwards is to take it apart with a regex. */
  readonly isParsedLater?: boolean;
}

export interface AddressUses<Node> {
  /** The variables, properties and lists that hold the regex. */
  readonly names: readonly string[];
  /** Undefined for a call that does more than look for one match. */
  readonly checks: readonly (AddressCheck<Node> | undefined)[];
  /** The field of a schema that has the regex as a rule. */
  readonly field?: string;
  readonly pattern: string;
}

const SHARES_SECRETS = /\bAuthorization\b|\bwithCredentials\b|Access-Control-Allow/i;
const SENDS_THERE = new Set(['redirect', 'openExternal']);

/** Undefined where the regex searches a text, reads parts of the address, or picks what to turn down. */
export function hostCheckIn<Node>(uses: AddressUses<Node>, code: Code<Node>): HostCheck | undefined {
  const { names, checks, field, pattern } = uses;
  const holders = names.map(wordsOf);
  if (holders.flat().some((word) => DISTRUSTING.test(word))) return undefined;
  if (field !== undefined) return { subject: kindNamedBy(wordsOf(field)), grantsTrust: true, onlyValidates: true };
  // A list such as `allowedOrigins` says what it is for, wherever it is used.
  const list = checks.length === 0 ? holders.find((name) => saysTrust(name) && kindNamedBy(name)) : undefined;
  if (list) return { subject: kindNamedBy(list), grantsTrust: true };
  // A bare name that floats only tells sites apart. A scheme or an anchor shows that one origin was meant.
  const isExacting = /^(?:\^|\\A)|(?:\$|\\Z)$|:\\?\//.test(pattern);
  const judged = checks.flatMap((check) => (check && judge(check, holders, isExacting, code)) ?? []);
  return judged.find(({ grantsTrust }) => grantsTrust) ?? judged[0];
}

function judge<Node>(
  check: AddressCheck<Node>,
  holders: readonly string[][],
  isExacting: boolean,
  code: Code<Node>,
): HostCheck | undefined {
  const outcome = outcomeOf(check, code);
  if (!outcome || check.subject === undefined) return undefined;
  const subjectNames = [check.subject, resolved(check.subject, code)].map((node) => nameOf(node, code) ?? '');
  const rejection = rejectionOfMismatch(outcome, code);
  const decides = rejection !== undefined || (outcome.kind === 'branch' && gives(true, outcome.onMatch[0], code));
  const fnName = decides ? nameOfFunction(functionAround(check.call, code), code) : '';
  const answerName = wordsOf(outcome.kind === 'named' ? outcome.name : fnName);
  const turnsDownMatch =
    answerName.some((word) => DISTRUSTING.test(word)) ||
    (outcome.kind === 'named' ? !outcome.matchMeansTrue && saysTrust(answerName) : rejectsMatch(outcome, code));
  if (saysSearch(answerName) || turnsDownMatch || isBesideExactCheck(check.call, check.subject, code)) return undefined;

  const subject = [...subjectNames.map(wordsOf), ...holders, answerName].map(kindNamedBy).find(Boolean);
  const found = { subject, isReferrer: /^(?:http_)?referr?er$/i.test(subjectNames[1] ?? '') };
  if ([...holders, answerName].some(saysTrust)) return { ...found, grantsTrust: true };
  // A page that asks where it is itself picks a setting, and lets nobody in.
  if (check.whose === 'own') return subject && { ...found, grantsTrust: false };
  if (check.whose === 'sender' || actsOnMatch(check, outcome, code)) return { ...found, grantsTrust: true };
  // An answer that is handed on may be a test's.
  if (!subject || outcome.kind === 'other') return undefined;
  const isAnswer = outcome.kind === 'named' && !/^(?:filter|find)$/.test(methodTaking(outcome.fn, code));
  const [first, second] = outcome.kind === 'branch' ? outcome.onMismatch.map((each) => code.view(each)) : [];
  const turnsAway = rejection !== undefined || (first?.kind === 'return' && first.value === undefined && !second);
  const isGate = subject === 'origin' && (isExacting || isAnswer || turnsAway);
  const isPreliminary = !isGate && check.isParsedLater;
  return { ...found, grantsTrust: isGate || rejection?.refuses === true, onlyValidates: !isGate, isPreliminary };
}

/** In `regex.test(url) && new URL(url).hostname === HOST`, no look-alike gets through. */
function isBesideExactCheck<Node>(call: Node, subject: Node, code: Code<Node>): boolean {
  const isParsedHost = (operand: Node): boolean => {
    const view = code.view(resolved(operand, code));
    if (view.kind !== 'member' || !/^(?:host|hostname|origin|netloc)$/.test(view.key ?? '')) return false;
    const parsing = code.view(resolved(view.object, code));
    return parsing.kind === 'call' && parsing.arguments.some((each) => code.sourceOf(each) === code.sourceOf(subject));
  };
  return [...requirementsBeside(call, code)].some(([node, isTrue]) => {
    const view = code.view(node);
    return (
      view.kind === 'comparison' && view.operators[0] === (isTrue ? '==' : '!=') && view.operands.some(isParsedHost)
    );
  });
}

/** In `list.some((each) => each.test(url))` the answer that counts is that of `some`. */
function outcomeOf<Node>(check: Search<Node>, code: Code<Node>): Outcome<Node> | undefined {
  const outcome = answerOf(check, code)?.outcome;
  const fn = outcome?.kind === 'named' && outcome.matchMeansTrue ? outcome.fn : undefined;
  const method = methodTaking(fn, code);
  const call = fn === undefined ? undefined : code.parentOf(fn);
  // `remotes.find((each) => regex.test(each.url))` picks an address, and does not look one up.
  const subject = check.subject === undefined ? '' : code.sourceOf(check.subject);
  const picks = method === 'find' && subject.split(/\W/)[0] === firstParameterOf(fn, code);
  if (call === undefined || picks || !/^(?:some|find)$/.test(method)) return outcome;
  return answerOf({ ...check, call, gives: 'boolean' }, code)?.outcome;
}

function methodTaking<Node>(callback: Node | undefined, code: Code<Node>): string {
  const call = callback === undefined ? undefined : code.parentOf(callback);
  const view = call === undefined ? OPAQUE : code.view(call);
  return view.kind === 'call' && view.object !== undefined ? view.name : '';
}

function firstParameterOf<Node>(fn: Node | undefined, code: Code<Node>): string | undefined {
  const view = fn === undefined ? OPAQUE : code.view(fn);
  return view.kind === 'function' ? lastNameOf(view.parameters[0], code) : undefined;
}

/** Whether a match leads to sending someone or a secret there, or to a yes in a CORS callback. */
function actsOnMatch<Node>({ call, subject }: Search<Node>, outcome: Outcome<Node>, code: Code<Node>): boolean {
  const fn = functionAround(call, code);
  const text = subject === undefined ? '' : code.sourceOf(subject);
  if (nameOfFunction(fn, code) === 'origin' && firstParameterOf(fn, code) === text) return true;
  const acts = (view: View<Node>): boolean =>
    view.kind === 'call'
      ? SENDS_THERE.has(view.name) && view.arguments.some((each) => code.sourceOf(each) === text)
      : SHARES_SECRETS.test(view.kind === 'text' ? view.text : view.kind === 'name' ? view.name : '');
  const statements = outcome.kind === 'branch' ? outcome.onMatch.slice(0, 3) : [];
  return statements.flatMap((each) => code.nodesIn(each)).some((node) => acts(code.view(node)));
}

/** The `origin` of `a.origin`, `req.get('origin')`, `origin.toLowerCase()` and `origin || ''`. */
export function nameOf<Node>(node: Node, code: Code<Node>): string | undefined {
  const view = viewOf(node, code);
  if (view.kind === 'or' || view.kind === 'and') return nameOf(view.left, code);
  if (view.kind !== 'call') return lastNameOf(node, code);
  const [key] = view.arguments.map((each) => viewOf(each, code));
  if (key?.kind === 'text' && /^(?:get|header|getHeader)$/.test(view.name)) return key.text;
  const isConversion = view.object !== undefined && /^(?:to[A-Z]\w+|trim|strip|lower)$/.test(view.name);
  return isConversion ? nameOf(view.object, code) : view.name;
}

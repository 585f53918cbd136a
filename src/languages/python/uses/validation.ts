// Judges from names and control flow whether a regex is meant to vouch for a whole value.
import { ANY_LENGTH, type Validation } from '../../../site/use-facts';
import {
  formatNamedBy,
  meaningOfMessage,
  namesNoValue,
  saysInvalid,
  saysPassword,
  saysSearch,
  saysValid,
} from '../../../site/validation-words';
import { wordsOf } from '../../../text/words';
import { argumentFor } from '../arguments';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import type { Origin } from '../sites/origins';
import { givesOneMatch } from '../sites/signatures';
import { calleeName, callTaking, isFunction, isStatement, lastName, type Node } from '../syntax';
import { flowFrom } from './flow';
import { acceptedLengths } from './framework-lengths';
import type { RegexCall } from './regex-uses';
import { requestPartOf } from './requests';
import { lengthsAt } from './subjects';

type Judgement = Validation | 'search' | undefined;

/** What the code does with the answer: it branches on it, or gives it a name, such as that of the function. */
type Outcome =
  | { readonly kind: 'branch'; readonly onMatch: readonly Node[]; readonly onMismatch: readonly Node[] }
  | {
      readonly kind: 'named';
      readonly name: string;
      readonly matchMeansTrue: boolean;
      readonly hasAlternative: boolean;
    };

export function validationOf({ usage, module }: PythonSite): Validation | undefined {
  const { calls, frameworks, names, sourceReads } = usage;
  const regexWords = names.flatMap(wordsOf);
  if (sourceReads.length > 0 || names.some((name) => saysSearch(wordsOf(name))) || saysInvalid(regexWords))
    return undefined;
  const judged = [
    ...calls.map((call) => judge(call, regexWords, module)),
    ...frameworks.map((origin) => judgeFramework(origin, module)),
  ];
  return judged.includes('search') ? undefined : judged.find((each) => typeof each === 'object');
}

/** Whether a validator turns down what matches. */
export function isInverted(origin: Origin): boolean {
  return (argumentFor(origin.arguments, 'inverse_match')?.value.type ?? 'false') !== 'false';
}

function judgeFramework(origin: Origin, { scopes }: Module): Judgement {
  const valueOf = (name: string): Node | undefined => argumentFor(origin.arguments, name)?.value;
  const message = (valueOf('message') ?? valueOf('error'))?.text ?? '';
  if (origin.kind === 'route' || isInverted(origin) || meaningOfMessage(message) === 'search') return 'search';
  const field = lastName(origin.call.closest(({ type }) => type === 'assignment')?.child('left')) ?? '';
  const length = acceptedLengths(origin, scopes);
  return { isExplicit: true, isOneOfSeveral: saysPassword(wordsOf(field)), length };
}

function judge(call: RegexCall, regexWords: readonly string[], module: Module): Judgement {
  if (!givesOneMatch(call.method) || call.arguments.some(({ parameter }) => parameter === 'pos')) return 'search';
  const fn = call.node.closest(isFunction);
  const fnWords = wordsOf(fn?.child('name')?.text ?? '');
  const uses = flowFrom([call], module.scopes).uses.map(({ node }) => node);
  // `def is_valid(text): return pattern.match(text)` answers yes or no with the match itself.
  const isPredicate = uses.every(({ parent }) => parent?.type === 'return_statement') && isPredicateName(fnWords);
  if (call.resultUse !== 'truth' && !isPredicate) return 'search';
  const outcome = uses[0] && outcomeOf(uses[0]);
  if (!outcome || !call.isCertain) return undefined;
  const subjectWords = wordsOf(lastName(call.subject) ?? '');
  const rejection = outcome.kind === 'branch' ? rejectionIn(outcome.onMismatch) : undefined;
  const resultWords = outcome.kind === 'named' ? wordsOf(outcome.name) : rejection === undefined ? [] : fnWords;
  const meaning = meaningOfMessage(rejection ?? '');

  if (meaning === 'search' || (meaning !== 'whole' && saysSearch(resultWords, subjectWords))) return 'search';
  if (namesNoValue(subjectWords)) return 'search';
  // Where a match means "reject", the regex looks for something bad.
  if (outcome.kind === 'branch' && rejection === undefined && rejectionIn(outcome.onMatch) !== undefined)
    return 'search';
  if (outcome.kind === 'named' && outcome.matchMeansTrue === saysInvalid(resultWords)) return 'search';

  const isExplicit =
    saysValid([...resultWords, ...regexWords]) ||
    saysInvalid(resultWords) ||
    meaning === 'whole' ||
    (outcome.kind === 'branch' && rejection !== undefined && rejectsInput(outcome.onMismatch, call, module));
  const format = formatNamedBy(regexWords);
  const hasAlternative = outcome.kind === 'named' && outcome.hasAlternative;
  const namesFormat =
    (resultWords[0] === 'is' && formatNamedBy(resultWords) !== undefined && !hasAlternative) ||
    (format !== undefined && (rejection !== undefined || subjectWords.includes(format)));
  if (!isExplicit && !namesFormat) return undefined;
  const isAboutPassword = saysPassword([...resultWords, ...regexWords, ...subjectWords, ...fnWords]);
  return {
    // Whoever writes `^` and no `$` may want a prefix. With `match`, nobody has made that choice.
    isExplicit: isExplicit || (call.method === 'match' && (rejection !== undefined || outcome.kind === 'named')),
    isOneOfSeveral: isAboutPassword || checksOfSameSubject(call, fn) > 1,
    length: call.subject ? lengthsAt(call.subject) : ANY_LENGTH,
  };
}

/** The rejection is that of a form or a schema, or of a part of a request. */
function rejectsInput(code: readonly Node[], { subject }: RegexCall, module: Module): boolean {
  const part = subject && requestPartOf(subject, module);
  return (
    code.some(({ type, text }) => type === 'raise_statement' && /^raise [\w.]*ValidationError\b/.test(text)) ||
    (part !== undefined && part !== 'url' && part !== 'headers')
  );
}

function isPredicateName(words: readonly string[]): boolean {
  return words[0] === 'is' || saysValid(words);
}

export function outcomeOf(node: Node, matchMeansTrue = true, hasAlternative = false): Outcome | undefined {
  const { parent } = node;
  const named = (name = ''): Outcome => ({ kind: 'named', name, matchMeansTrue, hasAlternative });
  const branch = (ifTrue: readonly Node[], ifFalse: readonly Node[]): Outcome =>
    matchMeansTrue
      ? { kind: 'branch', onMatch: ifTrue, onMismatch: ifFalse }
      : { kind: 'branch', onMatch: ifFalse, onMismatch: ifTrue };
  switch (parent?.type) {
    case 'parenthesized_expression':
      return outcomeOf(parent, matchMeansTrue, hasAlternative);
    case 'not_operator':
      return outcomeOf(parent, !matchMeansTrue, hasAlternative);
    case 'comparison_operator':
      return outcomeOf(parent, matchMeansTrue !== /^(?:is|==)$/.test(parent.operators.join()), hasAlternative);
    case 'boolean_operator':
      return outcomeOf(parent, matchMeansTrue, hasAlternative || (parent.operators[0] === 'or') === matchMeansTrue);
    case 'conditional_expression': {
      const [first, , second] = parent.children.map(({ type }) => type);
      if (first === 'true' && second === 'false') return outcomeOf(parent, matchMeansTrue, hasAlternative);
      return first === 'false' && second === 'true' ? outcomeOf(parent, !matchMeansTrue, hasAlternative) : undefined;
    }
    case 'return_statement':
      return named(parent.closest(isFunction)?.child('name')?.text);
    case 'assignment':
      return named(lastName(parent.child('left')));
    case 'assert_statement':
      // Only its message tells what it is for, and a test looks for what it needs.
      return parent.children.length > 1 && !parent.closest(isFunction)?.child('name')?.text.startsWith('test')
        ? branch([], parent.children.slice(1))
        : undefined;
    case 'if_statement':
    case 'elif_clause': {
      const body = parent.child('consequence')?.children ?? [];
      const after =
        parent.type === 'if_statement' && body.at(-1)?.type === 'return_statement' ? parent.parent : undefined;
      const otherwise =
        parent.child('alternative')?.child('body')?.children ??
        after?.children.filter(({ start }) => start >= parent.end);
      return branch(body, otherwise ?? []);
    }
    default: {
      const taker = callTaking(node);
      return taker && calleeName(taker) === 'bool' ? outcomeOf(taker, matchMeansTrue, hasAlternative) : undefined;
    }
  }
}

/** If the code turns the value down, the texts that it says so with. */
export function rejectionIn(code: readonly Node[]): string | undefined {
  if (code.length > 3) return undefined;
  const statements = code.filter(({ type }) => type !== 'if_statement');
  const nodes = statements.flatMap((statement) => statement.descendants());
  const textsOf = (wanted: string): string[] => nodes.flatMap(({ type, text }) => (type === wanted ? text : []));
  const message = textsOf('string_content').join(' ');
  const rejects =
    statements.some(({ type, text }) => type === 'raise_statement' || /^return\s+False$/.test(text)) ||
    textsOf('identifier').some((name) =>
      wordsOf(name).some((word) => /^(?:errors?|reject|invalid|abort)$/.test(word)),
    ) ||
    /\b(?:invalid|not (?:a )?valid|enter a valid|must be)\b/i.test(message);
  return rejects ? message : undefined;
}

function checksOfSameSubject({ node, subject }: RegexCall, fn: Node | undefined): number {
  return (fn ?? node.closest(isStatement) ?? node)
    .descendants()
    .filter((each) => /^(?:search|(?:full)?match)$/.test(calleeName(each) ?? ''))
    .filter((call) => call.child('arguments')?.children.some(({ text }) => text === subject?.text)).length;
}

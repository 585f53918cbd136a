// Judges from names and control flow whether a regex is meant to vouch for a whole value.
import { ANY_LENGTH, type LengthRange, type RequestPart, type Validation } from '../../site/use-facts';
import { wordsOf } from '../../text/words';
import { type Code, functionAround, lastNameOf, OPAQUE, resolved } from '../code';
import { answerOf, nameOfFunction, type Search } from './answers';
import { rejectionOfMismatch, rejectsMatch } from './rejections';
import { lengthsAllowed, type Requirements, requirementsBeside, testsAround } from './requirements';
import { formatNamedBy, meaningOfMessage, saysInvalid, saysPassword, saysSearch, saysValid } from './validation-words';

/** Undefined where nothing tells. `search` rules out a validator, whatever other uses say. */
export type Purpose = Validation | 'search' | undefined;

export interface Check<Node> extends Search<Node> {
  /** Where the subject evidently comes from a request. Few checks get far enough to ask. */
  readonly requestPart: () => RequestPart | undefined;
  /** Whether the call ties the pattern to the start, so that nobody chose to leave the end open. */
  readonly tiesStart?: boolean;
}

/** A field of a schema or a form that has the regex as a rule. */
export interface Field {
  readonly name: string;
  readonly message: string;
  readonly length: LengthRange;
  /** Whether another of its rules may already say what the value looks like. */
  readonly hasOtherFormat: boolean;
}

export interface Uses<Node> {
  /** The variables and properties that hold the regex. */
  readonly names: readonly string[];
  /** Undefined for a call that does more than look for one match. */
  readonly checks: readonly (Check<Node> | undefined)[];
  readonly fields: readonly Field[];
}

const RUNS_REGEX = /^(?:test|search|(?:full)?match)$/;

export function purposeOf<Node>({ names, checks, fields }: Uses<Node>, code: Code<Node>): Purpose {
  const regexWords = names.flatMap(wordsOf);
  if (names.some((name) => saysSearch(wordsOf(name))) || saysInvalid(regexWords)) return 'search';
  const judged = [
    ...checks.map((check) => (check ? judge(check, regexWords, code) : 'search')),
    ...fields.map(judgeField),
  ];
  return judged.includes('search') ? 'search' : judged.find((each) => typeof each === 'object');
}

function judgeField({ name, message, length, hasOtherFormat }: Field): Purpose {
  if (hasOtherFormat || meaningOfMessage(message) === 'search') return 'search';
  return { isExplicit: true, isOneOfSeveral: saysPassword(wordsOf(name)), length };
}

function judge<Node>(check: Check<Node>, regexWords: readonly string[], code: Code<Node>): Purpose {
  const { call, subject } = check;
  const answer = answerOf(check, code);
  if (!answer) return 'search';
  const { outcome, hasAlternative } = answer;
  const subjectWords = wordsOf(lastNameOf(subject, code) ?? '');
  const fnWords = wordsOf(nameOfFunction(functionAround(call, code), code));
  const rejection = rejectionOfMismatch(outcome, code);
  const resultWords = outcome.kind === 'named' ? wordsOf(outcome.name) : rejection ? fnWords : [];
  const meaning = meaningOfMessage(rejection?.message ?? '');

  // A `findUser` that throws "Invalid id" validates all the same.
  if (meaning === 'search' || (meaning !== 'whole' && saysSearch(resultWords, subjectWords))) return 'search';
  if (rejectsMatch(outcome, code)) return 'search';
  if (outcome.kind === 'named' && outcome.matchMeansTrue === saysInvalid(resultWords)) return 'search';

  const request = rejection && check.requestPart();
  // A URL and a header have parts, of which a check may want one.
  const isInput = request !== undefined && request !== 'url' && request !== 'headers';
  const isExplicit =
    saysValid([...resultWords, ...regexWords]) ||
    saysInvalid(resultWords) ||
    meaning === 'whole' ||
    (rejection !== undefined && (isInput || (rejection.blamesInput && request === undefined))) ||
    (outcome.kind === 'named' && isInTableOfValidators(outcome.fn, code));
  const regexFormat = formatNamedBy(regexWords);
  const namesFormat =
    (/^(?:is|check)$/.test(resultWords[0] ?? '') && formatNamedBy(resultWords) !== undefined && !hasAlternative) ||
    (regexFormat !== undefined && (rejection !== undefined || subjectWords.includes(regexFormat)));
  if (!isExplicit && !namesFormat) return undefined;
  const source = subject === undefined ? OPAQUE : code.view(resolved(subject, code));
  // A line that was just read still has its line end, so an anchor there would turn down every file.
  if (source.kind === 'call' && source.name === 'readline') return 'search';
  const requirements = requirementsBeside(call, code);
  const length = subject === undefined ? ANY_LENGTH : lengthsAllowed(subject, requirements, code);
  if (!length || isBesideFormatCheck(check, requirements, code)) return 'search';
  const isAboutPassword = saysPassword([...resultWords, ...regexWords, ...subjectWords, ...fnWords]);
  const isCheckedAgain = testsAround(call, code, 'statement').some(
    ([node, view]) =>
      node !== call && view.kind === 'call' && RUNS_REGEX.test(view.name) && nameOfCallOn(subject, node, code),
  );
  return {
    isExplicit: isExplicit || (check.tiesStart === true && (rejection !== undefined || outcome.kind === 'named')),
    isOneOfSeveral: isAboutPassword || isCheckedAgain,
    length,
    isTrimmed: source.kind === 'call' && /^(?:r?strip|trim(?:End)?)$/.test(source.name),
  };
}

/** `validators = { zip: (text) => … }`. */
function isInTableOfValidators<Node>(fn: Node | undefined, code: Code<Node>): boolean {
  const [entry, , holder] = [1, 2, 3].map((height) => {
    let node = fn;
    for (let step = 0; step < height && node !== undefined; step++) node = code.parentOf(node);
    return node === undefined ? OPAQUE : code.view(node);
  });
  const words = entry?.kind === 'assign' && holder?.kind === 'assign' ? wordsOf(holder.name ?? '') : [];
  return /^validat(?:or|ion)s$/.test(words.at(-1) ?? '') && !saysPassword(words);
}

/** In `isEmail(s) && /@[a-z]+\.edu/.test(s)` the other call vouches for the whole. A second regex may do so too. */
function isBesideFormatCheck<Node>({ subject }: Check<Node>, beside: Requirements<Node>, code: Code<Node>): boolean {
  return [...beside].some(([node, isTrue]) => {
    const name = isTrue ? nameOfCallOn(subject, node, code) : '';
    const words = wordsOf(name);
    return RUNS_REGEX.test(name) || saysValid(words) || (words[0] === 'is' && formatNamedBy(words) !== undefined);
  });
}

/** Empty unless the node is a call that takes the subject, or is a method of it. */
function nameOfCallOn<Node>(subject: Node | undefined, node: Node, code: Code<Node>): string {
  const view = code.view(node);
  if (subject === undefined || view.kind !== 'call') return '';
  const text = code.sourceOf(subject);
  return [view.object, ...view.arguments].some((each) => each !== undefined && code.sourceOf(each) === text)
    ? view.name
    : '';
}

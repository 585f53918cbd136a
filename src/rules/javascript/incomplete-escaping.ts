import ts from 'typescript';
import { holdsAtMostOnce } from '../../flow/texts/text';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptFile } from '../../languages/javascript/javascript-file';
import { quotesAt } from '../../languages/javascript/quotes';
import { foldString, isExpressionHole } from '../../languages/javascript/sites/folding';
import { isBinary, isInside, spanOf, unwrapped } from '../../languages/javascript/syntax';
import { returnedExpressions } from '../../languages/javascript/flow/functions';
import { conditionOf, loopAround } from '../../languages/javascript/control/loops';
import {
  isOnString,
  type ReplaceCall,
  replaceCalls,
  replacesAll,
  splitsAndJoins,
} from '../../languages/javascript/replacing/replace-calls';
import { replaceChains } from '../../languages/javascript/replacing/replace-chains';
import { textCodeOf } from '../../languages/javascript/texts/text-code';
import { patternForText, regexLiteral } from '../../regex/dialects/javascript/literal';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { matchingExamples } from '../../regex/examples/sample-text';
import { accepts } from '../../regex/matcher/match';
import { replaced } from '../../regex/examples/replaced-text';
import { withFlag } from '../../regex/syntax/flags';
import { countOf, quote } from '../../text/quoting';
import { type FileEdit, type FileSpan, replace } from '../../text/span';
import { type Fix, fix, type Report } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

/** A call that turns a character into its escape, or back. */
interface Step {
  readonly call: ReplaceCall;
  readonly regex: Regex;
  readonly replacement: string;
  readonly escapes: boolean;
  readonly character: string;
  readonly escape: string;
}

/** What makes a text an escape: an entity, a percent code, a backslash, or a quote that is doubled or spliced in. */
const ESCAPE = /^(?:&(?:[a-z]+|#\d+|#x[\da-f]+);|%[\da-f]{2}|\\(?:[^]|u[\da-f]{4}|x[\da-f]{2})|''|""|'\\''|'"'"')$/i;
const LINE_BREAK_TAG = /^<br ?\/?>$/i;
const MENTIONS_ESCAPE = /[\\&%]|''|""|'"'|^<br/i;
/** Text holds these any number of times. A `#`, `.`, `/` or `:` is often known to be there once. */
const REPEATS = /^[<>&"'`\\\n\r\t \u2028\u2029]$/;
const CONTROL_LETTERS: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

export const incompleteEscaping: JavaScriptRule = {
  id: 'incomplete-escaping',
  language: 'javascript',
  level: 'warning',
  summary: 'Escaping stops at the first occurrence, or its steps are in the wrong order.',
  description:
    'A `replace` with a string, or with a regex that has no `g`, escapes one occurrence. That is reported for quotes, ' +
    '`<`, `>`, `&`, backslashes, white space and classes, and is a hint for a character such as `#` or `/`, which is often there only once, ' +
    'and for a text that is evidently one character, or fixed with one occurrence. ' +
    'In a row of calls, the character that starts an escape (`&`, `\\` or `%`) has to be escaped first and unescaped last.',
  examples: {
    wrong: [
      `const quoted = text.replace('"', '&quot;');`,
      "const html = text.replace(/</g, '&lt;').replace(/&/g, '&amp;');",
    ],
    right: ["const html = text.replace(/&/g, '&amp;').replace(/</g, '&lt;');"],
  },
  checkFile(file) {
    const calls = [...replaceCalls(file), ...splitsAndJoins(file)];
    const steps = new Map(calls.map((call) => [call, stepOf(call, file)]));
    const chains = [...steps.values()].some(Boolean) ? replaceChains(calls) : [];
    const inChains = chains.flatMap((chain) => {
      const own = chain.flatMap((call) => steps.get(call) ?? []);
      return [onlyFirst(own, file), wrongOrder(own, chain, file)].filter((report) => report !== undefined);
    });
    return [...inChains, ...calls.flatMap((call) => (steps.get(call) ? [] : (onlyFirstByCallback(call, file) ?? [])))];
  },
};

function stepOf(call: ReplaceCall, file: JavaScriptFile): Step | undefined {
  const { site, searchText } = call;
  const searched = site?.pattern ?? searchText;
  const replacement = searched?.holes.length === 0 ? replacementText(call, file) : undefined;
  if (!searched || replacement === undefined) return undefined;
  const mayEscape = MENTIONS_ESCAPE.test(replacement) && replacement.length <= 10;
  const mayUnescape =
    /[&%]|\\\\|''|""/.test(site ? searched.text : patternForText(searched.text)) && /^(?:[^]|\$1)$/.test(replacement);
  if ((!mayEscape && !mayUnescape) || searched.text.length > 60) return undefined;
  const regex = site ? site.regex : tryParse(patternForText(searched.text), '');
  if (!regex) return undefined;
  for (const from of matchingExamples(regex, 3)) {
    const to = replaced(from, regex, replacement, false) ?? '';
    const escapes = isEscapeOf(to, from);
    if (escapes || isEscapeOf(from, to))
      return isOnString(call, file)
        ? { call, regex, replacement, escapes, character: escapes ? from : to, escape: escapes ? to : from }
        : undefined;
  }
  return undefined;
}

/** A callback that only joins its match to fixed text is read as the text with `$&`. */
function replacementText({ replacement }: ReplaceCall, { script }: JavaScriptFile): string | undefined {
  const fn = unwrapped(replacement);
  const isCallback = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn);
  const [result, another] = isCallback ? returnedExpressions(fn) : [replacement];
  const match = isCallback ? fn.parameters[0]?.name.getText() : undefined;
  const parts = (result && !another ? foldString(result, script) : undefined)?.segments.map(({ piece }) => {
    if (piece.kind === 'text') return isCallback ? piece.text.replaceAll('$', '$$$$') : piece.text;
    return isExpressionHole(piece) && piece.expression.getText() === match ? '$&' : undefined;
  });
  return parts?.includes(undefined) ? undefined : parts?.join('');
}

function isEscapeOf(escape: string, character: string): boolean {
  if (LINE_BREAK_TAG.test(escape)) return character === '\n';
  if (character.length !== 1 || /[\p{L}\d]/u.test(character) || !ESCAPE.test(escape)) return false;
  if (escape.startsWith('%')) return parseInt(escape.slice(1), 16) === character.charCodeAt(0);
  if (escape.startsWith('&') || /^\\[ux]./.test(escape)) return true;
  return escape.endsWith(CONTROL_LETTERS[character] ?? character);
}

function run(steps: readonly Step[], text: string): string | undefined {
  return steps.reduce<string | undefined>(
    (now, { call, regex, replacement }) => now && replaced(now, regex, replacement, replacesAll(call)),
    text,
  );
}

/** `while (…) text = text.replace(…)`, where each round goes on with the text that the last one left. */
function isRunUntilDone({ call, object }: Pick<ReplaceCall, 'call' | 'object'>, { script }: JavaScriptFile): boolean {
  const loop = loopAround(call);
  const { parent } = call;
  const text = object.getText();
  if (!loop || !isBinary(parent, ts.SyntaxKind.EqualsToken) || parent.left.getText() !== text) return false;
  const checks = [`${text}.includes(`, `${text}.indexOf(`, `${text}.match(`, `.test(${text})`];
  const condition = conditionOf(loop)?.getText() ?? '';
  const variable = ts.isIdentifier(object) ? script.scopes.variableOf(object) : undefined;
  const origins = [...(variable?.declarations ?? []), ...(variable?.writes ?? [])];
  const goesOn =
    condition !== '' && origins.filter((each) => isInside(each, loop) && !isInitializer(each, loop)).length === 1;
  return goesOn || checks.some((check) => condition.includes(check));
}

function isInitializer(node: ts.Node, loop: ts.IterationStatement): boolean {
  return ts.isForStatement(loop) && loop.initializer !== undefined && isInside(node, loop.initializer);
}

/** One finding for a row of calls, since they share the cause and the fix. */
function onlyFirst(steps: readonly Step[], file: JavaScriptFile): Report | undefined {
  const inputOf = ({ escapes, character, escape }: Step): string => ['a', 'b', 'c'].join(escapes ? character : escape);
  const partial = steps.filter((step) => {
    const { call, regex, replacement } = step;
    if (replacesAll(call) || call.call.arguments.length > 2 || isRunUntilDone(call, file)) return false;
    // Two like calls in a row are for two occurrences.
    const isRepeated = steps.some((other) => other !== step && other.escape === step.escape);
    return !isRepeated && run([step], inputOf(step)) !== replaced(inputOf(step), regex, replacement, true);
  });
  const isGrave = ({ character, regex, escapes, escape }: Step): boolean =>
    (REPEATS.test(character) && (escapes || !escape.startsWith('\\'))) ||
    (escapes && regex.nodes.some((node) => node.type === 'CharacterClass' && node.elements.length > 1));
  const first = partial.find(isGrave) ?? partial[0];
  const output = first && run([first], inputOf(first));
  if (!first || output === undefined) return undefined;
  const { call, escapes, character, escape } = first;
  const cause = call.site ? 'the regex has no g flag' : 'replace() is given a string';
  const rest = partial.length > 1 ? ` The same goes for ${countOf(partial.length - 1, 'other call')} here.` : '';
  return {
    span: spanOf(call.search),
    site: call.site,
    level:
      isGrave(first) && !holdsAtMostOnce(call.object, escapes ? character : escape, textCodeOf(file.script))
        ? undefined
        : 'hint',
    message: `Only the first ${quote(escapes ? character : escape)} is ${escapes ? '' : 'un'}escaped, because ${cause}: ${quote(inputOf(first))} becomes ${quote(output)}.${rest}`,
    fixes: () => [
      fix(
        'Replace every occurrence',
        partial.flatMap((step) => editsForAll(step, file)),
      ),
    ],
  };
}

/** `replace(/[&<>]/, (character) => ENTITIES[character])`. */
function onlyFirstByCallback(call: ReplaceCall, file: JavaScriptFile): Report | undefined {
  const { site, replacement, search } = call;
  const regex = site?.isComplete && !replacesAll(call) && site.pattern.text.includes('<') ? site.regex : undefined;
  if (!site || !regex || foldString(replacement, file.script)) return undefined;
  if (!site.pattern.text.includes('&') && !file.script.text.includes('&lt;')) return undefined;
  const isForMarkup = ['<', '>'].every((text) => accepts(regex, text)) && accepts(regex, 'a1 .(-') === false;
  if (!isForMarkup || replaced('<b>', regex, '_', false) !== '_b>' || !isOnString(call, file)) return undefined;
  return {
    span: spanOf(search),
    site,
    message: 'Only the first special character is escaped, because the regex has no g flag: in "<b>", the ">" stays.',
    fixes: () => [fix('Replace every occurrence', editsForAll({ call, regex }, file))],
  };
}

function editsForAll(
  { call: { search, site, name }, regex }: Pick<Step, 'call' | 'regex'>,
  { script }: JavaScriptFile,
): FileEdit[] {
  const flags = withFlag(regex.flags.text, 'g');
  if (!site)
    return ts.isStringLiteralLike(search)
      ? [replace(spanOf(search), regexLiteral(regex.source, flags))]
      : [replace(spanOf(name), 'replaceAll')];
  // With the flag, a regex that is also tested elsewhere would keep state.
  const inPlace = site.value === unwrapped(search) ? site.edit([], flags) : undefined;
  const literal = stringLiteral(flags, quotesAt(spanOf(search), script));
  return inPlace ?? [replace(spanOf(search), `new RegExp(${search.getText()}, ${literal})`)];
}

function wrongOrder(steps: readonly Step[], chain: readonly ReplaceCall[], file: JavaScriptFile): Report | undefined {
  for (const step of steps.filter(
    ({ character, escape }) => /[&%\\]/.test(character) && escape.startsWith(character),
  )) {
    const { call, character, escape, escapes } = step;
    const at = chain.indexOf(call);
    const peers = steps.filter(
      (other) => other !== step && other.escapes === escapes && other.escape.startsWith(character),
    );
    // A text that is escaped or unescaped twice on purpose has this step twice.
    if (peers.some((other) => other.character === character)) continue;
    // A loop takes off every layer on purpose.
    const whole = { object: (chain[0] ?? call).object, call: (chain.at(-1) ?? call).call };
    if (!escapes && isRunUntilDone(whole, file)) continue;
    // `encodeURI(url).replace(/%25/g, '%')` takes back the escaping of what was escaped already.
    if (!escapes && /^(?:encodeURI|escape\()/.test(call.object.getText())) continue;
    // JSON that goes into a string of code has two layers: `\u0027` is the inner one's, and its backslash the outer's.
    if (
      escapes &&
      peers.every((other) => other.escape.startsWith('\\u')) &&
      /^JSON\.stringify\(/.test(call.object.getText())
    )
      continue;
    const misplaced = peers.filter((other) => chain.indexOf(other.call) < at === escapes);
    const other = escapes ? misplaced[0] : misplaced.findLast((each) => showDoubleUnescape(step, each));
    const familiar = misplaced.find((each) => each.escape === '&lt;') ?? other;
    const shown = familiar && (escapes ? showDoubleEscape : showDoubleUnescape)(step, familiar);
    const decoder = escapes || other ? undefined : numericDecoder(step, chain.slice(at + 1));
    const message =
      shown ??
      (decoder &&
        `${quote(escape)} is unescaped too early, so text is unescaped twice: ${quote(`${escape}#60;`)} becomes "&#60;", which a later call decodes again. Unescape it last.`);
    const target = (escapes ? undefined : numericDecoder(step, chain.slice(at + 1))) ?? other?.call;
    if (message === undefined || !target) continue;
    const to = escapes ? chain.indexOf(target) : Math.max(chain.indexOf(target), other ? chain.indexOf(other.call) : 0);
    const passed = escapes ? chain.slice(to, at) : chain.slice(at + 1, to + 1);
    const canMove = !escapes || passed.every((each) => steps.some((known) => known.call === each));
    return {
      span: spanOf(call.search),
      site: call.site,
      message,
      fixes: () => [canMove ? moveFix(step, passed) : undefined],
    };
  }
  return undefined;
}

function showDoubleEscape(step: Step, earlier: Step): string | undefined {
  const { character } = earlier;
  const [actual, right] = [run([earlier, step], character), run([step, earlier], character)];
  return actual === undefined || right === undefined || actual === right
    ? undefined
    : `${quote(step.character)} is escaped too late, so the escapes before it are escaped again: ${quote(character)} becomes ${quote(actual)}, not ${quote(right)}. Escape it first.`;
}

function showDoubleUnescape(step: Step, later: Step): string | undefined {
  const input = step.escape + later.escape.slice(1);
  // A quote after an escaped backslash would have ended the string, so that text does not occur.
  if (/^\\\W$/.test(later.escape)) return undefined;
  return run([step, later], input) === later.character
    ? `${quote(step.escape)} is unescaped too early, so text is unescaped twice: ${quote(input)} becomes ${quote(later.character)}, not ${quote(later.escape)}. Unescape it ${step.character === '\\' ? 'in one pass with the others' : 'last'}.`
    : undefined;
}

/** A later call that decodes `&#60;` and its like with a callback. */
function numericDecoder({ character }: Step, later: readonly ReplaceCall[]): ReplaceCall | undefined {
  return later.findLast(
    ({ site, replacement }) =>
      character === '&' &&
      ts.isFunctionLike(unwrapped(replacement)) &&
      site?.regex?.source.startsWith('&#') &&
      accepts(site.regex, '&#60;'),
  );
}

/** No order unescapes backslashes: `\\n` holds a `\n` too. */
function moveFix({ call, escapes, character }: Step, passed: readonly ReplaceCall[]): Fix | undefined {
  if (!escapes && character === '\\') return undefined;
  const places = escapes ? [...passed, call] : [call, ...passed];
  const order = escapes ? [call, ...passed] : [...passed, call];
  const spanOfCall = ({ name, call: { end } }: ReplaceCall): FileSpan => ({ ...spanOf(name), end });
  const texts = order.map((each) => call.call.getSourceFile().text.slice(each.name.getStart(), each.call.end));
  return fix(
    escapes ? `Escape ${character} first` : `Unescape ${character} last`,
    places.map((place, index) => replace(spanOfCall(place), texts[index] ?? '')),
  );
}

// `replace('/\s/g', …)` and `split('\\s+')`: a pattern in a string that nothing compiles.
import ts from 'typescript';
import { editsPattern } from '../../../flow/pattern-editing';
import { codeOf } from '../../../languages/javascript/code';
import { stringLiteral } from '../../../languages/javascript/notations';
import type { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import { callsOfMethods, type MethodCall } from '../../../languages/javascript/method-calls';
import { quotesAt } from '../../../languages/javascript/quotes';
import type { Script } from '../../../languages/javascript/script';
import { foldString } from '../../../languages/javascript/sites/folding';
import { callOf, spanOf, unwrapped } from '../../../languages/javascript/syntax';
import { isInvariant, loopAround } from '../../../languages/javascript/control/loops';
import { possibleValues } from '../../../languages/javascript/flow/possible-values';
import { isOnString, replaceCalls } from '../../../languages/javascript/replacing/replace-calls';
import { namesText } from '../../../languages/javascript/texts/string-evidence';
import { isKnownString } from '../../../languages/javascript/texts/string-receivers';
import { patternForText, regexLiteral } from '../../../regex/dialects/javascript/literal';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { hasPatternSyntax, missedExample, quotedRegex } from '../../../regex/inspections/pattern-likeness';
import { withFlag } from '../../../regex/syntax/flags';
import type { EmbeddedText } from '../../../site/embedded-text';
import { quote } from '../../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../../text/span';
import { fix, type Report } from '../../rule';
import { meantText, unquotingEdits } from './quoted-regex';
import { withoutConversion } from './regex-as-string';

/** A router's own pattern, such as `/:path(.*)*`, which code takes out of a route as the text that it is. */
const ROUTE = /^\/(?:[\w/-]*:\w+)?\(\.[*+]\)[*?]?$/;
const ONE_CLASS = /^(?:\[[^\]]+\]|\\[dswDSW])[*+]?$/;
const MAX_LENGTH = 500;

export function patternsAsText(file: JavaScriptFile): Report[] {
  const { script } = file;
  const splits = callsOfMethods(['split'], script).map((found) => {
    const [separator] = found.call.arguments;
    return separator && inSearch(found, separator, foldString(separator, script), file);
  });
  const replaces = replaceCalls(file).map(
    (found) => inSearch(found, found.search, found.searchText, file) ?? flagsAsArgument(found, found.searchText, file),
  );
  const runs = callsOfMethods(['test', 'exec'], script).map((found) => runOnString(found, script));
  const matches = callsOfMethods(['match'], script).map((found) => flagsAfterPattern(found, script));
  return [...splits, ...replaces, ...matches, ...runs].filter((report) => report !== undefined);
}

function inSearch(
  found: MethodCall,
  search: ts.Expression,
  text: EmbeddedText | undefined,
  file: JavaScriptFile,
): Report | undefined {
  if (!text || text.text.length > MAX_LENGTH) return undefined;
  const { script } = file;
  const { method } = found;
  const written = meantText(text);
  const hasHoles = text.holes.length > 0;
  const quoted = quotedRegex(written, false, hasHoles) ?? quotedWord(found, written, script);
  const hasSyntax = hasPatternSyntax(written) && !ROUTE.test(written);
  const isPattern = !quoted && !hasHoles && (hasSyntax || isEscapedSeparator(found, text.text));
  const meant = isPattern ? tryParse(written, '') : quoted;
  if (!meant || !isOnString(found, file)) return undefined;
  const edit = { call: found.call, searched: text.text, inserted: insertedBy(found, script) };
  if (editsPattern<ts.Node>(edit, 'source', file.sites, codeOf(script))) return undefined;
  if (!quoted && (isAlsoInserted(text.text, file) || isInPrintedRegex(found, text.text, script))) return undefined;
  const input = hasHoles ? '' : missedExample(meant, (example) => !example.includes(text.text));
  if (input === undefined) return undefined;
  const effect = hasHoles
    ? 'the slashes and flags too'
    : `${quote(text.text)} itself${written === text.text ? '' : ' (the string drops a backslash)'}, and does not find ${quote(input)}`;
  // Whoever strips a class of characters means all of them.
  const strips = isPattern && method !== 'split' && edit.inserted === '' && ONE_CLASS.test(written);
  const flags = method === 'replaceAll' || strips ? withFlag(meant.flags.text, 'g') : meant.flags.text;
  return {
    span: spanOf(search),
    message: `${method}() takes a string as plain text, not as a regex: it looks for ${effect}.`,
    fixes: () => [
      fix(
        'Make it a regex',
        hasHoles ? intoConstructor(search, text, flags, script) : intoLiteral(search, meant, flags, script),
      ),
    ],
  };
}

/** `replace('/word/g', 'other')`, where the replacement is no path. */
function quotedWord({ call, method }: MethodCall, text: string, script: Script): Regex | undefined {
  const word = method === 'split' ? undefined : /^\/([\w-]+)\/g$/.exec(text)?.[1];
  const replacement = word === undefined ? undefined : call.arguments[1];
  if (word === undefined || !replacement || foldString(replacement, script)?.text.includes('/')) return undefined;
  return tryParse(word, 'g');
}

/** `split('\\.')`, as Java needs it. With a `join` after it, the code may be undoing an escape. */
function isEscapedSeparator({ method, call }: MethodCall, text: string): boolean {
  return (
    method === 'split' &&
    /^\\[.|]$/.test(text) &&
    !(ts.isPropertyAccessExpression(call.parent) && call.parent.name.text === 'join')
  );
}

/** A text that the file puts into others is a marker of its own, whatever it looks like. */
function isAlsoInserted(searched: string, file: JavaScriptFile): boolean {
  const separators = callsOfMethods(['join'], file.script).flatMap(({ call }) => call.arguments.slice(0, 1));
  return [...separators, ...replaceCalls(file).map(({ replacement }) => replacement)].some(
    (inserted) => ts.isStringLiteralLike(inserted) && inserted.text === searched,
  );
}

/** The replacement, or what the pieces of a split are joined with. */
function insertedBy({ call, method }: MethodCall, script: Script): string | undefined {
  const next = ts.isPropertyAccessExpression(call.parent) ? callOf(call.parent) : undefined;
  const inserted = method === 'split' ? next?.arguments[0] : call.arguments[1];
  return inserted && foldString(inserted, script)?.text;
}

/** A regex escapes its slashes when it is turned into a string. */
function isInPrintedRegex({ object }: MethodCall, searched: string, script: Script): boolean {
  return searched.includes('\\/') && possibleValues(object, script).some((value) => withoutConversion(value) !== value);
}

/** A constant that has no other use is changed where it is declared. */
export function intoLiteral(
  string: ts.Expression,
  { source }: Regex,
  flags: string,
  { scopes }: Script,
): FileEdit[] | undefined {
  const variable = ts.isIdentifier(string) ? scopes.variableOf(string) : undefined;
  const value = ts.isIdentifier(string) ? scopes.constantValueOf(string) : string;
  const isShared = variable && (variable.reads.length > 1 || variable.isExported);
  const isTyped = value && ts.isVariableDeclaration(value.parent) && value.parent.type;
  return value && !isShared && !isTyped ? [replace(spanOf(value), regexLiteral(source, flags))] : undefined;
}

function intoConstructor(
  search: ts.Expression,
  text: EmbeddedText,
  flags: string,
  script: Script,
): FileEdit[] | undefined {
  const edits = text.toFileEdits(unquotingEdits(text, { start: 0, end: text.text.length }));
  const span = spanOf(search);
  const tail = flags === '' ? ')' : `, ${stringLiteral(flags, quotesAt(span, script))})`;
  return edits && [insertBefore(span, 'new RegExp('), ...edits, insertAfter(span, tail)];
}

/** `replace('a', 'b', 'g')`, which only old versions of Firefox understood. */
function flagsAsArgument(
  { call, method }: MethodCall,
  text: EmbeddedText | undefined,
  { script }: JavaScriptFile,
): Report | undefined {
  const [search, replacement, flags] = call.arguments;
  if (!search || !replacement || !flags || !text || method !== 'replace') return undefined;
  if (!ts.isStringLiteralLike(flags) || !/^(?:g|gi|ig|gm)$/.test(flags.text) || text.holes.length > 0) return undefined;
  const regex = tryParse(patternForText(text.text), flags.text);
  const edits = regex && intoLiteral(search, regex, flags.text, script);
  return {
    span: spanOf(flags),
    message: `replace() takes no flags: with a string to find, it replaces only the first ${quote(text.text)} in ${quote(`${text.text}x${text.text}`)}.`,
    fixes: () => [
      fix(
        'Make it a regex with these flags',
        edits && [...edits, replace({ ...spanOf(flags), start: replacement.end }, '')],
      ),
    ],
  };
}

/** `match('a', 'g')`. */
function flagsAfterPattern({ call, object }: MethodCall, script: Script): Report | undefined {
  const [pattern, flags, another] = call.arguments;
  if (!pattern || !flags || another || !ts.isStringLiteralLike(flags) || !/^(?:g|i|gi|ig|gm)$/.test(flags.text))
    return undefined;
  const text = foldString(pattern, script);
  const regex = text?.holes.length === 0 ? tryParse(meantText(text), flags.text) : undefined;
  if (!regex || !(isKnownString(object, script) || namesText(object))) return undefined;
  const effect = regex.flags.global ? 'it gives only the first match' : 'upper and lower case still differ';
  const edits = intoLiteral(pattern, regex, flags.text, script);
  return {
    span: spanOf(flags),
    message: `match() takes no flags, and ignores ${quote(flags.text)}: ${effect}.`,
    fixes: () => [
      fix(
        'Make it a regex with these flags',
        edits && [...edits, replace({ ...spanOf(flags), start: pattern.end }, '')],
      ),
    ],
  };
}

/** `'^a$'.test(text)`. */
function runOnString({ object, method, call }: MethodCall, script: Script): Report | undefined {
  const text = call.arguments.length === 1 ? foldString(object, script) : undefined;
  if (!text || text.text.length > MAX_LENGTH) return undefined;
  const written = meantText(text);
  const meant = quotedRegex(written, false, false) ?? (written.startsWith('/') ? undefined : tryParse(written, ''));
  const canFix = meant && text.holes.length === 0 && ts.isIdentifier(object);
  // Only a loop that walks through one text wants the state that g brings.
  const loop = loopAround(call);
  const isWalk = !!loop && call.arguments.every((subject) => isInvariant(unwrapped(subject), loop, script));
  return {
    span: spanOf(object),
    message: `This is a string, not a regex, so ${method}() throws a TypeError on any text.`,
    fixes: () => [
      canFix
        ? fix(
            'Make it a regex',
            intoLiteral(object, meant, isWalk ? meant.flags.text : meant.flags.text.replace('g', ''), script),
          )
        : undefined,
    ],
  };
}

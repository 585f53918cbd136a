// Finds the texts that go to wrappers. It starts from strings that look like patterns, and so reads few other files.
import ts from 'typescript';
import type { Piece } from '../../../site/pieces';
import { contains } from '../../../text/span';
import { thisOwner } from '../flow/this-accesses';
import { functionName } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import { NAMES_REGEX, showsRegexSyntax } from '../quick-look';
import type { Script } from '../script';
import { implied } from '../sites/attributes';
import { isGlobal, type RegExpCall, regExpCalls } from '../sites/constructors';
import { ConstantFolder, foldString, type RegexPieces } from '../sites/folding';
import { FoldingLimitError, startIn } from '../sites/trail';
import { enclosingFunction, isBinary, keyText, lastName, spanOf } from '../syntax';
import { wrapperOfField, wrappersCalledBy } from './summaries';
import { callTaking, wholeTextsOf } from './whole-texts';
import { type Wrapped, WrappedSite } from './wrapped-site';
import { argumentsIn, isArgument, type Part } from './wrapper';

/** `known` are the file's other sites. A text that one of them covers gets no second. */
export function wrappedSites(script: Script, known: readonly JavaScriptSite[]): WrappedSite[] {
  const texts = new Set(
    script.strings
      .filter((string) => showsRegexSyntax(writtenTextOf(string, script)))
      .flatMap((string) => wholeTextsOf(expressionOf(string), script)),
  );
  const calls = new Set([...[...texts].flatMap((text) => callTaking(text) ?? []), ...likelyCalls(script)]);
  const taken = new Set<ts.Node | undefined>(known.map(({ expression }) => expression));
  return [
    ...[...calls].flatMap((call) => (taken.has(call) ? [] : passedBy(call, texts, script))),
    ...[...texts].flatMap((text) => assignedAt(text, known, script) ?? []),
  ].flatMap((wrapped) => {
    const pieces = taken.has(wrapped.text) ? undefined : piecesOf(wrapped, script);
    const site = pieces && new WrappedSite(script, wrapped, pieces);
    // What does not parse may be meant as something else, unless it is sure to throw.
    return site && (site.parsed.kind !== 'invalid' || !(site.isDoubtful || site.expectsError)) ? site : [];
  });
}

function writtenTextOf(string: ts.Node, { text, tree }: Script): string {
  const closerLength = ts.isTemplateHead(string) || ts.isTemplateMiddle(string) ? 2 : 1;
  return text.slice(string.getStart(tree) + 1, string.end - closerLength);
}

function expressionOf(string: ts.Node): ts.Expression {
  return ts.findAncestor(string, ts.isExpression) as ts.Expression;
}

/** Those that are worth a look whatever their strings hold: of this file's own wrappers, and of one that is named so. */
function likelyCalls(script: Script): RegExpCall[] {
  const functions = regExpCalls(script).flatMap((call) => enclosingFunction(call) ?? []);
  const names = new Set(functions.map(functionName));
  if (names.size === 0 && !NAMES_REGEX.test(script.text)) return [];
  return script.calls.filter(({ expression }) => {
    const name = lastName(expression);
    return name !== undefined && (names.has(name) || NAMES_REGEX.test(`${name}(`));
  });
}

/** A plain word counts only as the whole pattern of a wrapper that leaves no doubt. */
function passedBy(call: RegExpCall, patternLike: ReadonlySet<ts.Node>, script: Script): Wrapped[] {
  return wrappersCalledBy(call, script).flatMap((wrapper) => {
    const given = argumentsIn(wrapper.pattern).flatMap((argument) => call.arguments?.[argument] ?? []);
    const isWhole = !wrapper.isDoubtful && wrapper.pattern.filter((part) => part !== '').length === 1;
    const isWritten = (text: ts.Expression): boolean =>
      foldString(text, script)?.segments.some(({ piece }) => piece.kind === 'text' && piece.text !== '') ?? false;
    const text = given.find((each) => (isWhole || patternLike.has(each)) && isWritten(each));
    return text ? { text, call, wrapper } : [];
  });
}

function assignedAt(text: ts.Expression, known: readonly JavaScriptSite[], script: Script): Wrapped | undefined {
  const [key, owner] = fieldGiven(text) ?? [];
  if (key === undefined || !owner || !ts.isClassLike(owner) || !foldString(text, script)) return undefined;
  const wrapper = wrapperOfField(key, { node: owner, script });
  const span = spanOf(text);
  const isWrittenHere = ({ written }: Piece): boolean => written.file === span.file && contains(span, written);
  const isKnown = (): boolean =>
    known.some(({ pattern }) => pattern.segments.some(({ piece }) => isWrittenHere(piece)));
  return wrapper && !isKnown() ? { text, call: undefined, wrapper } : undefined;
}

/** The key and the owner in `key = text`, `this.key = text` and `get key() { return text; }`. */
function fieldGiven({ parent }: ts.Expression): [string | undefined, ts.Node | undefined] | undefined {
  if (ts.isPropertyDeclaration(parent)) return [keyText(parent.name), parent.parent];
  const getter = ts.isReturnStatement(parent) ? enclosingFunction(parent) : undefined;
  if (getter && ts.isGetAccessor(getter)) return [keyText(getter.name), getter.parent];
  const target = isBinary(parent, ts.SyntaxKind.EqualsToken) ? parent.left : undefined;
  return target && ts.isPropertyAccessExpression(target) && target.expression.kind === ts.SyntaxKind.ThisKeyword
    ? [target.name.text, thisOwner(target)]
    : undefined;
}

function piecesOf({ text, call, wrapper }: Wrapped, script: Script): RegexPieces | undefined {
  const folder = new ConstantFolder(script.file);
  const given = call?.arguments ?? [text];
  const all = argumentsIn([...wrapper.pattern, ...wrapper.flags]);
  const span = spanOf(text);
  // The wrapper's own parts count as standing at the nearest end of an argument.
  let at = span.start;
  const filled = (parts: readonly Part[], missing: readonly Part[]): Piece[] =>
    parts.flatMap((part): Piece[] => {
      if (typeof part === 'string') return part === '' ? [] : [implied(part, at, script)];
      if (!isArgument(part)) return [{ kind: 'hole', written: { ...span, start: at, end: at }, via: [], ...part }];
      const argument = given[part.argument];
      if (!argument || isGlobal(argument, 'undefined', script)) return filled(part.fallback ?? missing, []);
      at = argument.end;
      // An edit to a text that is used twice would be made twice.
      const isEditable = all.indexOf(part.argument) === all.lastIndexOf(part.argument);
      return folder.text(argument, { ...startIn(script), isEditable });
    });
  try {
    return { pattern: filled(wrapper.pattern, [{ isLiteral: false }]), flags: filled(wrapper.flags, []) };
  } catch (error) {
    if (error instanceof FoldingLimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}

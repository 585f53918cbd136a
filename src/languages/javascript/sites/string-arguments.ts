// Strings that the callee compiles: the argument of `match`, `matchAll` and `search`, of Angular's `Validators.pattern`,
// and of class-validator's `@Matches`.
import ts from 'typescript';
import { sourceOf } from '../../../flow/texts/text';
import type { Piece } from '../../../site/pieces';
import { JavaScriptSite } from '../javascript-site';
import { callsOfMethods, type MethodCall } from '../method-calls';
import { moduleOf } from '../scope/module-of';
import type { Script } from '../script';
import { callOf, lastName, spanOf, unwrapped, withWrappers } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { stringEvidence } from '../texts/string-evidence';
import { isYesNoCheck } from '../checks/yes-no-checks';
import { anchoredByAngular, implied } from './attributes';
import { constantMember } from './constant-members';
import { type ExpressionHole, foldString, isExpressionHole } from './folding';
import { startIn } from './trail';

/** What routes, globs, queries and tokens do not have. It is looked for in the text as written. */
const REGEX_SYNTAX =
  /\\[dswDSW](?![a-z]{2})|\\\\?[.(]|^\^[\w[(\\./-]|[\w)\]*+/]\$$|[\])][+*{]|\[\^|\w-\w\]|\(\?[:=!<]|\(\.[*+]|\w\.[*+]\w|^\\\\?b|\\b$/;

export function stringArgumentSites(script: Script): JavaScriptSite[] {
  return [...inMethodCalls(script), ...inDecorators(script)];
}

/** `@Matches('pattern', 'flags', options)`. */
function inDecorators(script: Script): JavaScriptSite[] {
  return script.scopes.occurrencesOf('Matches').flatMap((name) => {
    const call = ts.isIdentifier(name) && moduleOf(name, script) === 'class-validator' ? callOf(name) : undefined;
    const [argument, second] = call?.arguments ?? [];
    const pattern = argument ? writtenPieces(argument, script) : [];
    if (!argument || !hasText(pattern)) return [];
    const hasNoFlags = !second || ts.isObjectLiteralExpression(second) || second.getText() === 'undefined';
    const flags = hasNoFlags ? [implied('', argument.end, script)] : writtenPieces(second, script);
    const place = { argument, method: 'Matches', staysString: second !== undefined };
    return flags.length > 0 ? new JavaScriptSite(script, place, { pattern, flags }) : [];
  });
}

function inMethodCalls(script: Script): JavaScriptSite[] {
  return callsOfMethods(['match', 'matchAll', 'search', 'pattern'], script).flatMap((found) => {
    const { call, object, method } = found;
    const [argument, another] = call.arguments;
    if (!argument || another || (method === 'pattern' && !isValidators(object, script))) return [];
    const written = writtenPieces(argument, script);
    const isWritten = hasText(written);
    if (!isWritten && !searchesForInput(found, argument, script)) return [];
    if (isWritten && method !== 'pattern' && !isStringMethod(found, written, script)) return [];
    const hole: ExpressionHole = { kind: 'hole', expression: argument, written: spanOf(argument), via: [] };
    const pieces = isWritten ? written : [hole];
    const span = spanOf(argument);
    const pattern = method === 'pattern' ? anchoredByAngular(pieces, span, script) : pieces;
    const flags = [implied(method === 'matchAll' ? 'g' : '', span.end, script)];
    return new JavaScriptSite(script, { argument, method }, { pattern, flags });
  });
}

function hasText(pieces: readonly Piece[]): boolean {
  return pieces.some((piece) => piece.kind === 'text' && piece.text !== '');
}

function isValidators(object: ts.Expression, { scopes }: Script): boolean {
  const [declaration] = ts.isIdentifier(object) ? (scopes.variableOf(object)?.declarations ?? []) : [];
  const imported = declaration && ts.isImportSpecifier(declaration) ? declaration.propertyName?.text : undefined;
  return (imported ?? lastName(object)) === 'Validators';
}

function writtenPieces(argument: ts.Expression, script: Script): Piece[] {
  const member = constantMember(argument, script);
  const text = member
    ? foldString(member.value, script, { ...startIn(script), via: [spanOf(argument)], isEditable: member.isOnlyUse })
    : foldString(argument, script);
  return text?.segments.map(({ piece }) => piece) ?? [];
}

/** `name.match(req.query.q)`. Any other value of which nothing is written here may well be a regex. */
function searchesForInput(found: MethodCall, argument: ts.Expression, script: Script): boolean {
  if (found.method === 'pattern' || ts.isRegularExpressionLiteral(argument) || ts.isNewExpression(argument))
    return false;
  return (
    /^(?:request|field|address)$/.test(sourceOf(argument, textCodeOf(script))?.kind ?? '') &&
    /^(?:certain|named)$/.test(stringEvidence(found, script))
  );
}

/** Routers, caches, search indexes, tokenizers and test doubles have methods of these names too. */
function isStringMethod(found: MethodCall, pieces: readonly Piece[], script: Script): boolean {
  const evidence = stringEvidence(found, script);
  if (evidence !== 'unknown') return evidence !== 'against';
  const { call, method, object } = found;
  const written = pieces
    .map((piece) => (piece.kind === 'text' ? piece.fileText.slice(piece.written.start, piece.written.end) : 'x'))
    .join('');
  // No route has the system's separator.
  const isSeparator = (piece: Piece): boolean =>
    isExpressionHole(piece) && textCodeOf(script).originAt(piece.expression) === 'separator';
  if (REGEX_SYNTAX.test(written) || pieces.some(isSeparator)) return true;
  if (method === 'search') return isUsedAsIndex(call);
  const { parent } = withWrappers(call);
  if (written.includes('(') && ts.isElementAccessExpression(parent)) return true;
  return /\w\|\w/.test(written) && isYesNoCheck({ call, method: 'match', subject: object }, script);
}

/** `search(…) !== -1`, `search(…) >= 0` or `~search(…)`. */
function isUsedAsIndex(call: ts.CallExpression): boolean {
  const { parent } = withWrappers(call);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.TildeToken;
  return (
    ts.isBinaryExpression(parent) &&
    /^[!=<>]=*$/.test(parent.operatorToken.getText()) &&
    [parent.left, parent.right].map(unwrapped).some((side) => side !== call && /^(?:0|-1)$/.test(side.getText()))
  );
}

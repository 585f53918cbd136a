import ts from 'typescript';
import type { Call } from '../../../regex/flag-key';
import { tryParse } from '../../../regex/parse';
import { EmbeddedText } from '../../../site/embedded-text';
import { type Piece, unstatedFlags } from '../../../site/pieces';
import { canHold } from '../../schema/flags';
import type { Script } from '../script';
import { isBinary, spanOf, unwrapped } from '../syntax';
import { implied } from './attributes';
import { ConstantFolder } from './folding';
import { StringSite } from './string-site';
import { limitPassedIn, startIn } from './trail';

/** A string that is a pattern because a marker or `regexwright.json` says so. */
export class StatedSite extends StringSite {
  override readonly editLimits =
    'The code that compiles this string sets its flags and adds any anchors, and other code may share a part of it.';

  /** As with a schema, the flags and even the engine are another's choice. */
  protected canHold(wanted: string, isChosen: boolean): boolean {
    return isChosen || canHold(this.pattern.text, wanted, undefined);
  }
}

/** One for a string, and one for each string that a list holds or a condition picks. */
export function statedSitesIn(value: ts.Expression, script: Script, call: Call = 'search'): StatedSite[] {
  const node = unwrapped(value);
  const parts = partsOf(node);
  if (parts) return parts.flatMap((part) => statedSitesIn(part, script, call));
  // An attribute's string has entities, and no escapes.
  if (ts.isJsxAttribute(node.parent)) return [];
  const flags = [unstatedFlags(spanOf(node))];
  try {
    const pieces = new ConstantFolder(script.file).knownString(node, startIn(script));
    return pieces ? [new StatedSite(script, node, { pattern: asCalled(pieces, call, node, script), flags })] : [];
  } catch (error) {
    return [new StatedSite(script, node, { pattern: [], flags }, limitPassedIn(error))];
  }
}

function partsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return isBinary(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken)
    ? [node.left, node.right]
    : undefined;
}

/** JavaScript has no `match` and `fullmatch`, so anchors stand for them. They would hide a fault such as `a)(b`. */
function asCalled(pieces: Piece[], call: Call, node: ts.Expression, script: Script): Piece[] {
  const { text } = new EmbeddedText(script, pieces);
  const regex = call === 'search' ? undefined : (tryParse(text, '') ?? tryParse(text, 'u') ?? tryParse(text, 'v'));
  if (!regex) return pieces;
  const [only, another] = regex.pattern.alternatives;
  const isThere = (index: number, anchor: string): boolean => !another && only?.elements.at(index)?.raw === anchor;
  const head = (isThere(0, '^') ? '' : '^') + (another ? '(?:' : '');
  const tail = (another ? ')' : '') + (call === 'match' || isThere(-1, '$') ? '' : '$');
  const { start, end } = spanOf(node);
  return [implied(head, start, script), ...pieces, implied(tail, end, script)];
}

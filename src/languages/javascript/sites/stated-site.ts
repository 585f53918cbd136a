import ts from 'typescript';
import type { Call } from '../../../regex/flag-key';
import { tryParse } from '../../../regex/parse';
import type { EmbeddedText } from '../../../site/embedded-text';
import { type Piece, unstatedFlags } from '../../../site/pieces';
import { canHold } from '../../schema/flags';
import type { Script } from '../script';
import { isBinary, spanOf, unwrapped } from '../syntax';
import { implied } from './attributes';
import { foldString } from './folding';
import { StringSite } from './string-site';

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
  const text = ts.isJsxAttribute(node.parent) ? undefined : foldString(node, script);
  if (!text) return [];
  return [
    new StatedSite(script, node, { pattern: asCalled(text, call, node, script), flags: [unstatedFlags(spanOf(node))] }),
  ];
}

function partsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return isBinary(node, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken)
    ? [node.left, node.right]
    : undefined;
}

/** JavaScript has no `match` and `fullmatch`, so anchors stand for them. They would hide a fault such as `a)(b`. */
function asCalled({ text, segments }: EmbeddedText, call: Call, node: ts.Expression, script: Script): Piece[] {
  const pieces = segments.map(({ piece }) => piece);
  const regex = call === 'search' ? undefined : (tryParse(text, '') ?? tryParse(text, 'u') ?? tryParse(text, 'v'));
  if (!regex) return pieces;
  const [only, another] = regex.pattern.alternatives;
  const isThere = (index: number, anchor: string): boolean => !another && only?.elements.at(index)?.raw === anchor;
  const head = (isThere(0, '^') ? '' : '^') + (another ? '(?:' : '');
  const tail = (another ? ')' : '') + (call === 'match' || isThere(-1, '$') ? '' : '$');
  const { start, end } = spanOf(node);
  return [implied(head, start, script), ...pieces, implied(tail, end, script)];
}

import type { Span } from '../../text/span';
import type * as AST from '../syntax/ast';
import { isHighByte } from '../syntax/flags';
import { holeIn } from '../syntax/holes';
import { characterNoun, isPrintable, quoted } from './characters';
import type { ExplainContext } from './context';

/** Neighbouring characters that read as one text. */
export interface LiteralRun extends Span {
  readonly text: string;
}

/** The elements of an alternative, with neighbouring printable characters merged. */
export function withLiteralRuns(
  elements: readonly AST.Element[],
  { regex: { flags }, holes }: ExplainContext,
): (AST.Element | LiteralRun)[] {
  const parts: (AST.Element | LiteralRun)[] = [];
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (!element) continue;
    if (element.type !== 'Character' || holeIn(holes, element) || isHighByte(element, flags)) {
      parts.push(element);
      continue;
    }
    // Without the u flag an emoji is two nodes.
    const next = elements[index + 1];
    const pair =
      next?.type === 'Character' && next.value <= 0xffff ? String.fromCharCode(element.value, next.value) : '';
    const isPair =
      flags.dialect.semantics.textUnit === 'utf-16' && element.value <= 0xffff && (pair.codePointAt(0) ?? 0) > 0xffff;
    const text = isPair ? pair : String.fromCodePoint(element.value);
    if (!isPrintable(text.codePointAt(0) ?? 0)) {
      parts.push(element);
      continue;
    }
    const end = isPair && next ? next.end : element.end;
    if (isPair) index++;
    const previous = parts.at(-1);
    if (previous && 'text' in previous)
      parts[parts.length - 1] = { start: previous.start, end, text: previous.text + text };
    else parts.push({ start: element.start, end, text });
  }
  return parts;
}

export function runText({ text }: LiteralRun): string {
  const first = text.codePointAt(0) ?? 0;
  if (text === String.fromCodePoint(first)) return characterNoun(first).one;
  return /^ +$/.test(text) ? `${text.length} spaces` : quoted(text);
}

// What kind of text a cursor is in: a regex's pattern or flags, some other string, or code.
import ts from 'typescript';
import type { Notation } from '../../site/notation';
import type { TextPlace } from '../../site/source-file';
import { contains } from '../../text/span';
import { NOTATIONS, usesBackslashEscapes } from './notations';
import type { JavaScriptFile } from './javascript-file';
import { innermostNodeAt } from './syntax';

export function textPlaceAt({ file, sites, script, text }: JavaScriptFile, offset: number): TextPlace {
  const cursor = { start: offset, end: offset };
  for (const site of sites.toReversed()) {
    const [inPattern, inFlags] = [site.pattern, site.flagText].map(({ segments }) =>
      segments.find(
        ({ piece }) =>
          piece.kind === 'text' && !piece.isImplied && piece.written.file === file && contains(piece.written, cursor),
      ),
    );
    if (inFlags) return { kind: 'flags', flags: site.certainFlags };
    if (inPattern?.piece.kind !== 'text') continue;
    const { notation, written } = inPattern.piece;
    const typed = text.slice(written.start, offset);
    // In a string, half of `\\` is not yet anything.
    const isMidEscape = usesBackslashEscapes(notation) && typed.replace(/\\[^]/g, '').endsWith('\\');
    const length = inPattern.start + notation.decode(typed).text.length;
    if (isMidEscape) return { kind: 'string', notation };
    return {
      kind: 'pattern',
      notation,
      site,
      before: site.pattern.text.slice(0, length),
      after: site.pattern.text.slice(length),
      flags: site.certainFlags,
    };
  }
  const node = innermostNodeAt(script.tree, Math.max(0, offset - 1));
  const start = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) ? node.getStart() : offset;
  if (start >= offset) return { kind: 'code' };
  if (ts.isRegularExpressionLiteral(node) && node.isUnterminated) {
    // A backslash just typed before the closing slash has escaped it.
    const [, after = '', flags = ''] = /^([^/\n]*)\/?([a-z]*)/.exec(text.slice(offset, offset + 1000)) ?? [];
    return { kind: 'pattern', notation: NOTATIONS.regex, before: text.slice(start + 1, offset), after, flags };
  }
  const notation = offset < node.end ? stringNotation(node, text.charAt(start)) : undefined;
  return notation ? { kind: 'string', notation } : { kind: 'code' };
}

function stringNotation(node: ts.Node, quote: string): Notation | undefined {
  if (ts.isJsxAttribute(node.parent)) return NOTATIONS[quote === '"' ? 'attribute-double' : 'attribute-single'];
  if (ts.isStringLiteral(node)) return quote === '"' ? NOTATIONS.double : NOTATIONS.single;
  if (!ts.isTemplateLiteralToken(node)) return undefined;
  const { parent } = ts.findAncestor(node, ts.isTemplateLiteral) ?? node;
  return ts.isTaggedTemplateExpression(parent) && /(?:^|\.)raw$/.test(parent.tag.getText())
    ? NOTATIONS.raw
    : NOTATIONS.template;
}

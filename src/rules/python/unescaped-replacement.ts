import type { PythonSite } from '../../languages/python/python-site';
import { scopeOf } from '../../languages/python/scopes';
import { piecesOf } from '../../languages/python/sites/folding';
import type { Node } from '../../languages/python/syntax';
import { expressionAt } from '../../languages/python/texts/holes';
import { isEvidentlyText, textCodeOf } from '../../languages/python/texts/text-code';
import { parseTemplate } from '../../regex/dialects/python/template';
import { isOptional } from '../../regex/inspections/unset-groups';
import { EmbeddedText } from '../../site/embedded-text';
import type { Piece } from '../../site/pieces';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { type Fix, fix, type Report } from '../rule';
import { reportOnReplacement } from '../unescaped-replacement';
import type { PythonRule } from './python-rule';

export const unescapedReplacement: PythonRule = {
  id: 'unescaped-replacement',
  description: '`sub` reads backslashes in its replacement, so a Windows path raises `re.error`. A path is a hint.',
  examples: {
    wrong: ['import json\npage = re.sub(r"__DATA__", json.dumps(data), page)'],
    right: ['page = re.sub(r"__DATA__", lambda _: json.dumps(data), page)'],
  },
  checkText: (site) =>
    site.calls.flatMap(({ replacement }) => (replacement ? (reportOn(replacement, site) ?? []) : [])),
};

function reportOn(replacement: Node, site: PythonSite): Report | undefined {
  const { module } = site;
  const pieces = piecesOf(replacement, module);
  const isText = pieces.some(({ kind }) => kind === 'text');
  const values = pieces.flatMap((piece) => {
    const node = piece.kind === 'hole' && !piece.isLiteral ? expressionAt(piece.written, module) : undefined;
    return node ? { node, span: piece.via[0] ?? piece.written } : [];
  });
  return reportOnReplacement(
    {
      values,
      isText,
      hasGroups: (site.regex?.groups.length ?? 0) > 0,
      special: /["\\]|[^ -~]/,
      reference: /\\(?:\d|g<)/,
      isInTest: () => site.facts.isInTest,
      message: (value) =>
        `Backslashes in ${value} are read as escapes here: \\n is inserted as a line break, and \\u or \\d raises ${site.maker.engine}.error.`,
      // A value of which nothing is known may be a function, which these fixes would break.
      fixes: () => (isText || isEvidentlyText(replacement, module) ? [literalFix(replacement, pieces, site)] : []),
    },
    textCodeOf(module),
  );
}

function literalFix(replacement: Node, pieces: readonly Piece[], site: PythonSite): Fix | undefined {
  const span = site.spanOf(replacement);
  // A function runs once for each match, and does not see the names of a class.
  const canDefer =
    scopeOf(replacement).type !== 'class_definition' &&
    !replacement
      .descendants()
      .some(({ type, text }) => /^(?:call|await|yield|named_expression)$/.test(type) || text === '_');
  // Before Python 3.12, a field of an f-string can hold no backslash. A colon ends it in any version.
  if (replacement.closest(({ type }) => type === 'interpolation')) return undefined;
  if (pieces.some((piece) => piece.kind === 'text' && piece.text.includes('\\')))
    return canDefer ? expandingFix(replacement, site) : undefined;
  if (canDefer) return fix('Return the replacement from a function', [insertBefore(span, 'lambda _: ')]);
  const prefix = site.isBytes ? 'b' : '';
  const isAtom = /^(?:call|identifier|attribute|string)$/.test(replacement.type);
  return fix('Double its backslashes', [
    ...(isAtom ? [] : [insertBefore(span, '(')]),
    insertAfter(span, `${isAtom ? '' : ')'}.replace(${prefix}"\\\\", ${prefix}"\\\\\\\\")`),
  ]);
}

/** For `r"\1" + label` and `rf"\1{label}"`. The function takes the groups from its match, so that only they are syntax. */
function expandingFix(replacement: Node, site: PythonSite): Fix | undefined {
  const { regex } = site;
  const parts = operandsOf(replacement);
  if (!regex || site.isBytes || replacement.descendants().some(({ text }) => text === 'm')) return undefined;
  const edits: FileEdit[] = [insertBefore(site.spanOf(replacement), 'lambda m: ')];
  for (const part of parts) {
    const pieces = piecesOf(part, site.module);
    if (!pieces.some((piece) => piece.kind === 'text' && piece.text.includes('\\'))) continue;
    const span = site.spanOf(part);
    if (pieces.every(({ kind }) => kind === 'text')) {
      edits.push(insertBefore(span, 'm.expand('), insertAfter(span, ')'));
      continue;
    }
    if (part.type !== 'string' || pieces.some(({ kind, via }) => kind === 'text' && via.length > 0)) return undefined;
    const text = new EmbeddedText(site.module, pieces, '');
    const { parts: read, problems } = parseTemplate(text.text, regex);
    if (problems.length > 0) return undefined;
    for (const each of read.filter(({ start }) => text.text[start] === '\\')) {
      const group = each.kind === 'reference' ? each.group : undefined;
      const node = regex.groups[(group ?? 0) - 1];
      // An f-string would show a group that took no part as "None".
      if (group === undefined || (node && isOptional(node))) return undefined;
      edits.push(replace(text.toFileSpan(each), `{m[${group}]}`));
    }
  }
  return fix('Return the replacement from a function', edits);
}

function operandsOf(node: Node): Node[] {
  return node.type === 'binary_operator' && node.operators[0] === '+' ? node.children.flatMap(operandsOf) : [node];
}

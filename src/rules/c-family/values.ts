// The rules on the values that go into a pattern or a replacement at run time.
import { codeOf } from '../../languages/c-family/code';
import { expressionIn } from '../../languages/c-family/folding';
import type { HostSite } from '../../languages/c-family/host-site';
import type { Node } from '../../languages/tree-sitter/node';
import { nodeAt } from '../../regex/syntax/tree';
import type { Piece } from '../../site/pieces';
import type { Valid } from '../../site/regex-site';
import { excerpt } from '../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { pathOriginOf, reportOnPathHoles, reportOnSlashes } from '../platform-path';
import { type Fix, fix, type Report } from '../rule';
import { reportOnInput } from '../unescaped-input';
import { reportOnReplacement } from '../unescaped-replacement';

export function unescapedInputs(site: Valid<HostSite>): Report[] {
  const { pattern, unit, regex } = site;
  return pattern.segments.flatMap(({ piece, start }) => {
    const expression = expressionIn(piece);
    const node = nodeAt(regex.pattern, start);
    if (
      !expression ||
      node.type !== 'Character' ||
      node.raw.startsWith('\\') ||
      /\\Q(?!.*\\E)/.test(pattern.text.slice(0, start))
    )
      return [];
    const isInClass = node.parent.type !== 'Alternative' && node.parent.type !== 'Quantifier';
    const failure = unit.host.regexes.words.invalidPattern;
    return (
      reportOnInput(
        { expression, span: piece.written, isInClass, failure, fixes: () => [escaping(piece, site)] },
        site,
        codeOf(unit),
      ) ?? []
    );
  });
}

export function platformPaths(site: Valid<HostSite>): Report[] {
  const { pattern, unit } = site;
  const holes = pattern.segments.flatMap(({ piece, start, end }) => {
    const expression = expressionIn(piece);
    return expression ? { start, end, expression, escaping: () => escaping(piece, site) } : [];
  });
  return [
    ...reportOnPathHoles(holes, unit.host.regexes.words.invalidPattern, site, codeOf(unit)),
    ...reportOnSlashes(pattern.text.includes('/') ? site.subjects : [], false, site, codeOf(unit)),
  ];
}

export function unescapedReplacements(site: HostSite): Report[] {
  const { unit } = site;
  const { words, replacementEscape, formats } = unit.host.regexes;
  return site.templates.flatMap(({ text }, index) => {
    const values = text.segments.flatMap(({ piece }) => {
      const node = expressionIn(piece);
      return node ? { node, span: piece.via[0] ?? piece.written } : [];
    });
    const fixes = (risky: readonly Node[]): (Fix | undefined)[] => {
      const [only, another] = text.segments;
      if (unit.host.regexes.literalTwinOf && only && !another)
        return [literalCall(site.usage.templates[index]?.node, site)];
      // A variable may serve other code too, and a format takes values that are no strings.
      const isPlainString = (node: Node): boolean => {
        const taker = unit.views.callTaking(node);
        return (
          values.some((each) => each.node === node && each.span.start === node.start) &&
          !(taker && formats.test(unit.views.calleeOf(taker)))
        );
      };
      if (!risky.every(isPlainString)) return [];
      const opening = unit.host.regexes.qualified?.(replacementEscape.opening, unit) ?? replacementEscape.opening;
      const edits = risky.map((node) => wrapped(node, opening, replacementEscape.closing, site));
      const imports =
        replacementEscape.needs === undefined ? [] : unit.host.regexes.importsFor(unit, replacementEscape.needs);
      // PHP takes a list of replacements for a list of patterns.
      return site.maker.index === undefined && edits.every((each) => each !== undefined)
        ? [fix('Escape it for the replacement', [...imports, ...edits.flat()])]
        : [];
    };
    const report = reportOnReplacement(
      {
        values,
        isText: text.segments.some(({ piece }) => piece.kind === 'text'),
        hasGroups: (site.regex?.groups.length ?? 0) > 0,
        special: /[$\\]/,
        reference: site.dialect.template.anyReference,
        isInTest: () => site.facts.isInTest,
        message: (value) => `In ${value}, ${words.replacementSyntax}.`,
        fixes,
      },
      codeOf(unit),
    );
    const [only] = text.segments.length === 1 ? values : [];
    const origin = only && pathOriginOf(only.node, codeOf(unit));
    const isSeparator =
      only && origin?.kind === 'separator' && origin.way.every((node) => unit.views.view(node).kind !== 'concat');
    // A backslash alone is an error in some dialects, and plain text in others.
    if (report && isSeparator && site.regex && site.dialect.template.problemIn('\\', site.regex)?.throws) {
      const message = `On Windows, ${excerpt(only.node.text)} is a backslash, which starts an escape in the replacement. So this throws.`;
      return { ...report, message, level: site.facts.isInTest ? undefined : 'information' };
    }
    return report ?? [];
  });
}

function literalCall(replacement: Node | undefined, site: HostSite): Fix | undefined {
  const { views, host } = site.unit;
  const method = replacement && views.callTaking(replacement)?.child('function')?.children.at(-1);
  const twin = method && host.regexes.literalTwinOf?.(method.text);
  return method && twin ? fix(`Use ${twin}()`, [replace(site.spanOf(method), twin)]) : undefined;
}

function escaping(piece: Piece, site: HostSite): Fix | undefined {
  const { unit, pattern } = site;
  const { escape } = unit.host.regexes;
  const isDelimited = unit.host.regexes.delimited !== undefined;
  const expression = piece.via.length === 0 ? expressionIn(piece) : undefined;
  const first = pattern.segments[0]?.piece;
  const delimiter = isDelimited && first?.kind === 'text' ? first.fileText.charAt(first.written.start - 1) : undefined;
  // A value that is all of PHP's regex has delimiters of its own.
  if (!expression || (isDelimited && (!delimiter || site.flags === undefined))) return undefined;
  const opening = escape.opening(unit);
  return fix(`Escape it with ${opening})`, wrapped(expression, opening, escape.closing(delimiter), site));
}

/** A value inside a string is taken out of it. Undefined inside a heredoc. */
function wrapped(value: Node, opening: string, closing: string, site: HostSite): FileEdit[] | undefined {
  const { syntax } = site.unit.host;
  const span = site.spanOf(value);
  const field = value.parent && syntax.stringOf(value.parent)?.fields?.find((each) => each.value === value);
  if (!field) return [insertBefore(span, opening), insertAfter(span, closing)];
  const code = value.text.replace(/\[([a-z_]\w*)\]$/i, field.start === value.start ? "['$1']" : '$&');
  if (!value.parent.text.startsWith('"') || value.text.startsWith('${')) return undefined;
  // No empty string is left at either end.
  const [isFirst, isLast] = [field.start === value.parent.start + 1, field.end === value.parent.end - 1];
  const stretch = { start: field.start - Number(isFirst), end: field.end + Number(isLast) };
  const [before, after] = [isFirst ? '' : `" ${syntax.joiner} `, isLast ? '' : ` ${syntax.joiner} "`];
  return [replace(site.spanOf(stretch), before + opening + code + closing + after)];
}

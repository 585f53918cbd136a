// The strings that a comment marks as patterns, and the edit that marks one.
import ts from 'typescript';
import { looksLikeRegex } from '../../../regex/inspections/pattern-likeness';
import { INLINE_MARKER, isInlineMarker, isLanguageMarker, type Markable } from '../../../site/markers';
import { insertBefore } from '../../../text/span';
import type { Script } from '../script';
import { innermostNodeAt, isBinary, isMemberAccess, isTransparent, spanOf, unwrapped, withWrappers } from '../syntax';
import { valueGivenBy } from './declared-strings';
import { foldString } from './folding';
import { type StatedSite, statedSitesIn } from './stated-site';

const MARKER_START = /\/\*{1,2}\s{0,40}regexp?\s{0,40}\*\/|\/[/*][*\s]{0,40}lang(?:uage)? ?= ?\w{0,6}regex/gi;

/** How far back from the end of a chain such as `'a'.trim().slice(1)` a string is looked for. */
const MAX_CALLS_AFTER = 10;

export function mayHoldMarker(text: string): boolean {
  return text.search(MARKER_START) >= 0;
}

export function markedSites(script: Script): StatedSite[] {
  const { tree } = script;
  const { text } = tree;
  return [...text.matchAll(MARKER_START)].flatMap(({ index }) => {
    const next = innermostNodeAt(tree, index);
    const comments = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
      (of) => of(text, next.pos) ?? [],
    );
    const comment = ts.isJsxText(next) ? undefined : comments.find(({ pos }) => pos === index);
    if (!comment || ts.isSourceFile(next)) return [];
    const body = text.slice(comment.pos, comment.end).replace(/^\/[/*][*\s]*|\*\/$/g, '');
    const isAbove = /[\r\n]/.test(text.slice(comment.end, next.getStart()));
    // At the end of a line, it speaks of what is before it.
    if (isAbove && next.pos > 0 && !/^[([=:]|[\r\n]/.test(text.slice(next.pos - 1, index))) return [];
    if (isInlineMarker(body)) return sitesStartingAt(next, script);
    if (!isLanguageMarker(body)) return [];
    return isAbove ? sitesBelow(next, script) : sitesStartingAt(next, script);
  });
}

function sitesStartingAt(first: ts.Node, script: Script): StatedSite[] {
  const string = wholeStringAround(first, script, (outer) => outer.pos === first.pos);
  return string ? statedSitesIn(string, script) : ts.isExpression(first) ? statedSitesIn(first, script) : [];
}

/** The value that the statement, property or argument gives. Failing that, its first string that looks like a regex, or its first. */
function sitesBelow(first: ts.Node, script: Script): StatedSite[] {
  let holder = first;
  while (!ts.isSourceFile(holder.parent) && holder.parent.pos === holder.pos) holder = holder.parent;
  if (ts.isVariableDeclarationList(first) && ts.isVariableStatement(first.parent)) holder = first;
  const found: StatedSite[][] = [];
  const pending = [holder];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const value = valueGivenBy(node)?.value;
    const inner = value ?? node;
    // A sum that is no string has none among its operands either.
    const sites =
      ts.isExpression(inner) && !isBinary(inner.parent, ts.SyntaxKind.PlusToken) ? statedSitesIn(inner, script) : [];
    if (sites.length > 0) found.push(sites);
    else if (value) pending.push(value);
    else if (!ts.isBlock(node) && !ts.isTypeNode(node) && !ts.isTaggedTemplateExpression(node)) {
      const children: ts.Node[] = [];
      ts.forEachChild(node, (child) => void children.push(child));
      for (const child of children.reverse()) pending.push(child);
    }
  }
  const isLikely = (sites: StatedSite[]): boolean => sites.some((site) => looksLikeRegex(site.pattern.text, ''));
  return found.find(isLikely) ?? found[0] ?? [];
}

/** The largest string that a token is a part of, through `+`, templates and `join`. */
function wholeStringAround(
  token: ts.Node,
  script: Script,
  isWanted: (outer: ts.Node) => boolean = () => true,
): ts.Expression | undefined {
  const around: ts.Expression[] = [];
  for (let node = token; ; node = node.parent) {
    const { parent } = node;
    const isTagged = ts.isTaggedTemplateExpression(parent) && parent.template === node;
    if (ts.isExpression(node) && !isTagged) around.push(node);
    const isOperand = ts.isExpression(node) && isBinary(withWrappers(node).parent, ts.SyntaxKind.PlusToken);
    const isCallee =
      (isTransparent(parent) || isMemberAccess(parent) || ts.isCallExpression(parent)) && parent.expression === node;
    const isPart = ts.isTemplateLiteralToken(node) ? !ts.isExpression(node) : ts.isTemplateSpan(node);
    const goesOn = isPart || isOperand || isCallee || ts.isTaggedTemplateExpression(parent);
    if (!isTagged && !(goesOn && isWanted(parent))) break;
  }
  return around
    .slice(-MAX_CALLS_AFTER)
    .findLast((each) => statedSitesIn(each, script).some(({ expression }) => expression === unwrapped(each)));
}

/** The string at a cursor, with the edit that marks it. */
export function markableAt(script: Script, offset: number): Markable | undefined {
  const token = innermostNodeAt(script.tree, offset);
  const isText = ts.isStringLiteral(token) || ts.isTemplateLiteralToken(token);
  if (!isText || offset < token.getStart() || ts.isLiteralTypeNode(token.parent)) return undefined;
  const string = wholeStringAround(token, script);
  const text = string && foldString(string, script);
  if (!string || !text) return undefined;
  const span = spanOf(string);
  // After a slash, the comment's own would make a line comment of the two.
  const gap = script.text[span.start - 1] === '/' ? ' ' : '';
  return { text: text.text, edit: insertBefore(span, `${gap}/* ${INLINE_MARKER} */ `) };
}

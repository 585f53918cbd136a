// Code that works on the text of a pattern. It looks for a pattern's syntax as plain text on purpose.
import { hasPatternSyntax } from '../regex/inspections/pattern-likeness';
import type { RegexSite } from '../site/regex-site';
import { contains } from '../text/span';
import { type Code, resolved, viewOf } from './code';

/** A string's method that looks for a text, such as `replace` or `split`. */
export interface TextSearch<Node> {
  readonly call: Node;
  readonly searched: string;
  /** What takes its place, where that is known. */
  readonly inserted: string | undefined;
}

/** A literal, a run of anything, an escape that is a class or a code point, or a class with a count. */
const PIECE_OF_PATTERN = /^\/.+\/[a-z]*$|\.[*+]|\\[pu]\{?\w|\][*+]/;

/** `sourceMember` is the member of a regex that gives its text. */
export function editsPattern<Node>(
  { call, searched, inserted = '' }: TextSearch<Node>,
  sourceMember: string,
  sites: readonly RegexSite[],
  code: Code<Node>,
): boolean {
  // Syntax that is put back was text.
  const isPutBack = inserted.includes(searched) || [searched, inserted].every((text) => /^\[.*\]$/.test(text));
  if (isPutBack || hasPatternSyntax(inserted) || PIECE_OF_PATTERN.test(inserted)) return true;
  const start = viewOf(startOfChain(call, code), code);
  if (start.kind === 'text' ? start.text.includes(searched) : start.kind === 'member' && start.key === sourceMember)
    return true;
  return isCompiled(call, sites, code);
}

/** The `text` of `text.trim().replace(…)`, through constants. */
function startOfChain<Node>(call: Node, code: Code<Node>): Node {
  const chain = new Set([call]);
  let start = call;
  // The set grows while it is read.
  for (start of chain) {
    const view = code.view(start);
    if (view.kind === 'call' && view.object !== undefined) chain.add(resolved(view.object, code));
  }
  return start;
}

/** Whether a value becomes part of a regex of the file, through further methods and variables. */
function isCompiled<Node>(value: Node, sites: readonly RegexSite[], code: Code<Node>): boolean {
  const holes = sites.flatMap(({ pattern }) => pattern.segments).filter(({ piece }) => piece.kind === 'hole');
  const places = new Set([value]);
  for (const place of places) {
    const span = code.spanOf(place);
    if (holes.some(({ piece: { written } }) => written.file === span.file && contains(written, span))) return true;
    const parent = code.parentOf(place);
    if (parent === undefined) continue;
    const view = code.view(parent);
    if (view.kind === 'assign') for (const read of code.readsAfter(view.target) ?? []) places.add(read);
    else if (view.kind === 'call' ? !view.arguments.includes(place) : /^(?:member|concat|wrapper)$/.test(view.kind))
      places.add(parent);
  }
  return false;
}

import { remembered } from '../../flow/remembered';
import { originsOf } from '../../flow/texts/origins';
import { requestPartOf } from '../../flow/texts/text';
import { declarationsFor } from '../../site/declared-patterns';
import { isInlineMarker, isLanguageMarker } from '../../site/markers';
import { contains, overlaps } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import { knownCallAt } from './calls';
import { choicesIn } from './choices';
import { codeOf } from './code';
import { bodyOf, nodeBelow } from './comments';
import { piecesOf } from './folding';
import { HostSite } from './host-site';
import type { Unit } from './unit';
import type { Maker } from './uses';

/** In source order. */
export const sitesIn = remembered((unit: Unit): readonly HostSite[] => {
  // Several calls may take their patterns from one list.
  const makers = new Map(unit.nodes.flatMap((node) => makersAt(node, unit)).map((maker) => [maker.pattern, maker]));
  const direct = [...makers.values()].flatMap((maker) => siteOf(maker, unit) ?? []);
  const isSeen = (string: Node): boolean =>
    direct.some(({ pattern }) =>
      pattern.segments.some(({ piece }) => piece.written.file === unit.file && contains(string, piece.written)),
    );
  const stated = [...new Set(statedIn(unit))]
    .filter((each) => !isSeen(each))
    .flatMap((pattern) => siteOf({ known: undefined, pattern }, unit) ?? []);
  return [...direct, ...stated].sort((a, b) => a.span.start - b.span.start);
});

function makersAt(node: Node, unit: Unit): Maker[] {
  const known = knownCallAt(node, unit);
  const given = known?.argument('pattern');
  if (!known || !given || isHalfTyped(node, unit)) return [];
  return unit.host.regexes.delimited
    ? choicesIn(given, known.row.takes?.includes('table') ?? false, unit).map((choice) => ({ known, ...choice }))
    : [{ known, pattern: given }];
}

/** An unknown value is worth a site only where it is compiled for later, or a request or a path brings it. */
function siteOf(maker: Maker, unit: Unit): HostSite | undefined {
  const { pattern, known } = maker;
  const pieces = piecesOf(pattern, unit);
  const isPattern =
    pieces.some((piece) => piece.kind === 'text' && !piece.isImplied) ||
    known?.row.gives === 'regex' ||
    (known?.isDoubtful === false &&
      (requestPartOf(pattern, codeOf(unit)) !== undefined ||
        originsOf(pattern, codeOf(unit)).some(({ kind }) => kind !== 'file')));
  return isPattern ? new HostSite(unit, maker, pieces) : undefined;
}

/** A string without its closing quote takes in the code that follows. */
function isHalfTyped(call: Node, { gaps = [] }: Unit): boolean {
  const given = call.child('arguments') ?? call;
  const strays = given.children.filter(({ type }) => type === 'ERROR');
  return (
    gaps.some((start) => given.start < start && start < given.end - 1) ||
    strays.some((each) => overlaps(each, given) && /["'`]/.test(each.text))
  );
}

/** The strings that a marker or the project's configuration calls patterns. */
function statedIn(unit: Unit): Node[] {
  const { comments, nodes, views, host, declaredPatterns } = unit;
  const marked = comments.flatMap((comment) => {
    const { text } = bodyOf(comment, unit);
    const below = isLanguageMarker(text) || isInlineMarker(text) ? nodeBelow(unit, comment.end) : undefined;
    const string = below?.descendants().find((each) => host.syntax.stringOf(each));
    const isRightAfter = string?.start === below?.start && unit.text.startsWith('/*', comment.start);
    return string && (isLanguageMarker(text) || isRightAfter)
      ? (string.closest(({ parent }) => !parent || views.view(parent).kind !== 'concat') ?? [])
      : [];
  });
  const declared = (declaredPatterns ? nodes : []).flatMap((node) => {
    const view = views.view(node);
    if (view.kind === 'assign')
      return declarationsFor(view.name ?? '', declaredPatterns?.variables).map(() => view.value);
    const callee = view.kind === 'call' ? views.calleeOf(node).replace(/->|::|\\/g, '.') : '';
    return view.kind === 'call'
      ? declarationsFor(callee, declaredPatterns?.arguments).flatMap(({ index }) => view.arguments[index] ?? [])
      : [];
  });
  return [...marked, ...declared];
}

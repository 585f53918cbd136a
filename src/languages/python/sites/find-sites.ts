import { remembered } from '../../../flow/remembered';
import { originsOf } from '../../../flow/texts/origins';
import { requestPartOf } from '../../../flow/texts/text';
import type { Piece } from '../../../site/pieces';
import type { Module } from '../module';
import { PythonSite } from '../python-site';
import { type Node, withoutParentheses } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { constantValueOf } from '../values';
import { indirectMakersIn, SYNTAX_OF_PATTERN } from '../wrappers/indirect-makers';
import { isMeantAsFlags } from './flag-values';
import { piecesOf } from './folding';
import { type Maker, makerOf } from './makers';

/** In source order. */
export const sitesIn = remembered((module: Module): readonly PythonSite[] => {
  const direct = directSitesIn(module);
  const found = [...direct, ...indirectSitesIn(module, direct)];
  return withSharedTextKept(found, module).sort((a, b) => a.span.start - b.span.start);
});

function directSitesIn(module: Module): PythonSite[] {
  const sites = module.nodes.flatMap((node) => {
    const maker = makerOf(node, module);
    if (!maker) return [];
    const pieces = piecesOf(maker.pattern.value, module);
    // An unknown value may be a compiled pattern. It is worth a site only where a request brings it, where it is a
    // path, or where flags may be misplaced.
    const isPattern =
      maker.kind === 'compile' ||
      requestPartOf(maker.pattern.value, textCodeOf(module)) !== undefined ||
      pieces.some(({ kind }) => kind === 'text') ||
      originsOf(maker.pattern.value, textCodeOf(module)).some(({ kind }) => kind !== 'file') ||
      maker.arguments.some(
        ({ parameter, value }) => /^(?:count|maxsplit)$/.test(parameter ?? '') && isMeantAsFlags(value, module.scopes),
      );
    return isPattern ? new PythonSite(module, maker, pieces) : [];
  });
  let runs: ReadonlySet<Node> | undefined;
  const runsOfCompiled = (): ReadonlySet<Node> =>
    (runs ??= new Set(
      sites.flatMap((site) => (site.maker.kind === 'compile' ? site.calls : [])).map(({ node }) => node),
    ));
  const isRunOfCompiled = ({ maker, pattern }: PythonSite): boolean =>
    maker.kind === 'function' &&
    pattern.segments.every(({ piece }) => piece.kind === 'hole') &&
    runsOfCompiled().has(maker.call);
  return sites.filter((site) => !isRunOfCompiled(site));
}

function indirectSitesIn(module: Module, direct: readonly PythonSite[]): PythonSite[] {
  const makers = indirectMakersIn(module);
  const taken = new Set(direct.map(({ maker }) => maker.pattern.value));
  // A constant that is all of a call's pattern is seen at that call.
  const named = new Set(
    [...direct.map(({ maker }) => maker), ...makers].flatMap(({ pattern }) => valuesBehind(pattern.value, module)),
  );
  return makers
    .filter(({ pattern: { value } }) => !taken.has(value) && !named.has(withoutParentheses(value)))
    .map((maker) => new PythonSite(module, maker, piecesOf(maker.pattern.value, module)))
    .filter((site) => !isDoubtful(site.maker) || (site.regex && SYNTAX_OF_PATTERN.test(`"${site.pattern.text}"`)));
}

function valuesBehind(name: Node, module: Module, depth = 0): Node[] {
  const value = depth < 5 ? constantValueOf(withoutParentheses(name), module.scopes) : undefined;
  return value ? [withoutParentheses(value), ...valuesBehind(value, module, depth + 1)] : [];
}

/** A piece of a pattern may be a plain word, or need the other pieces to be valid. */
function isDoubtful({ runs = [] }: Maker): boolean {
  return runs.every((run) => run.isDoubtful === true || run.isPart === true);
}

/** A string that is an indirect pattern may be a piece of another too. An edit for one would change both. */
function withSharedTextKept(sites: readonly PythonSite[], module: Module): PythonSite[] {
  const keyOf = ({ written }: Piece): string => `${written.start} ${written.file}`;
  const piecesIn = ({ pattern }: PythonSite): Piece[] => pattern.segments.map(({ piece }) => piece);
  const counts = new Map<string, number>();
  for (const key of sites.flatMap((site) => [...new Set(piecesIn(site).map(keyOf))]))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  const isShared = (piece: Piece): boolean =>
    piece.kind === 'text' && piece.isEditable && (counts.get(keyOf(piece)) ?? 0) > 1;
  return sites.map((site) => {
    const pieces = piecesIn(site);
    const kept = pieces.map((piece) => (isShared(piece) ? { ...piece, isEditable: false } : piece));
    return pieces.some(isShared) ? new PythonSite(module, site.maker, kept) : site;
  });
}

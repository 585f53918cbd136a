import { originsOf } from '../../../flow/texts/origins';
import { requestPartOf } from '../../../flow/texts/text';
import type { Module } from '../module';
import { PythonSite } from '../python-site';
import type { Node } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { isMeantAsFlags } from './flag-values';
import { piecesOf } from './folding';
import { makerOf } from './makers';

/** In source order. */
export function findSites(module: Module): PythonSite[] {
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
  return sites.filter((site) => !isRunOfCompiled(site)).sort((a, b) => a.span.start - b.span.start);
}

import { requestPartOf } from '../../../flow/texts/text';
import type { Module } from '../module';
import { PythonSite } from '../python-site';
import type { Node } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { isMeantAsFlags } from './flag-values';
import { piecesOf } from './folding';
import { originOf } from './regex-calls';

/** In source order. */
export function findSites(module: Module): PythonSite[] {
  const sites = module.nodes.flatMap((node) => {
    const origin = originOf(node, module);
    if (!origin) return [];
    const pieces = piecesOf(origin.pattern.value, module);
    // An unknown value may be a compiled pattern. It is worth a site only where a request brings it, or flags may be misplaced.
    const isPattern =
      origin.kind === 'compile' ||
      requestPartOf(origin.pattern.value, textCodeOf(module)) !== undefined ||
      pieces.some(({ kind }) => kind === 'text') ||
      origin.arguments.some(
        ({ parameter, value }) => /^(?:count|maxsplit)$/.test(parameter ?? '') && isMeantAsFlags(value, module.scopes),
      );
    return isPattern ? new PythonSite(module, origin, pieces) : [];
  });
  let runs: ReadonlySet<Node> | undefined;
  const runsOfCompiled = (): ReadonlySet<Node> =>
    (runs ??= new Set(
      sites.flatMap((site) => (site.origin.kind === 'compile' ? site.calls : [])).map(({ node }) => node),
    ));
  const isRunOfCompiled = ({ origin, pattern }: PythonSite): boolean =>
    origin.kind === 'function' &&
    pattern.segments.every(({ piece }) => piece.kind === 'hole') &&
    runsOfCompiled().has(origin.call);
  return sites.filter((site) => !isRunOfCompiled(site)).sort((a, b) => a.span.start - b.span.start);
}

import type { MatchCode } from '../../flow/checks/unchecked-reads';
import { codeOf } from '../../languages/c-family/code';
import type { HostSite } from '../../languages/c-family/host-site';
import type { Node } from '../../languages/tree-sitter/node';
import type { Valid } from '../../site/regex-site';
import type { Report } from '../rule';
import { reportOnMatch } from '../unchecked-match';

export function uncheckedMatches(site: Valid<HostSite>): Report[] {
  const { unit, usage } = site;
  const code = codeOf(unit);
  return usage.runs.flatMap(({ node: call, subject, isCertain, findsAll, known, call: way }) => {
    const regex =
      isCertain && !findsAll && known.row.gives !== 'other'
        ? site.variants.find(({ flags }) => (flags.call ?? way) === way)
        : undefined;
    const next = usage.reads
      .filter(({ node }) => node.start > call.start)
      .sort((a, b) => a.node.start - b.node.start)[0];
    if (!regex || !next?.isCertain || next.via === 'list') return [];
    // Where the call answers apart from its match, that answer is dropped and the next statement reads.
    const statements = call.parent?.type === 'expression_statement' ? (call.parent.parent?.children ?? []) : [];
    const following = statements[statements.indexOf(call.parent ?? call) + 1];
    const isDropped = following && next.node.end <= following.end && !/\?|\b(?:if|isset|empty)\b/.test(following.text);
    const matchCode: MatchCode<Node> = {
      ...code,
      takerOf: (value) => (next.value.children[0] === value || (value === call && isDropped) ? next.value : undefined),
      isCaught: (taker) =>
        taker.closest(({ type }) => type.startsWith('try') || type.startsWith('error_suppression')) !== undefined,
      hasKnownForm: () => false,
      readsOf: (target) => unit.scopes.readsAfter(target) ?? [],
    };
    const failure = (): string => unit.host.regexes.words.noMatch;
    return reportOnMatch(
      { call, subject, regex, writtenSubjects: () => site.writtenSubjects, failure },
      site,
      matchCode,
    );
  });
}

import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { couldContradict, deadAlternatives, isEmptyClass } from '../regex/inspections/dead-alternatives';
import { compactText, holdsLayout } from '../regex/inspections/layout';
import { closedEarly, isClosedAtOnce } from '../regex/inspections/misread-classes';
import { sampleText } from '../regex/examples/sample-text';
import type * as AST from '../regex/syntax/ast';
import { withFlag } from '../regex/syntax/flags';
import { bodyStart, isCharacterLike, isLookaround, nodesOf } from '../regex/syntax/tree';
import { allTerms, minLength } from '../regex/terms/term';
import type { RegexSite } from '../site/regex-site';
import { excerpt, quote } from '../text/quoting';
import { contains, type Edit, insert, replace, type Span } from '../text/span';
import { type Fix, fix, type Report, type Rule } from './rule';

const MAX_REPORTS = 3;
const MAX_SUSPECTS = 6;

export const neverMatches: Rule = {
  id: 'never-matches',
  level: 'warning',
  summary: 'No input satisfies the pattern, or one of its alternatives.',
  description:
    'The usual cause is a `$` or `^` that was meant literally, or that needs the `m` flag. Another is a lookaround that contradicts ' +
    'its neighbours, as in `/foo(?=bar)$/`. The short idioms for a regex that must not match, such as `/$^/`, `/.^/` and `/(?!)/`, are left alone.',
  examples: {
    wrong: ['const price = /$\\d+/;', 'const amount = /(?=USD )\\d+/;'],
    right: ['const price = /\\$\\d+/;', 'const nothing = /$^/;'],
  },
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const { regex } = site;
    const dead = deadAlternatives(regex).filter(
      (alternative) => !isIdiom(alternative, regex, site) && !hasMisreadClass(alternative, regex),
    );
    if (dead.length === 0 || site.facts.isFragment) return [];
    // Highlighters and lexers compile the regexes that they are given with flags of their own.
    const multiline =
      !site.facts.isRun && regex.source.includes('\\n')
        ? edited(regex, [], withFlag(regex.flags.text, 'm'))
        : undefined;
    if (multiline && site.facts.hasEscaped && deadAlternatives(multiline).length === 0) return [];
    return dead.slice(0, MAX_REPORTS).map((alternative) => reportOf(alternative, regex, site));
  },
};

/** `.^`, `$a`, `(?!)a` and `[^\s\S]` are written to fail. */
function isIdiom(alternative: AST.Alternative, regex: Regex, site: RegexSite): boolean {
  const nodes = nodesOf(alternative);
  if (nodes.some((node) => isClosedAtOnce(node, regex))) return false;
  const isTiny =
    nodes.filter(isCharacterLike).length <= 2 && alternative.raw.length <= 8 && !/\d|\\d|\\w/.test(alternative.raw);
  // A plain `[]` is more often a pair of brackets that lacks its backslashes.
  const excludesEverything = (node: AST.Node): boolean => 'negate' in node && node.negate && isEmptyClass(node, regex);
  // With a lookaround the idioms are `(?!x)x`, and `(?=a)b` as a value to hand on. `a(?=b)$` is a mistake.
  const isWrittenToFail = (): boolean =>
    !nodes.some(isLookaround) ||
    /^\(\?!(\\?.)\)\1$/.test(alternative.raw) ||
    (/^\(\?=\w\)\w$/.test(regex.source) && !site.facts.isRun);
  return (isTiny && isWrittenToFail()) || nodes.some((node) => node.raw === '(?!)' || excludesEverything(node));
}

/** `suspicious-class` names the cause in `[^][]`. */
function hasMisreadClass(alternative: AST.Alternative, regex: Regex): boolean {
  return nodesOf(alternative).some((node) => node.type === 'CharacterClass' && closedEarly(node, regex));
}

function reportOf(alternative: AST.Alternative, regex: Regex, site: RegexSite): Report {
  const revives = (edits: readonly Edit[], flags = regex.flags.text): boolean => {
    const changed = edited(regex, edits, flags);
    return (
      changed !== undefined && !deadAlternatives(changed).some(({ start }) => Math.abs(start - alternative.start) <= 1)
    );
  };
  const closed = nodesOf(alternative).find((node) => isClosedAtOnce(node, regex));
  const suspects = regex.nodes
    .filter((node) => couldContradict(node, regex) || (isLookaround(node) && contains(alternative, node)))
    .sort((a, b) => Number(contains(alternative, b)) - Number(contains(alternative, a)));
  const culprit = suspects
    .slice(0, MAX_SUSPECTS)
    .find((node) => revives([replace(node, node.type === 'Assertion' ? '' : '.')]));
  const isWhole = alternative.parent.type === 'Pattern' && alternative.parent.alternatives.length === 1;
  const subject = isWhole ? 'This regex' : `The alternative ${excerpt(compactText(regex, alternative))}`;
  if (closed) {
    const edits = [insert(closed.end - 1, '\\')];
    return {
      span: site.pattern.toFileSpan(closed),
      message: `${subject} can never match: the first "]" ends the class, and [] holds no character.`,
      fixes: () => [revives(edits) ? fix('Escape the "]"', site.edit(edits)) : undefined],
    };
  }
  const lineBreak = site.isInSchema ? /(?<=\$)\n+$/.exec(regex.source) : null;
  if (lineBreak && alternative.end === regex.source.length) {
    const edits = [replace({ start: lineBreak.index, end: alternative.end }, '')];
    return {
      span: site.pattern.toFileSpan({ start: lineBreak.index - 1, end: lineBreak.index }),
      message: `${subject} can never match: a line break follows the $. A YAML block keeps its last one, unless it starts with |- or >-.`,
      fixes: () => [fix('Remove the line break', site.edit(edits))],
    };
  }
  const anchor = culprit?.raw === '$' || culprit?.raw === '^' ? culprit : undefined;
  const escaping = anchor && contains(alternative, anchor) ? [insert(anchor.start, '\\')] : undefined;
  const multiline = withFlag(regex.flags.text, 'm');
  return {
    span: site.pattern.toFileSpan(culprit && contains(alternative, culprit) ? culprit : alternative),
    message: `${subject} can never match${culprit ? `: ${reasonFor(culprit, regex)}` : ''}.`,
    fixes: () =>
      culprit && isLookaround(culprit)
        ? [lookaroundFix(culprit, regex, site, revives)]
        : anchor && !regex.flags.multiline && revives([], multiline)
          ? [
              fix(
                `Add ${regex.flags.dialect.words.multilineFlag}, so that it matches at line breaks`,
                site.edit([], multiline),
              ),
            ]
          : [
              escaping && revives(escaping)
                ? fix(`Escape ${anchor?.raw ?? ''} to match it literally`, site.edit(escaping))
                : undefined,
            ],
  };
}

/** The anchor belongs inside, or the lookaround was to face the other way. */
function lookaroundFix(
  node: AST.LookaroundAssertion,
  regex: Regex,
  site: RegexSite,
  revives: (edits: readonly Edit[]) => boolean,
): Fix | undefined {
  if (node.parent.type !== 'Alternative' || holdsLayout(regex, node.parent)) return undefined;
  const isAhead = node.kind === 'lookahead';
  // In the order in which it looks.
  const elements = isAhead ? node.parent.elements : node.parent.elements.toReversed();
  const next = elements[elements.indexOf(node) + 1];
  const body = regex.source.slice(bodyStart(node), node.end - 1);
  const sign = node.negate ? '!' : '=';
  const offer = (span: Span, text: string): Fix | undefined =>
    revives([replace(span, text)]) ? fix(`Change to ${excerpt(text)}`, site.edit([replace(span, text)])) : undefined;
  if (next?.raw === (isAhead ? '$' : '^') && !node.negate) {
    const grouped = node.alternatives.length > 1 ? `(?:${body})` : body;
    const both = { start: Math.min(node.start, next.start), end: Math.max(node.end, next.end) };
    return offer(both, isAhead ? `(?=${grouped}$)` : `(?<=^${grouped})`);
  }
  const isOutermost = elements[0] === node && node.parent.parent.type === 'Pattern';
  const facesText = next !== undefined && next.type !== 'Assertion';
  return isOutermost && facesText ? offer(node, `(?${isAhead ? '<' : ''}${sign}${body})`) : undefined;
}

function lookaroundReason(node: AST.LookaroundAssertion, regex: Regex): string | undefined {
  const term = allTerms(regex.lowering.root).find(({ kind, span }) => kind === 'look' && span.start === node.start);
  if (term?.kind !== 'look') return undefined;
  const written = excerpt(node.raw);
  if (node.negate) {
    const hasAssertion = nodesOf(node).some((each) => each !== node && each.type === 'Assertion');
    return minLength(term.body) === 0 && !hasAssertion
      ? `${written} always fails, because what it forbids can be empty`
      : `${written} forbids what the rest of the pattern needs there`;
  }
  const text = sampleText(term.body, 0);
  const side = term.behind ? 'before' : 'after';
  return (
    text && `${written} needs text such as ${quote(text)} right ${side} it, where the rest of the pattern allows none`
  );
}

function reasonFor(culprit: AST.Node, regex: Regex): string {
  const ofLookaround = isLookaround(culprit) ? lookaroundReason(culprit, regex) : undefined;
  if (ofLookaround) return ofLookaround;
  const scope = regex.flags.multiline ? 'a line' : 'the text';
  if (culprit.type === 'Assertion' && 'absolute' in culprit && culprit.absolute)
    return `${culprit.raw} is the very ${culprit.kind} of the text, and more has to ${culprit.kind === 'end' ? 'follow' : 'come before'} it`;
  if (culprit.raw === '$') return `$ is the end of ${scope}, and more has to follow it`;
  if (culprit.raw === '^') return `^ is the start of ${scope}, and something has to come before it`;
  return culprit.type === 'Assertion'
    ? `${excerpt(culprit.raw)} contradicts the characters beside it`
    : `${excerpt(culprit.raw)} holds no character`;
}

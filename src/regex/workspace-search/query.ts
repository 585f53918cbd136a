// A JavaScript regex as the query of VS Code's Search. Open files are searched with it under the flag u, and the
// others by ripgrep, which tries Rust's regex and then PCRE2. So it uses only what the three read alike.
import { excerpt } from '../../text/quoting';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { charactersOf } from '../syntax/class-contents';
import { modeAt } from '../syntax/flags';
import { isCharacterLike, isLookaround, isSetBefore, nodesOf } from '../syntax/tree';
import { widthOfAlternatives } from '../syntax/width';
import { type Direction, neighboursOf } from '../translation/neighbours';
import { pairAt } from '../translation/surrogate-pairs';
import { ANY_CHARACTER, NOTHING, WORD_MEMBERS, writeCharacter, writeClass } from './classes';
import { Untranslatable } from './untranslatable';

/** PCRE2's limits. */
const MAX_LOOKBEHIND = 255;
const MAX_COUNT = 65_535;
const WORD = `[${WORD_MEMBERS}]`;
/** How a translation into JavaScript spells the edges of a line. */
const LINE_EDGES: Readonly<Record<string, string>> = { '(?<=^|\\n)': '^', '(?=\\n|$)': '$' };
const BEFORE_LAST_NEWLINE = '(?=\\n?$)';

export interface Query {
  readonly query: string;
  readonly isCaseSensitive: boolean;
}

/** Whether Search takes a query for one that crosses lines. */
function isMultiline(query: string): boolean {
  return /\\[nrW]/.test(query.replaceAll('\\\\', ''));
}

export function writeQuery(regex: Regex, crossesLines: boolean): Query {
  const { alternatives } = regex.pattern;
  const needsPcre = regex.nodes.some(
    (node) =>
      node.type === 'Backreference' ||
      (node.type === 'Assertion' && !/^(?:start|end)$/.test(node.kind) && !edgeSpelledBy(node, crossesLines)),
  );
  const writer = new QueryWriter(regex, crossesLines, needsPcre && !crossesLines);
  const body = writer.alternatives(alternatives);
  if (!writer.isPossible(alternatives))
    throw new Untranslatable('It could find nothing. Search sees each line end as \\n, and never a \\r.');
  const whole = alternatives.length > 1 ? `(?:${body})` : body;
  const query = regex.flags.sticky ? writer.edge('start', false) + whole : body || '(?:)';
  return {
    query: crossesLines && !isMultiline(query) ? `${query}\\n{0}` : query,
    isCaseSensitive: !writer.ignoreCase,
  };
}

/** Whether a boundary surely has a word character on one side, within the match. */
export function touchesWord(node: AST.Node, direction: Direction, { flags }: Regex): boolean {
  const words = flags.dialect.escapeSet('word', modeAt(node, flags), flags);
  return neighboursOf(node, direction).every((next) => next !== 'end' && charactersOf(next, flags)?.isSubsetOf(words));
}

function edgeSpelledBy({ raw }: AST.Assertion, crossesLines: boolean): string | undefined {
  return raw === BEFORE_LAST_NEWLINE && !crossesLines ? '$' : LINE_EDGES[raw];
}

class QueryWriter {
  /** Where only a part ignores case, its letters are listed in both. */
  readonly ignoreCase: boolean;
  private readonly impossible = new Set<AST.Node>();

  constructor(
    private readonly regex: Regex,
    private readonly crossesLines: boolean,
    private readonly hidesNewline: boolean,
  ) {
    const { nodes, flags } = regex;
    this.ignoreCase = flags.ignoreCase && nodes.every((node) => modeAt(node, flags).ignoreCase);
  }

  alternatives(alternatives: readonly AST.Alternative[]): string {
    return alternatives.map(({ elements }) => this.row(elements)).join('|');
  }

  /** Of alternatives that have been written. */
  isPossible(alternatives: readonly AST.Alternative[]): boolean {
    return alternatives.some(({ elements }) => !elements.some((each) => this.impossible.has(each)));
  }

  edge(side: 'start' | 'end', isOfLine: boolean): string {
    // Across lines, Search has the flag m.
    if (isOfLine || !this.crossesLines) return side === 'start' ? '^' : '$';
    return `(?${side === 'start' ? '<' : ''}!${ANY_CHARACTER})`;
  }

  private row(elements: readonly AST.Element[]): string {
    const lowHalves = new Set<AST.Node>();
    const parts = elements.map((node) => {
      const pair = this.regex.flags.unicode ? undefined : pairAt(node);
      if (!pair) return lowHalves.has(node) ? '' : this.element(node);
      lowHalves.add(pair[1]);
      return writeCharacter(String.fromCharCode(pair[0].value, pair[1].value).codePointAt(0) ?? 0);
    });
    const runsOn = (index: number): boolean =>
      elements[index]?.type === 'Backreference' && /^\d/.test(parts.slice(index + 1).join(''));
    return parts.map((part, index) => (runsOn(index) ? `(?:${part})` : part)).join('');
  }

  private element(node: AST.Element): string {
    const { regex, ignoreCase, crossesLines, hidesNewline } = this;
    if (isCharacterLike(node)) {
      const text = writeClass(node, { flags: regex.flags, ignoreCase, crossesLines, hidesNewline });
      if (text === NOTHING) this.impossible.add(node);
      return text;
    }
    if (node.type === 'Quantifier') return this.loop(node);
    if (node.type === 'Backreference') return this.reference(node);
    if (node.type === 'Assertion') return this.assertion(node);
    if (node.type === 'Special') throw new Error(`JavaScript has no ${node.raw}.`);
    const body = this.alternatives(node.alternatives);
    if (!this.isPossible(node.alternatives)) this.impossible.add(node);
    // A replacement can refer to a group only by its number, and the engines differ on what a name may hold.
    return `(${node.type === 'CapturingGroup' ? '' : '?:'}${body})`;
  }

  private loop(node: AST.Quantifier): string {
    const { element, min, max } = node;
    if (min > MAX_COUNT || (max > MAX_COUNT && max < Infinity))
      throw new Untranslatable(`The count in ${excerpt(node.raw)} is above 65,535, the most that Search takes.`);
    const body = this.element(element);
    if (min > 0 && this.impossible.has(element)) this.impossible.add(node);
    if (body === NOTHING) return min > 0 ? NOTHING : '';
    return (element.type === 'Assertion' ? `(?:${body})` : body) + node.raw.slice(element.raw.length);
  }

  private reference(node: AST.Backreference): string {
    const part = excerpt(node.raw);
    if (node.ambiguous || !isSetBefore(node.resolved, node))
      throw new Untranslatable(`The group of ${part} may not have matched, and Search's engines differ on that.`);
    if (modeAt(node, this.regex.flags).ignoreCase !== this.ignoreCase)
      throw new Untranslatable(`Search cannot ignore case for ${part} alone.`);
    return `\\${this.regex.groups.indexOf(node.resolved) + 1}`;
  }

  private assertion(node: AST.Assertion): string {
    if (node.kind === 'word') return this.boundary(node);
    if (!isLookaround(node)) return this.edge(node.kind, modeAt(node, this.regex.flags).multiline);
    const edge = edgeSpelledBy(node, this.crossesLines);
    if (edge) return edge;
    const isBehind = node.kind === 'lookbehind';
    if (isBehind && nodesOf(node).some(({ type }) => type === 'Backreference'))
      throw new Untranslatable(`Search takes no backreference in a lookbehind, as in ${excerpt(node.raw)}.`);
    const isEndless = (each: AST.Node): boolean => each.type === 'Quantifier' && each.max === Infinity;
    if (isBehind && (widthOfAlternatives(node.alternatives).max > MAX_LOOKBEHIND || nodesOf(node).some(isEndless)))
      throw new Untranslatable(
        `${excerpt(node.raw)} can look back more than ${MAX_LOOKBEHIND} characters, the most that Search takes. Give its loop a small count, such as {1,20}.`,
      );
    return `(?${isBehind ? '<' : ''}${node.negate ? '!' : '='}${this.alternatives(node.alternatives)})`;
  }

  /** For ripgrep, `\b` knows every script. */
  private boundary(node: AST.WordBoundaryAssertion): string {
    const sign = node.negate ? '=' : '!';
    if (touchesWord(node, 'forward', this.regex)) return `(?<${sign}${WORD})`;
    if (touchesWord(node, 'back', this.regex)) return `(?${sign}${WORD})`;
    return `(?:(?<=${WORD})(?${sign}${WORD})|(?<!${WORD})(?${node.negate ? '!' : '='}${WORD}))`;
  }
}

// The cheapest way to read a text as a match of a pattern that rejects it: a weighted edit distance over the syntax tree.
import type { Budget } from '../../automaton/budget';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import { type Container, isGroup, referencedGroups } from '../../syntax/tree';
import { codeOf } from '../spelling';
import { assertionTest } from './assertions';
import * as costs from './deviation';
import { doublingTest, type Extra } from './extras';
import { cheapest, extended, type Front, offer, offerAll, type Path } from './front';

export interface Reading {
  readonly regex: Regex;
  readonly text: string;
  /** What these groups have to take. */
  readonly pinned: ReadonlyMap<AST.Node, string | null>;
  /** By the offset at which they start. */
  readonly extras: readonly (readonly Extra[])[];
  readonly budget: Budget;
}

const WORD = /(?<![a-z])[a-z][a-z\d]*/iy;

export class Alignment {
  private readonly tests = new Map<AST.Node, (at: number) => boolean>();

  constructor(
    private readonly reading: Reading,
    private readonly maxCost: number,
    private readonly banned: readonly costs.Deviation[],
  ) {}

  best(): Path | undefined {
    const { regex, text } = this.reading;
    // A search may leave text over, but a reading that explains more of it is likelier.
    const leftOver = (length: number): number => Math.min(length, 6);
    const starts = Array.from({ length: regex.flags.sticky ? 1 : text.length + 1 }, (_, at) => at);
    const ends = this.choice(regex.pattern, new Map(starts.map((at) => [at, { cost: leftOver(at) }])));
    return cheapest(
      [...ends]
        .filter(([at, { last }]) => last && (at === text.length || regex.flags.call !== 'fullmatch'))
        .map(([at, path]) => ({ ...path, cost: path.cost + leftOver(text.length - at) })),
    );
  }

  private deviate(front: Front, at: number, path: Path, deviation: costs.Deviation, cost: number): void {
    if (path.cost >= (front.get(at)?.cost ?? this.maxCost)) return;
    const next = extended(path, deviation, cost);
    if (next.cost <= this.maxCost && !this.banned.some((each) => costs.areAtOnePlace(each, deviation)))
      offer(front, at, next);
  }

  private choice({ alternatives }: Container, from: Front): Front {
    return alternatives.reduce<Front>((front, each) => offerAll(front, this.row(each, from)), new Map());
  }

  private row(row: AST.Alternative, from: Front): Front {
    const gaps = new Map<number, { readonly path: Path; readonly node: AST.Element; cost: number }>();
    const synonyms = new Map<number, Front>();
    let front = from;
    for (const [index, last] of row.elements.entries()) {
      if (front.size + gaps.size + synonyms.size === 0) break;
      const before = this.withExtras(row, index, front);
      const next = offerAll(this.element(last, before), synonyms.get(index) ?? []);
      synonyms.delete(index);
      const end = costs.wordEnd(row, index);
      const closer = row.elements[end ?? -1];
      if (end !== undefined && closer)
        synonyms.set(
          end,
          this.withWord(new Map(), front, costs.SYNONYM_COST, (text) => ({
            kind: 'synonym',
            node: last,
            last: closer,
            text,
          })),
        );
      const isOutermost = row.parent.type === 'Pattern';
      const [first, further] = costs.gapCosts(last);
      for (const gap of gaps.values()) gap.cost += further;
      for (const [at, path] of front) {
        const openStart = isOutermost && index === 0 && at > 0 ? costs.OPEN_END_COST : 0;
        const [cost, open] = [first + costs.cutCost(row, index) + openStart, gaps.get(at)];
        if (!open || path.cost + cost <= open.path.cost + open.cost) gaps.set(at, { path, node: last, cost });
      }
      if (last.type === 'Assertion') gaps.clear();
      // Of two like parts, people make the later one optional.
      const closing = costs.cutCost(row, index + 1) - index / 1000;
      for (const [at, { path, node, cost }] of gaps) {
        const isOpenEnd = isOutermost && last === row.elements.at(-1) && at < this.reading.text.length;
        if (path.cost + cost > this.maxCost) gaps.delete(at);
        else
          this.deviate(
            next,
            at,
            path,
            { kind: 'gap', node, last },
            cost + closing + (isOpenEnd ? costs.OPEN_END_COST : 0),
          );
      }
      front = next;
    }
    return this.withExtras(row, row.elements.length, front);
  }

  private withExtras(node: AST.Alternative, index: number, from: Front): Front {
    const front = new Map(from);
    // At a group's edge, the text belongs outside it.
    const isAtEdge = node.parent.type !== 'Pattern' && (index === 0 || index === node.elements.length);
    const surcharge = costs.cutCost(node, index) + Number(isAtEdge);
    const isDoubling = doublingTest(node, index, this.reading.regex.flags);
    for (const [at, path] of from)
      for (const { text, cost: own } of this.reading.extras[at] ?? []) {
        const cost = own + (isDoubling(text) ? costs.DOUBLING_COST : 0);
        this.reading.budget.spend(0.25);
        if (path.cost + cost + surcharge <= this.maxCost)
          this.deviate(front, at + text.length, path, { kind: 'extra', node, index, text }, cost + surcharge);
      }
    return front;
  }

  private element(node: AST.Element, from: Front): Front {
    if (node.type === 'Assertion') return this.assertion(node, from);
    const { min, max, element } = node.type === 'Quantifier' ? node : { min: 1, max: 1, element: node };
    const cost = costs.countCost(node);
    if (cost === undefined) return this.atom(element, from);
    const result: Front = new Map(min === 0 ? from : []);
    const reached: Front = new Map(result);
    for (let rounds = 1, front = from; front.size > 0 && rounds <= this.reading.text.length + 1; rounds++) {
      front = this.atom(element, front);
      for (const [at, path] of front) {
        if (rounds >= min && path.cost >= (reached.get(at)?.cost ?? Infinity)) front.delete(at);
        else if (rounds >= min) reached.set(at, path);
        if (rounds >= min && rounds <= max) offer(result, at, path);
        else this.deviate(result, at, path, { kind: 'count', node, rounds }, cost);
        if (rounds >= max && path.cost + cost > this.maxCost) front.delete(at);
      }
    }
    return result;
  }

  private atom(node: AST.QuantifiableElement, from: Front): Front {
    const { regex, text, budget } = this.reading;
    budget.spend(1 + from.size);
    if (node.type === 'Assertion') return this.assertion(node, from);
    if (isGroup(node)) return this.group(node, from);
    // A reference takes what its group could. The step matcher has the last word.
    if (node.type === 'Backreference') {
      const earlier = referencedGroups(node).filter(({ end }) => end <= node.start);
      return earlier.reduce<Front>((front, group) => offerAll(front, this.choice(group, from)), new Map());
    }
    const set = charactersOf(node, regex.flags);
    const front: Front = new Map();
    for (const [at, path] of from) {
      if (at >= text.length || !set) continue;
      const found = regex.flags.unicode ? String.fromCodePoint(text.codePointAt(at) ?? 0) : text.charAt(at);
      const end = at + found.length;
      if (set.has(codeOf(found))) offer(front, end, path);
      else
        this.deviate(front, end, path, { kind: 'character', node, text: found }, costs.characterCost(node, set, found));
    }
    return front;
  }

  private group(node: AST.AnyGroup, from: Front): Front {
    const { text, pinned } = this.reading;
    const wanted = pinned.get(node);
    if (wanted === undefined) return this.body(node, from);
    const front: Front = new Map();
    for (const [at, path] of from)
      if (wanted !== null && text.startsWith(wanted, at))
        offer(front, at + wanted.length, this.body(node, new Map([[at, path]])).get(at + wanted.length));
    return front;
  }

  private body(node: AST.AnyGroup, from: Front): Front {
    const front = this.choice(node, from);
    return costs.isWordList(node)
      ? this.withWord(front, from, costs.WORD_COST, (text) => ({ kind: 'word', node, text }))
      : front;
  }

  private withWord(front: Front, from: Front, cost: number, deviationOf: (word: string) => costs.Deviation): Front {
    for (const [at, path] of from) {
      WORD.lastIndex = at;
      const [word] = WORD.exec(this.reading.text) ?? [];
      if (word) this.deviate(front, at + word.length, path, deviationOf(word), cost);
    }
    return front;
  }

  private assertion(node: AST.Assertion, from: Front): Front {
    const holds = this.tests.get(node) ?? assertionTest(this.reading.regex, node, this.reading.text);
    this.tests.set(node, holds);
    const front: Front = new Map();
    for (const [at, path] of from) {
      if (holds(at)) offer(front, at, path);
      else if (node.kind === 'lookahead' && !node.negate)
        offer(front, at, cheapest(this.choice(node, new Map([[at, path]])).values()));
      this.deviate(front, at, path, { kind: 'assertion', node }, costs.assertionCost(node));
    }
    return front;
  }
}

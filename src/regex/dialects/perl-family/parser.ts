// Reads a pattern of any dialect of the Perl family, by its grammar.
import { excerpt } from '../../../text/quoting';
import { difference, insert, replace, type Span } from '../../../text/span';
import type { SyntaxFeature } from '../../dialect';
import { MAX_NESTING, type ParseFailure } from '../../regex';
import type * as AST from '../../syntax/ast';
import type { Flags } from '../../syntax/flags';
import { ancestorsOf, type Container } from '../../syntax/tree';
import { readCharacter, readClass, readQuoted } from './class-parser';
import type { Grammar } from './grammar';
import { GroupTable, isGroupName, nameIn, readLabel } from './group-table';
import { lettersIn, meetFlags, readModifiers } from './inline-flags';
import { fail, InvalidSyntax, PastLimit, Scanner } from './scanner';
import { closingOf } from './tokens';
import { widthOfAlternatives } from '../../syntax/width';

const QUANTIFIER = /([*+?]|\{(?=[\d,])(\d*)(?:,(\d*))?\})/y;
const SPACED_QUANTIFIER = /([*+?]|\{\s*(?=[\d,])(\d*)\s*(?:,\s*(\d*)\s*)?\})(?:\s+(?=[?+]))?/y;
const GLOBAL_FLAGS = /\(\?([a-zA-Z][a-zA-Z\d]*)\)/y;
const FLAG_SWITCH = /\(\?(?=(?:[a-zA-Z]\d?)*(?:-(?:[a-zA-Z]\d?)*)?\))/y;
const TEXT_EDGES = ['textStart', 'textEnd', 'textEndAlias', 'lastLineEnd'] as const;

export function parsePattern(
  source: string,
  { key, isBytes = false }: Flags,
  grammar: Grammar,
): AST.Pattern | ParseFailure {
  const scanner = new Scanner(source, isBytes, grammar);
  scanner.letters = key.letters;
  try {
    return new Parser(scanner).pattern();
  } catch (error) {
    if (error instanceof InvalidSyntax && maySkipSpaceIn(error.problem.span, scanner))
      return { kind: 'past-limit', reason: 'the pattern has white space inside an escape or the opening of a group' };
    // A fault that shows only further on, such as an open group, may be mended there.
    if (error instanceof InvalidSyntax)
      return { kind: 'invalid', problem: { ...error.problem, isFinal: scanner.at <= error.problem.span.end } };
    if (error instanceof PastLimit) return { kind: 'past-limit', reason: error.message };
    // The width of a lookbehind can lead through a chain of thousands of references.
    if (error instanceof RangeError) return { kind: 'past-limit', reason: 'the pattern is nested too deeply' };
    throw error;
  }
}

/** Whether the fault may be none, since the engine skips space that this parser does not. */
function maySkipSpaceIn({ start, end }: Span, scanner: Scanner): boolean {
  const text = scanner.source.slice(start, end + 1);
  return (
    !!scanner.grammar.skipsSpaceAnywhere &&
    scanner.has('x') &&
    /\s/.test(text) &&
    /^(?:\\[xuUL]|\(\?|[\w\s])/.test(text)
  );
}

class Parser {
  private readonly grammar: Grammar;
  private readonly groups: GroupTable;
  private readonly comments: Span[] = [];
  private depth = 0;

  constructor(private readonly scanner: Scanner) {
    this.grammar = scanner.grammar;
    this.groups = new GroupTable(scanner);
  }

  pattern(): AST.Pattern {
    const { scanner, comments } = this;
    const inlineFlags = this.inlineFlags();
    meetFlags(scanner, { start: 0, end: 0 });
    const pattern: AST.Pattern = {
      type: 'Pattern',
      parent: null,
      ...scanner.since(0),
      alternatives: [],
      inlineFlags,
      comments,
    };
    this.alternatives(pattern);
    pattern.bodyStart = inlineFlags.at(-1)?.end ?? 0;
    const { at } = scanner;
    if (scanner.eat(')')) fail(scanner.since(at), 'This ) closes no group.', 'Escape the )', insert(at, '\\'));
    this.groups.resolve();
    if (scanner.opaque) pattern.opaque = scanner.opaque;
    return Object.assign(pattern, scanner.since(0));
  }

  private inlineFlags(): AST.InlineFlags[] {
    const found: AST.InlineFlags[] = [];
    for (;;) {
      const before = { at: this.scanner.at, comments: this.comments.length };
      this.skipLayout();
      const start = this.scanner.at;
      const isLeaf = this.grammar.leaves?.some(([, spelling]) => this.scanner.sees(spelling));
      const letters = isLeaf ? undefined : this.globalFlags(this.grammar.flags.letters);
      if (!letters) {
        this.scanner.at = before.at;
        this.comments.length = before.comments;
        return found;
      }
      const flags = { start, end: this.scanner.at, letters };
      const conflict = this.grammar.flags.conflict((this.scanner.letters += letters), this.scanner.isBytes);
      if (conflict) fail(flags, conflict);
      found.push(flags);
    }
  }

  /** Takes a `(?im)` that has only these letters, and returns its own. */
  private globalFlags(allowed: string): string | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const written = scanner.read(GLOBAL_FLAGS)?.[1];
    const letters = written && lettersIn(written, this.grammar.flags, allowed);
    if (letters) return letters;
    scanner.at = start;
    return undefined;
  }

  /** Takes the spelling of a feature, where the dialect has it. */
  private eatFeature(feature: SyntaxFeature): boolean {
    const spelling = this.grammar.syntax[feature]?.spelling;
    return spelling !== undefined && this.scanner.eat(spelling);
  }

  private skipLayout(): void {
    const { scanner } = this;
    const isVerbose = scanner.has('x') && !this.grammar.layout;
    for (const comment of scanner.skipLayout()) this.comments.push(comment);
    const { space } = this.grammar;
    for (;;) {
      if (isVerbose) scanner.read(space ?? /[ \t-\r]+/y);
      const start = scanner.at;
      scanner.skipEmptyQuotes();
      if (scanner.at > start) continue;
      if (isVerbose && space && scanner.next === '#') scanner.read(/[^\n]*/y);
      else if (isVerbose && scanner.eat('#')) scanner.skipTo('\n');
      else if (!this.eatFeature('comment')) return;
      else if (space ? scanner.read(/[^)]*(?=\))/y) : scanner.skipTo(')')) scanner.take();
      else fail({ start, end: start + 3 }, 'No ) closes this comment.');
      this.comments.push({ start, end: scanner.at });
    }
  }

  /** Skips nothing unless what follows is `wanted`. */
  private skipLayoutBefore(wanted: RegExp): void {
    const before = { at: this.scanner.at, comments: this.comments.length };
    this.skipLayout();
    if (this.scanner.sees(wanted)) return;
    this.scanner.at = before.at;
    this.comments.length = before.comments;
  }

  private alternatives(parent: Container): void {
    const { scanner } = this;
    parent.bodyStart = scanner.at;
    const resets = parent.type === 'Group' && parent.construct === 'branchReset';
    const countBefore = this.groups.count;
    let mostGroups = countBefore;
    do {
      if (resets) this.groups.count = countBefore;
      const node: AST.Alternative = { type: 'Alternative', parent, ...scanner.since(scanner.at), elements: [] };
      this.skipLayout();
      while (!['', '|', ')'].includes(scanner.next)) {
        scanner.refuse('pattern');
        const quoted = readQuoted(scanner, node);
        if (quoted) for (const character of quoted) node.elements.push(character);
        else node.elements.push(this.quantifier(node) ?? this.atom(node));
        this.skipLayout();
      }
      node.start = node.elements[0]?.start ?? node.start;
      node.end = node.elements.at(-1)?.end ?? node.end;
      node.raw = scanner.source.slice(node.start, node.end);
      parent.alternatives.push(node);
      mostGroups = Math.max(mostGroups, this.groups.count);
    } while (scanner.eat('|'));
    this.groups.count = mostGroups;
  }

  /** Takes the alternative's last element for its own. */
  private quantifier(parent: AST.Alternative): AST.Quantifier | AST.Special | undefined {
    const { scanner } = this;
    const start = scanner.at;
    if (!'*+?{'.includes(scanner.next)) return undefined;
    const { name, maxCount, mayOmitLeastCount, skipsSpaceAnywhere, repeatsPositions } = this.grammar;
    if (!mayOmitLeastCount && scanner.source.startsWith('{,', start)) return undefined;
    if (scanner.sees(this.grammar.plainBraces)) return undefined;
    const [, count, low, high = low] =
      scanner.read(
        (skipsSpaceAnywhere ?? this.grammar.layout) && scanner.has('x')
          ? SPACED_QUANTIFIER
          : (this.grammar.quantifier ?? QUANTIFIER),
      ) ?? [];
    if (!count) return undefined;
    if (this.grammar.allowsLayoutInCounts) this.skipLayoutBefore(/[?+]/y);
    const isLazy = scanner.eat('?');
    const possessive = !isLazy && this.eatFeature('possessiveCount');
    const span = scanner.since(start);
    const { raw: written } = span;
    const min = count === '+' ? 1 : Number(low ?? 0);
    const max = count === '?' ? 1 : high ? Number(high) : Infinity;
    if (min > maxCount || (high && max > maxCount))
      fail(span, `This count is too large for ${name}, which allows up to ${maxCount.toLocaleString('en-US')}.`);
    if (min > max) {
      const swapped = `{${max},${min}}${written.slice(count.length)}`;
      fail(span, `The count ${written} runs backwards.`, `Change to ${swapped}`, replace(span, swapped));
    }
    const last = parent.elements.at(-1);
    const isSpent =
      !last ||
      last.type === 'Quantifier' ||
      (last.type === 'Special' && /^(?:repeatedPosition|flagSwitch)$/.test(last.construct));
    if (this.grammar.countsNothing && isSpent && count.startsWith('{'))
      return scanner.special('repeatedPosition', start, parent);
    const repeated = parent.elements.pop();
    const escape = [`Escape the ${written.charAt(0)}`, insert(start, '\\')] as const;
    if (!repeated) fail(span, `${excerpt(written)} has nothing before it to repeat.`, ...escape);
    const construct = repeated.type === 'Special' ? repeated.construct : undefined;
    if (repeated.type === 'Quantifier' || construct === 'repeatedPosition')
      fail(span, `${excerpt(written)} follows another quantifier. To repeat a repetition, put it in (?:…).`);
    const isPosition = repeated.type === 'Assertion' && !('alternatives' in repeated);
    if (repeatsPositions && (isPosition || (construct === 'flagSwitch' && !this.grammar.countsNothing)))
      return scanner.special('repeatedPosition', repeated.start, parent);
    if (isPosition || construct === 'flagSwitch')
      fail(span, `${excerpt(written)} cannot repeat ${repeated.raw}, which matches no text.`);
    const { ungreedy } = this.grammar.flags;
    const node: AST.Quantifier = {
      type: 'Quantifier',
      parent,
      ...scanner.since(repeated.start),
      min,
      max,
      greedy: possessive || isLazy === (!!ungreedy && scanner.has(ungreedy)),
      possessive,
      element: repeated,
    };
    node.element.parent = node;
    if (possessive) this.meetChoice(node);
    return node;
  }

  /** Notes a part that commits to one way, where a lookbehind runs it from right to left. */
  private meetChoice(node: AST.Node): void {
    if (this.grammar.lookbehindWidth !== 'any') return;
    if (ancestorsOf(node).some((outer) => outer.type === 'Assertion' && outer.kind === 'lookbehind'))
      this.scanner.meet('backwardChoice', node);
  }

  private special(parent: AST.Alternative): AST.Special | undefined {
    const { scanner } = this;
    const start = scanner.at;
    const [construct, label] = scanner.readConstruct(this.grammar.leaves) ?? [];
    if (construct) {
      const node = scanner.special(construct, start, parent);
      if (label !== undefined) this.groups.call(node, label);
      if (construct === 'lineBreak') this.meetChoice(node);
      if (construct === 'rareFlags') this.switchRareFlags(start);
      // One that allows no errors is dropped.
      if (construct === 'fuzzy' && parent.elements.length === 0 && !/<=0|<1/.test(node.raw))
        fail(
          node,
          `${excerpt(node.raw)} allows errors in the item before it, and there is none.`,
          'Escape the {',
          insert(start, '\\'),
        );
      return node;
    }
    if (this.grammar.flags.leadingSince || !scanner.read(FLAG_SWITCH)) return undefined;
    const node = scanner.special('flagSwitch', start, parent);
    node.modifiers = readModifiers(scanner, node);
    (parent.parent.switches ??= []).push(node.modifiers);
    return Object.assign(node, scanner.since(start));
  }

  private switchRareFlags(start: number): void {
    const { scanner } = this;
    scanner.letters = this.grammar.flags.afterRare?.(scanner.since(start).raw, scanner.letters) ?? scanner.letters;
  }

  private atom(parent: AST.Alternative): AST.Element {
    const { scanner } = this;
    const start = scanner.at;
    const { next } = scanner;
    if (next === '[') return this.special(parent) ?? readClass(scanner, parent);
    // Most of a pattern is plain characters.
    if (!'\\({.^$'.includes(next)) return readCharacter(scanner, parent);
    const special = this.special(parent);
    if (special) return special;
    const { references } = this.grammar;
    for (const spelling of references?.others ?? []) {
      const label = scanner.read(spelling)?.[1];
      if (!label) continue;
      const ref = this.grammar.groupNumberIn(label, this.groups.count) ?? label;
      return this.groups.refer(scanner.since(start), ref, parent);
    }
    if (references && scanner.eat(references.byName[0])) {
      const name = nameIn(readLabel(scanner, start, references.byName[1]), this.grammar);
      return this.groups.refer(scanner.since(start), name, parent);
    }
    if (scanner.next === '(') return this.group(parent);
    if (scanner.eat('.')) return { type: 'CharacterSet', parent, ...scanner.since(start), kind: 'any' };
    const digits = references && scanner.read(references.byNumber)?.[1];
    const number = digits && (references.numberIn?.(digits, this.groups.count) ?? digits);
    scanner.at = number ? start + `\\${number}`.length : start;
    if (number) return this.groups.refer(scanner.since(start), Number(number), parent);
    const edge = scanner.next === '\\' ? TEXT_EDGES.find((feature) => this.eatFeature(feature)) : undefined;
    const mark = edge ?? scanner.read(/[$^]|\\[Bb]/y)?.[0];
    if (!mark) return readCharacter(scanner, parent);
    const assertion = { type: 'Assertion', parent, ...scanner.since(start) } as const;
    if (mark === '\\b' || mark === '\\B') return { ...assertion, kind: 'word', negate: mark === '\\B' };
    if (edge === 'lastLineEnd') return { ...assertion, kind: 'end', endsLastLine: true };
    return { ...assertion, kind: mark === '^' || edge === 'textStart' ? 'start' : 'end', absolute: edge !== undefined };
  }

  private group(parent: AST.Alternative): AST.Element {
    const { scanner } = this;
    const { letters } = scanner;
    if (++this.depth > MAX_NESTING) throw new PastLimit(`the pattern is nested more than ${MAX_NESTING} levels deep`);
    const node = this.opening(parent);
    const { start } = node;
    if (node.type === 'CapturingGroup') this.groups.add(node);
    this.alternatives(node);
    scanner.letters = letters;
    this.depth--;
    if (!scanner.eat(')')) {
      const escape = node.bodyStart === start + 1 ? insert(start, '\\') : undefined;
      fail({ start, end: node.bodyStart ?? start }, 'This ( opens a group that no ) closes.', 'Escape the (', escape);
    }
    Object.assign(node, scanner.since(start));
    if (node.type === 'AtomicGroup' || node.type === 'Conditional') this.meetChoice(node);
    const isConditional =
      node.type === 'Conditional' ||
      (node.type === 'Group' && (node.construct === 'lookaroundCondition' || node.construct === 'engineCondition'));
    if (isConditional && node.alternatives.length > 2)
      fail(node, 'A conditional has at most two branches. Put further alternatives in (?:…).');
    if (node.type === 'Assertion' && node.kind === 'lookbehind' && this.grammar.lookbehindWidth === 'fixed')
      checkWidth(node, this.grammar);
    return node;
  }

  private opening(parent: AST.Alternative): Exclude<Container, AST.Pattern> {
    const { scanner } = this;
    const start = scanner.at;
    const base = { parent, ...scanner.since(start), alternatives: [] };
    const { name: language, flags, namedGroups, lookbehindWidth } = this.grammar;
    const [construct] = scanner.readConstruct(this.grammar.openings) ?? [];
    if (construct) {
      scanner.meet(construct, scanner.since(start));
      if (construct === 'rareFlags') this.switchRareFlags(start);
      return { type: 'Group', ...base, modifiers: null, construct };
    }
    if (flags.leadingSince && this.globalFlags(flags.letters)) this.failOnLateFlags(start, flags.leadingSince);
    if (flags.retired && this.globalFlags(flags.letters + flags.retired.letter))
      throw new PastLimit(
        `the pattern has the flag ${flags.retired.letter}, which ${language} ${flags.retired.removedIn} removed`,
      );
    if (this.eatFeature('atomicGroup')) return { type: 'AtomicGroup', ...base };
    if (this.eatFeature('conditional')) return this.conditional(base);
    const isLookbehind = /^\(\?<[=!]/.test(scanner.source.slice(start, start + 4));
    const named = isLookbehind ? undefined : namedGroups.find((opening) => scanner.eat(opening));
    if (named) {
      const name = nameIn(readLabel(scanner, start, closingOf(named)), this.grammar);
      return { type: 'CapturingGroup', ...base, ...scanner.since(start), name, references: [] };
    }
    scanner.take();
    if (!scanner.eat('?'))
      return flags.namedOnly && scanner.has(flags.namedOnly)
        ? { type: 'Group', ...base, modifiers: null }
        : { type: 'CapturingGroup', ...base, name: null, references: [] };
    const look = lookbehindWidth && scanner.read(/<?[=!]/y)?.[0];
    if (look)
      return {
        type: 'Assertion',
        ...base,
        kind: look.length > 1 ? 'lookbehind' : 'lookahead',
        negate: look.endsWith('!'),
      };
    const group: AST.Group = { type: 'Group', ...base, modifiers: null };
    if (
      /[-a-z]/.test(scanner.next) ||
      [...Array.from(flags.letters), ...Object.keys(flags.longNames ?? {})].some((flag) =>
        scanner.source.startsWith(flag, scanner.at),
      )
    )
      group.modifiers = readModifiers(scanner, group);
    else if (!scanner.eat(':')) this.failOnOpening(start);
    return group;
  }

  private conditional(base: Omit<AST.Conditional, 'type' | 'condition'>): AST.Conditional {
    const { scanner } = this;
    if (scanner.next === '?')
      fail(scanner.since(base.start), `In ${this.grammar.name}, a condition is a group's number or name.`);
    const start = scanner.at - 1;
    const spelling = this.grammar.references?.conditions?.find((each) => scanner.sees(each));
    const name = spelling && scanner.read(spelling)?.[1];
    const refIn = (label: Span & { raw: string }): number | string =>
      this.grammar.groupNumberIn(label.raw, this.groups.count) ?? nameIn(label, this.grammar);
    const ref = name ?? refIn(readLabel(scanner, base.start, ')'));
    // The node and its condition refer to each other, so one is finished after the other.
    const node = { type: 'Conditional', ...base } as AST.Conditional;
    node.condition = this.groups.refer(scanner.since(start), ref, node);
    return node;
  }

  private failOnLateFlags(start: number, since: string): never {
    const { raw, end } = this.scanner.since(start);
    const message = `Since ${this.grammar.name} ${since}, ${raw} must be at the start of the pattern.`;
    // Earlier versions applied it to the whole pattern too.
    const moved = replace({ start: 0, end }, raw + this.scanner.source.slice(0, start));
    return fail({ start, end }, message, `Move ${raw} to the start`, moved);
  }

  private failOnOpening(start: number): never {
    const { scanner } = this;
    const { name: language, libraryName, namedGroups } = this.grammar;
    const name = scanner.read(/<([^>]*)>|'([^']*)'/y)?.[0].slice(1, -1);
    if (name !== undefined && isGroupName(name)) {
      const opening = scanner.since(start);
      const meant = `${namedGroups[0]}${name}>`;
      const { start: at, end, text } = difference(opening.raw, meant);
      const edit = opening.raw.endsWith('>') ? { start: start + at, end: start + end, text } : replace(opening, meant);
      fail(opening, `${language} writes a named group as ${meant}…).`, `Change to ${meant}…)`, edit);
    }
    scanner.at = start + 2;
    if (!this.grammar.leaves && scanner.read(/(?:R|\d+|&\w+|P>\w+)\)/y))
      fail(scanner.since(start), `${libraryName} has no recursion.`);
    scanner.read(/[P<]?.?/suy);
    return fail(
      scanner.since(start),
      `No kind of group starts with ${excerpt(scanner.since(start).raw)} in ${language}.`,
    );
  }
}

function checkWidth(node: AST.LookbehindAssertion, { name, maxCount }: Grammar): void {
  const { min, max } = widthOfAlternatives(node.alternatives);
  if (min > maxCount + 1) fail(node, `This lookbehind is too long for ${name}.`);
  if (min === max) return;
  const message = `In ${name} a lookbehind must have one fixed length, and this one can match ${min} or ${max === Infinity ? 'more' : max} characters.`;
  const isEachFixed = node.alternatives.every((alternative) => {
    const width = widthOfAlternatives([alternative]);
    return width.min === width.max;
  });
  const isPlain = node.alternatives.map(({ raw }) => raw).join('|') === node.raw.slice(4, -1);
  if (!isEachFixed || !isPlain) fail(node, message);
  const each = node.alternatives.map(({ raw }) => `${node.raw.slice(0, 4)}${raw})`);
  const split = `(?:${each.join(node.negate ? '' : '|')})`;
  fail(node, message, 'Give each alternative its own lookbehind', replace(node, split));
}

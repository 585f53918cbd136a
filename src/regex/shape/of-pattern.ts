// The shape of a pattern, or of some of its elements.
import { contains, type Span } from '../../text/span';
import { CharSet } from '../chars/char-set';
import { type ExplainContext, knownName } from '../explain/context';
import { amountOf, modifierEffects, specialWords } from '../explain/phrases';
import { meaningOfChoice, type Part, partsOf } from '../explain/readings/parts';
import type { Elements, Meaning, Reading, Requirement } from '../explain/readings/reading';
import { alwaysSkips, isLineEdge } from '../explain/surroundings';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { CONSTRUCTS } from '../syntax/constructs';
import { holeIn } from '../syntax/holes';
import { childrenOf, type Container, isLookaround, referencedGroups } from '../syntax/tree';
import { Composer, literalShape, runOf } from './compose';
import { onlyGroups } from './grouping';
import { notationOf } from './notation';
import { phrase, widthOf } from './phrase';
import { ClassReader } from './of-class';
import { isWildcard } from './run-words';
import { allShapes, NOTHING, type Rule, type Shape } from './shape';

const QUOTES = CharSet.ofText('"\'`');
/** A list of a fixed length is written out where that is no wider than this. */
const MAX_UNROLLED_WIDTH = 44;
const MAX_RANGE_DIGITS = 4;

/** A pattern past one of these is generated, and nobody reads it. */
const MAX_SOURCE_LENGTH = 5_000;
const MAX_DEPTH = 20;

function hasShape({ source, pattern }: Regex): boolean {
  const isShallow = (node: AST.Node, depth: number): boolean =>
    depth <= MAX_DEPTH &&
    childrenOf(node).every((child) => isShallow(child, depth + Number(child.type === 'Alternative')));
  return source.length <= MAX_SOURCE_LENGTH && isShallow(pattern, 0);
}

/** The synopsis, the examples and the tree all ask about the same parts. */
const readers = new WeakMap<Regex, ShapeReader | undefined>();

/** Undefined for a pattern that is too long or too deeply nested. */
export function readerFor(context: ExplainContext): ShapeReader | undefined {
  const { regex, holes } = context;
  const known = readers.get(regex);
  const isSame = known
    ? (known.context.holes === holes || known.context.holes.length + holes.length === 0) &&
      !known.context.isOnlyTested === !context.isOnlyTested
    : readers.has(regex);
  if (!isSame) readers.set(regex, hasShape(regex) ? new ShapeReader(context) : undefined);
  return readers.get(regex);
}

export function shapeOf(context: ExplainContext): Shape | undefined {
  return readerFor(context)?.ofContents(context.regex.pattern);
}

class ShapeReader {
  private readonly composer: Composer;
  private readonly classes: ClassReader;
  /** A reading is weighed against its own parts, at every depth. */
  private readonly known = new Map<AST.Node, Shape>();
  private readonly knownContents = new Map<Container, Shape>();

  constructor(readonly context: ExplainContext) {
    this.classes = new ClassReader(context);
    this.composer = new Composer((set, written) => this.classes.sorted(set, context.regex.flags, written));
  }

  /** What is between a node's brackets. */
  ofContents(node: Container): Shape {
    let shape = this.knownContents.get(node);
    if (!shape) this.knownContents.set(node, (shape = this.ofAlternatives(node)));
    return shape;
  }

  private ofAlternatives(node: Container): Shape {
    const options = node.alternatives.map(({ elements }) => this.ofElements(elements));
    if (node.type === 'Conditional') {
      const [yes = NOTHING, no = NOTHING] = options;
      const group = this.labelOf(node.condition.resolved);
      return {
        kind: 'choice',
        options: [
          { kind: 'qualified', label: `if ${group} matched`, body: yes },
          { kind: 'qualified', label: 'if not', body: no },
        ],
      };
    }
    const meaning =
      node.alternatives.length > 1 && !this.hasNames(node, node) ? meaningOfChoice(node, this.context) : undefined;
    const spelt = options.length === 1 && options[0] ? options[0] : this.composer.choice(options);
    return (meaning && this.ofNumber(meaning, spelt)) ?? spelt;
  }

  ofElements(elements: Elements, within?: Reading): Shape {
    // The composer counts equal neighbours itself.
    const parts = partsOf(elements, this.context, within).flatMap((part): readonly Part[] =>
      'meaning' in part && part.meaning.kind === 'count' ? part.elements : [part],
    );
    return this.composer.sequence(parts.map((part) => this.ofPart(part)));
  }

  ofPart(part: Part): Shape {
    if ('meaning' in part) return this.ofReading(part);
    if ('text' in part) return this.ofText(part.text);
    let shape = this.known.get(part);
    if (!shape) this.known.set(part, (shape = this.ofElement(part)));
    return shape;
  }

  /** Several spaces in a row would be shown as one. */
  private ofText(text: string): Shape {
    const spaces = this.composer.sort(CharSet.ofText(' '), ' ');
    return this.composer.sequence(
      text
        .split(/( {2,})/)
        .map((piece, index) =>
          index % 2 === 1 ? runOf(spaces, { min: piece.length, max: piece.length }) : literalShape(piece),
        ),
    );
  }

  private ofElement(element: AST.Element): Shape {
    const { context } = this;
    const { flags, groups } = context.regex;
    switch (element.type) {
      case 'Quantifier': {
        const body = this.ofPart(element.element);
        if (holeIn(context.holes, { start: element.element.end, end: element.end }))
          return { kind: 'qualified', label: `${amountOf(element, context)} times`, body, isCount: true };
        return alwaysSkips(element, flags) ? NOTHING : this.composer.repeat(body, element);
      }
      case 'CapturingGroup': {
        const body = this.ofContents(element);
        if (onlyGroups(element, body, context)) return body;
        return {
          kind: 'capture',
          body,
          number: groups.indexOf(element.numberedAs ?? element) + 1,
          name: knownName(element, context),
        };
      }
      case 'Special':
        return { kind: 'opaque', words: phrase(specialWords(element)) };
      case 'Group':
      case 'AtomicGroup':
      case 'Conditional': {
        const body = this.ofContents(element);
        if (element.type === 'Group' && element.construct)
          return { kind: 'qualified', label: CONSTRUCTS[element.construct].brief, body };
        return element.type === 'Group' && element.modifiers
          ? { kind: 'qualified', label: modifierEffects(element.modifiers), body }
          : body;
      }
      case 'Backreference': {
        const referenced = referencedGroups(element);
        const isQuote = referenced.every((group) =>
          this.composer
            .characterOf(this.isOpen(group, element) ? undefined : this.ofContents(group))
            ?.set.isSubsetOf(QUOTES),
        );
        return {
          kind: 'reference',
          groups: referenced.map((group) => groups.indexOf(group) + 1),
          label: referenced[0] ? this.labelOf(referenced[0]) : '',
          isQuote,
        };
      }
      case 'Assertion':
        if (isLookaround(element)) return this.ofLookaround(element);
        if (element.kind === 'word') return { kind: 'boundary', negate: element.negate };
        return { kind: 'edge', side: element.kind, unit: isLineEdge(element, flags) ? 'line' : 'text' };
      default:
        return this.classes.ofClass(element);
    }
  }

  private ofLookaround(node: AST.LookaroundAssertion): Shape {
    const { negate } = node;
    const [body, behind] = [this.ofContents(node), node.kind === 'lookbehind'];
    const members = negate ? this.composer.characterOf(body) : undefined;
    if (!members || !isWildcard(members)) return { kind: 'look', body, behind, negate };
    return { kind: 'edge', side: behind ? 'start' : 'end', unit: members.kinds.length > 0 ? 'line' : 'text' };
  }

  /** A group that is not closed before a reference could lead back to that reference. */
  private isOpen(group: AST.CapturingGroup, reference: AST.Backreference): boolean {
    return group.end > reference.start;
  }

  private labelOf(group: AST.CapturingGroup): string {
    return knownName(group, this.context) ?? `#${this.context.regex.groups.indexOf(group) + 1}`;
  }

  private hasNames(span: Span, except?: AST.Node): boolean {
    return this.context.regex.groups.some((group) => group !== except && group.name !== null && contains(span, group));
  }

  private hasCaptures({ elements }: Reading): boolean {
    return elements.some((element) => allShapes(this.ofPart(element)).some(({ kind }) => kind === 'capture'));
  }

  private ofNumber(meaning: Meaning, spelt: Shape): Shape | undefined {
    if (meaning.kind !== 'number' && meaning.kind !== 'number-from' && meaning.kind !== 'decimal') return undefined;
    const shape: Shape = { kind: 'idiom', idiom: meaning };
    // Nobody counts the digits of 600000000.
    if (meaning.kind === 'number')
      return meaning.range.width <= MAX_RANGE_DIGITS || spelt.kind === 'choice' ? shape : undefined;
    return meaning.kind !== 'decimal' || widthOf(notationOf(shape)) < widthOf(notationOf(spelt)) + 8
      ? shape
      : undefined;
  }

  private ofReading(reading: Reading): Shape {
    const { meaning, elements } = reading;
    const spelt = (): Shape => this.ofElements(elements, reading);
    switch (meaning.kind) {
      case 'condition': {
        const look = spelt();
        const { subject, negate, isOneLine, requirement } = meaning;
        return look.kind === 'look'
          ? { ...look, rule: { subject, negate, isOneLine, ...this.ofRequirement(requirement) } }
          : look;
      }
      case 'list':
        return (this.hasCaptures(reading) ? undefined : this.ofList(meaning)) ?? spelt();
      case 'repetition':
        return this.hasNames(reading)
          ? spelt()
          : { kind: 'idiom', idiom: { ...meaning, members: this.classes.membersFor(meaning.set) } };
      case 'string': {
        const { openings, contents } = meaning;
        const plain = spelt();
        const hasLoop = allShapes(plain).some(({ kind }) => kind === 'repeat');
        const isOneThing = openings.length > 1 || hasLoop;
        const isInUse = this.hasNames(reading) || elements.slice(1).some(({ type }) => type === 'CapturingGroup');
        return isOneThing && !isInUse && openings.every((each) => QUOTES.has(each.charCodeAt(0)))
          ? { kind: 'idiom', idiom: { kind: 'string', quotes: openings, escape: contents.escape } }
          : plain;
      }
      case 'rest': {
        const run = spelt();
        return run.kind === 'run' ? { ...run, until: meaning.isOneLine ? 'line' : 'text' } : run;
      }
      default: {
        const isAll = reading.start <= 1 && reading.end >= this.context.regex.source.length - 1;
        const hides = meaning.kind === 'decimal' ? this.hasCaptures(reading) && !isAll : false;
        return (hides || this.hasNames(reading) ? undefined : this.ofNumber(meaning, spelt())) ?? spelt();
      }
    }
  }

  /** Undefined where the items are optional white space, which nobody thinks of as items. */
  private ofList({ item, separator, min, max }: Extract<Meaning, { kind: 'list' }>): Shape | undefined {
    const body =
      item instanceof CharSet ? runOf(this.classes.membersFor(item), { min: 1, max: Infinity }) : this.ofElements(item);
    if (body.kind === 'run' && body.min === 0 && !body.members.isNegated && body.members.set.has(0x20))
      return undefined;
    const between =
      separator instanceof CharSet ? runOf(this.classes.membersFor(separator)) : this.ofElements(separator);
    const width = widthOf(notationOf(body)) + widthOf(notationOf(between));
    return min === max && min * width <= MAX_UNROLLED_WIDTH
      ? this.composer.sequence(
          Array.from({ length: min }, (_, index) => (index === 0 ? [body] : [between, body])).flat(),
        )
      : { kind: 'repeat', body, separator: between, min, max };
  }

  private ofRequirement(requirement: Requirement): Pick<Rule, 'verb' | 'object' | 'isCount'> {
    switch (requirement.kind) {
      case 'count': {
        const { count } = requirement;
        return {
          verb: 'contain',
          isCount: true,
          object: runOf(this.classes.membersFor(requirement.set), { min: count, max: count > 1 ? Infinity : 1 }),
        };
      }
      case 'length':
        return {
          verb: 'have',
          object: {
            kind: 'run',
            members: this.composer.sort(CharSet.range(0, 0x10ffff), '[^]'),
            min: requirement.min,
            max: requirement.max,
          },
        };
      case 'only':
        return {
          verb: 'consist only of',
          object: runOf(this.classes.membersFor(requirement.set), { min: 1, max: Infinity }),
        };
      default: {
        const verb = ({ contains: 'contain', starts: 'start with', ends: 'end with', is: 'be' } as const)[
          requirement.kind
        ];
        return { verb, object: this.ofElements(requirement.what) };
      }
    }
  }
}

// The groups that a parse has met, and the rules for referring to them.
import { quote } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import { ancestorsOf, isCharacterLike, nodesOf } from '../../syntax/tree';
import { widthOf } from '../../syntax/width';
import type { Grammar } from './grammar';
import { fail, PastLimit, type Scanner } from './scanner';

export function isGroupName(text: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text);
}

/** Reads the name or number in `(?P<…>`, `(?P=…)`, `(?(…)` or `\g<…>`, which starts at `start`, and its closing mark. */
export function readLabel(scanner: Scanner, start: number, close: string): Span & { raw: string } {
  const opening = scanner.since(start);
  if (!scanner.skipTo(close)) fail(opening, `${opening.raw} needs a group's name and a closing ${close}.`);
  const label = scanner.since(opening.end);
  scanner.take();
  return label.raw === '' ? fail(scanner.since(start), "The group's name is missing.") : label;
}

export function nameIn(label: Span & { raw: string }, { groupName }: Partial<Grammar> = {}): string {
  if (groupName?.shape.test(label.raw) ?? isGroupName(label.raw)) return label.raw;
  const advice = groupName?.advice ?? 'Use letters, digits and _, with no digit first.';
  return fail(label, `${quote(label.raw)} cannot name a group. ${advice}`);
}

export class GroupTable {
  /** The number of the latest group. A branch reset turns it back. */
  count = 0;
  /** The first group of each number. */
  private readonly groups: AST.CapturingGroup[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly repeatedNames = new Set<number | string>();
  private readonly references: AST.UnambiguousBackreference[] = [];
  private readonly calls: (readonly [Span, number | string])[] = [];
  private readonly grammar: Grammar;

  constructor(private readonly scanner: Scanner) {
    this.grammar = scanner.grammar;
  }

  add(group: AST.CapturingGroup): void {
    const { name } = group;
    const { repeatsNames, sharesNames } = this.grammar;
    const earlier = name === null ? undefined : this.numbers.get(name);
    // After a branch reset, a group may have the name that goes with its number.
    const isRepeated = earlier !== undefined && (sharesNames || earlier !== this.count + 1);
    const mayRepeat = typeof repeatsNames === 'string' ? this.scanner.has(repeatsNames) : repeatsNames;
    if (name !== null && isRepeated && mayRepeat) this.repeatedNames.add(name);
    const shared = isRepeated && !mayRepeat ? earlier : undefined;
    if (name !== null && shared && !sharesNames) {
      const start = group.start + group.raw.length - `${name}>`.length;
      fail(
        { start, end: start + name.length },
        `Two groups are named ${quote(name)}. ${this.grammar.name} allows a name once, ${repeatsNames ? `unless the flag ${repeatsNames} is set` : 'even across alternatives'}.`,
      );
    }
    if (shared) this.scanner.meet('sharedNumber', group);
    // After a branch reset, a new name passes over the numbers that have a name.
    else
      do this.count++;
      while (
        sharesNames &&
        name !== null &&
        this.count <= this.groups.length &&
        [...this.numbers.values()].includes(this.count)
      );
    const number = shared ?? this.count;
    if (name !== null) this.numbers.set(name, number);
    const first = this.groups[number - 1];
    if (first) group.numberedAs = first;
    else this.groups.push(group);
  }

  refer(
    text: Span & { raw: string },
    ref: number | string,
    parent: AST.Alternative | AST.Conditional,
  ): AST.UnambiguousBackreference {
    const isCondition = parent.type === 'Conditional';
    const group = this.groupOf(ref);
    const around = [parent, ...ancestorsOf(parent)];
    const isInside = group !== undefined && around.includes(group);
    const lookbehind = around.findLast((node) => node.type === 'Assertion' && node.kind === 'lookbehind');
    const isBehind = group && lookbehind && group.start > lookbehind.start;
    const { name, references } = this.grammar;
    const isLenient = references?.mayComeFirst;
    // Outside a lookbehind, a condition may ask about a group that is open or, by number, still to come.
    const isFree = isCondition && (isLenient ?? !lookbehind);
    if (!group && !isLenient && !(isFree && typeof ref === 'number'))
      fail(text, `No group ${labelOf(ref)} comes before ${text.raw}.`);
    if (isInside && !isFree && !references?.mayBeInside?.(text.raw, this.scanner.letters))
      fail(text, `${text.raw} is inside the group that it refers to.`);
    if (isBehind && !isLenient)
      fail(text, `${text.raw} refers to a group of the same lookbehind, which ${name} does not allow.`);
    if (isLenient && (!group || isInside || isBehind)) this.scanner.meet('earlyReference', text);
    const node = { type: 'Backreference', parent, ...text, ref, ambiguous: false, resolved: group };
    // `resolve` fills in a group that is still to come.
    const reference = node as AST.UnambiguousBackreference;
    this.references.push(reference);
    return reference;
  }

  /** A number with a sign counts from here. */
  call(span: Span, label: string): void {
    const origin = label.startsWith('+') ? this.count : label.startsWith('-') ? this.count + 1 : 0;
    this.calls.push([span, /^[+-]?\d/.test(label) ? origin + Number(label) : label]);
  }

  /** Call at the end of the pattern. */
  resolve(): void {
    const find = (span: Span, ref: number | string): AST.CapturingGroup =>
      this.groupOf(ref) ?? fail(span, `The pattern has no group ${labelOf(ref)}.`);
    for (const reference of this.references) {
      if (this.grammar.references?.mayLackGroup && typeof reference.ref === 'number' && !this.groupOf(reference.ref))
        throw new PastLimit(`the pattern has no group ${reference.ref}, so its ${reference.raw} never matches`);
      const { parent } = reference;
      const isIdle = parent.type === 'Conditional' && !nodesOf(parent).some(isCharacterLike);
      if (isIdle && this.grammar.references?.mayComeFirst && !this.groupOf(reference.ref))
        throw new PastLimit('the pattern has a conditional with neither a group nor characters');
      reference.resolved = find(reference, reference.ref);
      reference.resolved.references.push(reference);
      if (this.repeatedNames.has(reference.ref)) this.scanner.meet('sharedNumber', reference);
    }
    for (const [span, ref] of this.calls) find(span, ref);
    if (!this.grammar.references?.prolongsLoops || this.scanner.opaque) return;
    const mayIdle = (node: AST.Node): boolean =>
      node.type === 'Quantifier' && node.max > 1 && widthOf(node.element).min === 0;
    const reference = this.references.find(({ resolved }) => ancestorsOf(resolved).some(mayIdle));
    if (reference) this.scanner.meet('emptyRound', reference);
  }

  private groupOf(ref: number | string): AST.CapturingGroup | undefined {
    return this.groups[(typeof ref === 'number' ? ref : (this.numbers.get(ref) ?? 0)) - 1];
  }
}

function labelOf(ref: number | string): string {
  return typeof ref === 'number' ? String(ref) : `named ${quote(ref)}`;
}

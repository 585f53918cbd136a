// The groups that a parse has met, and the rules for referring to them.
import { quote } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import type * as AST from '../../syntax/ast';
import { ancestorsOf } from '../../syntax/tree';
import type { Grammar } from './grammar';
import { fail, type Scanner } from './scanner';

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

export function nameIn(label: Span & { raw: string }): string {
  if (isGroupName(label.raw)) return label.raw;
  return fail(label, `${quote(label.raw)} cannot name a group. Use letters, digits and _, with no digit first.`);
}

export class GroupTable {
  private readonly groups: AST.CapturingGroup[] = [];
  private readonly byName = new Map<string, AST.CapturingGroup>();
  private readonly references: AST.UnambiguousBackreference[] = [];

  constructor(private readonly grammar: Grammar) {}

  add(group: AST.CapturingGroup): void {
    this.groups.push(group);
    if (group.name === null) return;
    const start = group.start + group.raw.length - `${group.name}>`.length;
    if (this.byName.has(group.name))
      fail(
        { start, end: start + group.name.length },
        `Two groups are named ${quote(group.name)}. ${this.grammar.name} allows a name once, even across alternatives.`,
      );
    this.byName.set(group.name, group);
  }

  refer(
    text: Span & { raw: string },
    ref: number | string,
    parent: AST.Alternative | AST.Conditional,
  ): AST.UnambiguousBackreference {
    const isCondition = parent.type === 'Conditional';
    const group = typeof ref === 'number' ? this.groups[ref - 1] : this.byName.get(ref);
    const around = [parent, ...ancestorsOf(parent)];
    const lookbehind = around.findLast((node) => node.type === 'Assertion' && node.kind === 'lookbehind');
    // Outside a lookbehind, a condition may ask about a group that is open or, by number, still to come.
    const isFree = isCondition && !lookbehind;
    if (!group && !(isFree && typeof ref === 'number'))
      fail(text, `No group ${labelOf(ref)} comes before ${text.raw}.`);
    if (group && !isFree && around.includes(group)) fail(text, `${text.raw} is inside the group that it refers to.`);
    if (group && lookbehind && group.start > lookbehind.start)
      fail(text, `${text.raw} refers to a group of the same lookbehind, which ${this.grammar.name} does not allow.`);
    const node = { type: 'Backreference', parent, ...text, ref, ambiguous: false, resolved: group };
    // `resolve` fills in a group that is still to come.
    const reference = node as AST.UnambiguousBackreference;
    this.references.push(reference);
    return reference;
  }

  /** Call at the end of the pattern. */
  resolve(): void {
    for (const reference of this.references) {
      const { ref } = reference;
      if (typeof ref === 'number')
        reference.resolved = this.groups[ref - 1] ?? fail(reference, `The pattern has no group ${ref}.`);
      reference.resolved.references.push(reference);
    }
  }
}

function labelOf(ref: number | string): string {
  return typeof ref === 'number' ? String(ref) : `named ${quote(ref)}`;
}

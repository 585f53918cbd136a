// How long a text can be, as far as length checks and slices tell. A list counts as long as its longest item.
import { lastNameOf, resolved, viewOf } from '../code';
import type { Guard } from '../conditions';
import { boundFrom, type Guards, guardsOn, isSameText, waysPast } from './guards';
import { pathsOf } from './paths';
import { type Step, stepOf } from './steps';

const MAX_STEPS = 400;
const MAX_DEPTH = 12;
/** A limit that is named but written elsewhere, such as an imported MAX_LENGTH, is taken to be small enough. */
const NAMED_LIMIT = 1;
const LIMIT_NAME = /max(?!_SAFE_INTEGER|_VALUE)|(?<!de)limit/i;

export interface LengthQuestion<Node> {
  /** Whether a stranger chooses a value, which is then no limit. */
  readonly isSent?: (node: Node) => boolean;
  /** Whether a member that is read is one text, and never a list of them. */
  readonly isOneText?: (node: Node) => boolean;
  /** Whether to leave out what other files may pass to a function that this one calls. */
  readonly isOfThisFile?: boolean;
  /** The one character to count, where not all do. */
  readonly character?: string;
}

/** Infinity where nothing in view limits it. */
export function maxLengthOf<Node>(text: Node, code: Guards<Node>, question: LengthQuestion<Node> = {}): number {
  const finder = new LengthFinder(code, question);
  const length = finder.lengthOf(text, code.guardsOf(text));
  // Text that is merely written out is often a sample, which real input takes the place of.
  return finder.hasSeenLimit ? length : Infinity;
}

class LengthFinder<Node> {
  hasSeenLimit = false;
  private steps = 0;
  private readonly definitions = new Map<Node, number>();

  constructor(
    private readonly code: Guards<Node>,
    private readonly question: LengthQuestion<Node>,
  ) {}

  /** `guards` are all those between the node and the use. */
  lengthOf(node: Node, guards: readonly Guard<Node>[]): number {
    if (++this.steps > MAX_STEPS) return Infinity;
    const { character } = this.question;
    const step = stepOf(node, this.code);
    const view = this.code.view(node);
    if (character !== undefined && view.kind === 'text') return view.text.split(character).length - 1;
    if (step.effect === 'assigned' && step.links.length > 1) return this.lengthOfVariable(node, step, guards);
    const checked = this.checkedLength(node, guards);
    const isOpen = step.isOpen && !(this.question.isOfThisFile && step.links.some(({ call }) => call));
    return checked < Infinity || isOpen ? checked : this.lengthAfter(step, guards);
  }

  private lengthAfter(step: Step<Node>, guards: readonly Guard<Node>[]): number {
    const { effect, links, maxLength, bounds = [] } = step;
    const { character } = this.question;
    const inner = (): number[] => links.map(({ node }) => this.lengthOf(node, guards));
    const isOfList = (): boolean => links.every(({ node }) => this.isList(node));
    this.hasSeenLimit ||= effect !== 'fixed' && Boolean(maxLength);
    if (maxLength !== undefined) return maxLength;
    if (character !== undefined && (effect === 'edits' || effect === 'escapes' || step.makes?.test(character)))
      return Infinity;
    switch (effect) {
      case 'assigned':
        return Math.max(0, ...links.map(({ node }) => this.lengthOfDefinition(node, guards)));
      case 'chooses':
        return Math.max(0, ...links.map(({ node }) => this.lengthOf(node, this.withGuardsOf(node, guards))));
      case 'joins':
        return inner().reduce((sum, each) => sum + each, 0);
      case 'picks':
        if (links.every(({ node }) => this.isOneText(node))) {
          this.hasSeenLimit = true;
          return 1;
        }
        return step.mayBeCharacter || isOfList() ? Math.max(...inner()) : Infinity;
      case 'cuts':
        return Math.min(isOfList() ? Infinity : this.lengthOfCut(bounds), ...inner());
      case 'keeps':
      case 'splits':
      case 'edits':
      case 'escapes':
        return Math.max(0, ...inner());
      default:
        return Infinity;
    }
  }

  /** A check says nothing of a value that is assigned after it. */
  private lengthOfVariable(name: Node, { links }: Step<Node>, guards: readonly Guard<Node>[]): number {
    const { code } = this;
    const startOf = (node: Node): number => code.spanOf(node).start;
    const checks = guardsOn(name, guards, code);
    let spared = Infinity;
    const lengths = links.toReversed().map(({ node }) => {
      const later = checks.filter(({ condition }) => startOf(node) < startOf(condition));
      const limit = Math.min(this.checkedLength(name, later), spared);
      // Only a short text gets past `if (text.length > 100) text = …` as it was.
      const ways = startOf(node) < startOf(name) ? waysPast(node, name, code) : undefined;
      if (ways) spared = Math.min(spared, Math.max(0, ...ways.map((guard) => this.limitFrom(guard, name))));
      return limit < Infinity ? limit : this.lengthOfDefinition(node, guards);
    });
    return Math.max(...lengths);
  }

  private lengthOfDefinition(definition: Node, guards: readonly Guard<Node>[]): number {
    let length = this.definitions.get(definition);
    if (length === undefined) {
      // A definition that leads back to itself adds nothing new.
      this.definitions.set(definition, 0);
      this.definitions.set(definition, (length = this.lengthOf(definition, this.withGuardsOf(definition, guards))));
    }
    return length;
  }

  private withGuardsOf(place: Node, guards: readonly Guard<Node>[]): Guard<Node>[] {
    const known = new Set(guards.map(({ condition }) => condition));
    return [...guards, ...this.code.guardsOf(place).filter(({ condition }) => !known.has(condition))];
  }

  /** A list's length says nothing of its items. */
  private checkedLength(text: Node, guards: readonly Guard<Node>[]): number {
    const limit = guardsOn(text, guards, this.code).reduce(
      (least, guard) => Math.min(least, this.limitFrom(guard, text)),
      Infinity,
    );
    return limit < Infinity && this.isList(text) ? Infinity : limit;
  }

  private limitFrom(guard: Guard<Node>, text: Node): number {
    const { code } = this;
    const isLength = (operand: Node | undefined): boolean => {
      const measured = operand && code.measuredBy(resolved(operand, code));
      return measured !== undefined && isSameText(measured, text, code);
    };
    return boundFrom(guard, text, code, (condition, isTrue, constraint) => {
      if (constraint) {
        const { character } = this.question;
        const isBarred = character !== undefined && constraint.mayHold?.(character) === false;
        const limit = isBarred
          ? 0
          : constraint.list
            ? this.longestItemOf(constraint.list)
            : (constraint.maxLength ?? Infinity);
        this.hasSeenLimit ||= limit < Infinity;
        return limit;
      }
      const view = code.view(condition);
      if (view.kind !== 'comparison') return Infinity;
      const limits = view.operators.map((operator, index) => {
        const [left, right] = view.operands.slice(index);
        const isLeft = isLength(left);
        const isUpper = /^[<>]/.test(operator) ? operator.startsWith('<') === isLeft : operator === '==';
        return isUpper === isTrue && (isLeft || isLength(right)) ? this.valueOf(isLeft ? right : left) : Infinity;
      });
      return isTrue ? Math.min(...limits) : Math.max(...limits);
    });
  }

  private longestItemOf(list: Node): number {
    const { effect, links } = stepOf(resolved(list, this.code), this.code);
    const items = links.map(({ node }) => viewOf(node, this.code));
    return effect === 'lists' && items.length > 0 && links.every(({ entry }) => entry === undefined)
      ? items.reduce((most, item) => Math.max(most, item.kind === 'text' ? item.text.length : Infinity), 0)
      : Infinity;
  }

  private isList(node: Node, depth = 0): boolean {
    const { effect, links } = stepOf(node, this.code);
    if (effect === 'splits') return true;
    const [link, another] = /^(?:assigned|chooses|keeps|cuts)$/.test(effect) && depth < MAX_DEPTH ? links : [];
    return link !== undefined && !another && this.isList(link.node, depth + 1);
  }

  /** What is picked from one text is a character. */
  private isOneText(node: Node, depth = 0): boolean {
    const { effect, links, isOpen } = stepOf(node, this.code);
    if (effect === 'reads') return this.question.isOneText?.(node) ?? false;
    const [link, another] = /^(?:assigned|chooses|keeps|cuts)$/.test(effect) && depth < MAX_DEPTH ? links : [];
    return link !== undefined && !another && !isOpen && this.isOneText(link.node, depth + 1);
  }

  /** From 0 to 100, the last 100, and from `at` to `at + 100`. */
  private lengthOfCut([start, end]: readonly (Node | undefined)[]): number {
    const { code } = this;
    const [from, to] = [start, end].map((node) => (node === undefined ? undefined : viewOf(node, code)));
    const [base, count, more] = to?.kind === 'concat' ? to.parts : [];
    if (start && base && !more && code.sourceOf(base) === code.sourceOf(start)) return this.valueOf(count);
    if (end) return this.valueOf(end);
    if (from?.kind === 'arithmetic' && from.operands.length === 1) return this.valueOf(from.operands[0]);
    const isFromEnd = from?.kind === 'number' && from.value < 0;
    this.hasSeenLimit ||= isFromEnd;
    return isFromEnd ? -from.value : Infinity;
  }

  /** A number, such as `4 * 1024`. Infinity where it is unknown or negative. */
  private valueOf(expression: Node | undefined, depth = 0): number {
    const { code } = this;
    this.hasSeenLimit = true;
    if (expression === undefined || depth > MAX_DEPTH) return Infinity;
    const node = resolved(expression, code);
    const view = code.view(node);
    const valuesOf = (nodes: readonly Node[]): number[] => nodes.map((each) => this.valueOf(each, depth + 1));
    if (view.kind === 'number') return view.value < 0 ? Infinity : view.value;
    if (view.kind === 'call') return Math.min(...valuesOf(code.ceilingsOf(node)));
    if (view.kind === 'concat') return valuesOf(view.parts).reduce((sum, each) => sum + each, 0);
    if (view.kind === 'arithmetic') {
      const [left = Infinity, right] = valuesOf(view.operands);
      if (right === undefined) return Infinity;
      return { '*': left * right, '**': left ** right, '<<': left * 2 ** right, '-': left }[view.operator] ?? Infinity;
    }
    if (!LIMIT_NAME.test(lastNameOf(node, code) ?? '') || this.question.isSent?.(node)) return Infinity;
    const values = pathsOf(node, code).map(({ root }) => code.view(root));
    return Math.max(NAMED_LIMIT, ...values.flatMap((each) => (each.kind === 'number' ? each.value : [])));
  }
}

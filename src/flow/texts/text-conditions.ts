// Works out the conditions on a text for one value of it.
import { isTrueWith } from '../checks/answers';
import { type Comparison, resolved, viewOf } from '../code';
import type { Guard } from '../conditions';
import { type Guards, guardsOn, isSameText } from './guards';

/** A condition that looks for a fixed string in a text. */
interface Sought {
  readonly where: 'startswith' | 'endswith' | 'includes';
  readonly part: string;
  /** Whether the condition is true when the string is there. */
  readonly isTrue: boolean;
}

type Value = string | number;

/** Conditions that are kept in constants may name each other in a circle. */
const MAX_DEPTH = 8;
const COMPARE: Readonly<Record<Comparison, (a: Value, b: Value) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export class TextConditions<Node> {
  private readonly guards: readonly Guard<Node>[];
  private readonly isText = (node: Node): boolean => this.texts.some((text) => isSameText(node, text, this.code));

  /** `texts` are the nodes that hold it on its way to the place. */
  constructor(
    private readonly texts: readonly Node[],
    place: Node,
    private readonly code: Guards<Node>,
  ) {
    this.guards = [place, ...texts].flatMap((each) => code.guardsOf(each)).filter((each) => this.isAboutText(each));
  }

  /** False also where a condition is not understood. */
  allow(input: string): boolean {
    return this.guards.every(({ condition, wanted }) => wanted !== undefined && this.canHold(condition, wanted, input));
  }

  /** A sample as it is, and with the fixed strings that the conditions look for. */
  fitted(sample: string): string[] {
    const { guards, code, isText } = this;
    const asked = guards
      .flatMap(({ condition }) => code.nodesIn(resolved(condition, code)))
      .flatMap((node) => soughtBy(node, isText, code) ?? []);
    return [sample, ...asked.map((each) => withPart(sample, each)), asked.reduce(withPart, sample)];
  }

  private isAboutText(guard: Guard<Node>): boolean {
    return this.texts.some((text) => guardsOn(text, [guard], this.code).length > 0);
  }

  private canHold(condition: Node, wanted: boolean, input: string, depth = 0): boolean {
    const { code } = this;
    const value = this.valueOf(condition, input);
    if (value !== undefined || depth > MAX_DEPTH) return value !== undefined && Boolean(value) === wanted;
    const node = resolved(condition, code);
    const view = code.view(node);
    if (view.kind === 'not') return this.canHold(view.operand, !wanted, input, depth + 1);
    if (view.kind === 'and' || view.kind === 'or')
      return [view.left, view.right][wanted === (view.kind === 'and') ? 'every' : 'some']((side) =>
        this.canHold(side, wanted, input, depth + 1),
      );
    if (view.kind === 'comparison') {
      const [[a, b], [operator, another]] = [view.operands.map((each) => this.valueOf(each, input)), view.operators];
      if (a !== undefined && b !== undefined && operator && !another) return COMPARE[operator](a, b) === wanted;
    }
    const sought = soughtBy(node, this.isText, code);
    if (sought) return (isFound(sought, input) === sought.isTrue) === wanted;
    return asksForType(node, code) || !this.isAboutText({ condition: node, wanted });
  }

  /** That of a literal, and of the text, trimmed or measured. */
  private valueOf(node: Node, input: string): Value | undefined {
    const view = viewOf(node, this.code);
    if (view.kind === 'text' || view.kind === 'number') return view.kind === 'text' ? view.text : view.value;
    const isTrim = view.kind === 'call' && /^(?:trim|strip)$/.test(view.name) && view.arguments.length === 0;
    const inner = isTrim ? view.object : this.code.measuredBy(node);
    const text = inner && this.valueOf(inner, input);
    if (typeof text === 'string') return isTrim ? text.trim() : text.length;
    return this.isText(node) ? input : undefined;
  }
}

function soughtBy<Node>(condition: Node, isText: (node: Node) => boolean, code: Guards<Node>): Sought | undefined {
  const sought = (where: Sought['where'], text?: Node, part?: Node, isTrue?: boolean): Sought | undefined => {
    const view = part && code.view(resolved(part, code));
    return text && isText(text) && view?.kind === 'text' && isTrue !== undefined
      ? { where, part: view.text, isTrue }
      : undefined;
  };
  const view = code.view(condition);
  const operand = view.kind === 'comparison' ? view.operands[0] : condition;
  const call = operand && viewOf(operand, code);
  if (operand && call?.kind === 'call' && call.arguments.length === 1) {
    const [
      name,
      {
        object,
        arguments: [part],
      },
    ] = [call.name.toLowerCase(), call];
    if (operand !== condition)
      return /^(?:indexof|find)$/.test(name)
        ? sought('includes', object, part, isTrueWith(operand, view, true, code))
        : undefined;
    if (name === 'startswith' || name === 'endswith') return sought(name, object, part, true);
  }
  const isTrue = [true, false].find((each) => code.constraintIn(condition, each)?.list);
  const found = isTrue === undefined ? undefined : code.constraintIn(condition, isTrue);
  return sought('includes', found?.list, found?.text, isTrue);
}

function isFound({ where, part }: Sought, input: string): boolean {
  return where === 'startswith'
    ? input.startsWith(part)
    : where === 'endswith'
      ? input.endsWith(part)
      : input.includes(part);
}

function withPart(input: string, sought: Sought): string {
  if (isFound(sought, input)) return input;
  return sought.where === 'startswith' ? sought.part + input : input + sought.part;
}

/** `text is None`, `typeof text === 'string'` and `isinstance(text, str)` let any text through. */
function asksForType<Node>(condition: Node, code: Guards<Node>): boolean {
  const view = code.view(condition);
  if (view.kind !== 'comparison') return view.kind === 'call' && view.name === 'isinstance';
  const operands = view.operands.map((each) => viewOf(each, code));
  const isType = operands.some((each) => each.kind === 'text' && /^(?:string|undefined)$/.test(each.text));
  const hasCall = operands.some(({ kind }) => kind === 'call' || kind === 'assign');
  const isOfSearch = view.operands.some((each) => code.constraintIn(resolved(each, code), true));
  return !hasCall && !isOfSearch && (isType || operands.some(({ kind }) => kind === 'nothing'));
}

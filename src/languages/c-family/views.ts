// A C-like language's syntax tree as the shared walks see it.
import { type Comparison, OPAQUE, type Syntax, type View } from '../../flow/code';
import { remembered } from '../../flow/remembered';
import type { Node } from '../tree-sitter/node';
import type { HostSyntax, NodeKind } from './host';

const COMPARISONS: Readonly<Partial<Record<string, Comparison>>> = {
  '==': '==',
  '===': '==',
  '!=': '!=',
  '!==': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const CONNECTIVES: Readonly<Partial<Record<string, 'and' | 'or'>>> = {
  '&&': 'and',
  and: 'and',
  '||': 'or',
  or: 'or',
  '??': 'or',
};

export type CallView = Extract<View<Node>, { kind: 'call' }>;

export class Views implements Syntax<Node> {
  private readonly kinds: ReadonlyMap<string, NodeKind>;

  constructor(private readonly syntax: HostSyntax) {
    const rows = Object.entries(syntax.kinds) as [NodeKind, string][];
    this.kinds = new Map(rows.flatMap(([kind, types]) => types.split(' ').map((type) => [type, kind] as const)));
  }

  readonly parentOf = (node: Node): Node | undefined => node.parent;

  readonly view = remembered((node: Node): View<Node> => this.syntax.ownView?.(node) ?? this.ofKind(node) ?? OPAQUE);

  kindOf(node: Node | undefined): NodeKind | undefined {
    return node && this.kinds.get(node.type);
  }

  callAt(node: Node | undefined): CallView | undefined {
    const view = node && this.kindOf(node) === 'call' ? this.view(node) : undefined;
    return view?.kind === 'call' ? view : undefined;
  }

  /** The call of a method on a node. Some grammars have a member between the two. */
  callOn(object: Node): Node | undefined {
    return [object.parent, object.parent?.parent].find((each) => this.callAt(each)?.object === object);
  }

  callTaking(argument: Node): Node | undefined {
    const around = [argument.parent?.parent, argument.parent?.parent?.parent];
    return around.find((each) => this.callAt(each)?.arguments.includes(argument));
  }

  /** A call's code up to its arguments, such as `strings.Split`. */
  calleeOf(call: Node): string {
    const end = call.child('arguments')?.start ?? call.end;
    // In a long chain of calls, only the last ones matter.
    return call.text.slice(Math.max(0, end - call.start - 200), end - call.start).replace(/\s+/g, '');
  }

  /** The name that an argument is passed under. */
  keywordOf(argument: Node): string | undefined {
    const siblings = argument.parent?.children ?? [];
    const before = siblings[siblings.indexOf(argument) - 1];
    return before?.field === 'name' || before?.field === 'key' ? before.text : undefined;
  }

  /** The values of a list that is written out, without their keys. */
  itemsOf(list: Node): Node[] | undefined {
    if (this.kindOf(list) !== 'list') return undefined;
    const valueOf = (item: Node): Node => (/element/.test(item.type) ? item.children.at(-1) : undefined) ?? item;
    return (list.child('body') ?? list.child('value') ?? list).children.map(valueOf);
  }

  private ofKind(node: Node): View<Node> | undefined {
    const { children } = node;
    const [first, last] = [children[0], children.at(-1)];
    switch (this.kindOf(node)) {
      case 'name':
        return { kind: 'name', name: bare(node) };
      case 'member':
        return first && last && { kind: 'member', object: first, key: bare(last) };
      case 'index': {
        const key = last && last !== first ? this.view(last) : OPAQUE;
        const written = key.kind === 'text' ? key.text : key.kind === 'number' ? String(key.value) : undefined;
        return first && { kind: 'member', object: first, key: written };
      }
      case 'call':
        return this.ofCall(node);
      case 'wrapper':
        return last && { kind: 'wrapper', inner: last };
      case 'number':
        return { kind: 'number', value: Number(node.text.replace(/_|L$/gi, '')) };
      case 'boolean':
        return { kind: 'boolean', value: /^true$/i.test(node.text) };
      case 'nothing':
        return { kind: 'nothing' };
      case 'operator':
        return this.ofOperator(node);
      case 'branch':
        return this.ofBranch(node);
      case 'assign': {
        const value = node.child('right') ?? node.child('value') ?? (last?.field === 'type' ? undefined : last);
        if (!first || !value || value === first || isAugmenting(node)) return undefined;
        const target = this.view(first);
        const name =
          target.kind === 'name'
            ? target.name
            : target.kind === 'member'
              ? target.key
              : target.kind === 'text'
                ? target.text
                : undefined;
        return { kind: 'assign', name, target: first, value };
      }
      case 'return':
        return { kind: 'return', value: first };
      case 'throw':
        return { kind: 'throw' };
      case 'function': {
        const [body, list] = [node.child('body'), node.child('parameters')];
        const holder = this.kindOf(node.parent) === 'assign' ? node.parent?.children[0] : undefined;
        const name = node.child('name') ?? holder;
        const parameters = this.kindOf(list) === 'name' && list ? [list] : (list?.children ?? []);
        return {
          kind: 'function',
          name: name && bare(name),
          parameters: parameters.map((each) => each.child('name') ?? each),
          result: this.kindOf(body) === 'block' ? undefined : body,
        };
      }
      case 'block':
        return { kind: 'block', statements: children };
      default:
        return this.ofString(node);
    }
  }

  private ofString(node: Node): View<Node> | undefined {
    const token = this.syntax.stringOf(node);
    if (!token) return undefined;
    const { notation, body, fields = [] } = token;
    if (fields.length > 0) return { kind: 'concat', parts: fields.map(({ value }) => value) };
    return {
      kind: 'text',
      text: notation.decode(node.text.slice(body.start - node.start, body.end - node.start)).text,
    };
  }

  private ofCall(node: Node): View<Node> {
    const callee = node.child('function');
    const member = this.kindOf(callee) === 'member' ? callee : undefined;
    const name = member?.children.at(-1) ?? callee ?? node.child('name') ?? node.child('type') ?? node.children[0];
    const list = node.child('arguments') ?? node.children.find(({ type }) => type === 'arguments');
    const given = (list?.children ?? []).filter(({ field }) => field !== 'name');
    return {
      kind: 'call',
      name: /\w*$/.exec(name?.text.slice(-100) ?? '')?.[0] ?? '',
      object: member?.children[0] ?? node.child('object') ?? node.child('scope'),
      arguments: given.map((each) => (each.child('key') && each.child('value')) ?? each),
    };
  }

  private ofOperator({ children, operators: [operator = ''] }: Node): View<Node> | undefined {
    const [left, right] = children;
    const [connective, comparison] = [CONNECTIVES[operator.toLowerCase()], COMPARISONS[operator]];
    if (!left) return undefined;
    if (!right)
      return operator === '!'
        ? { kind: 'not', operand: left }
        : /^[&*]$/.test(operator)
          ? { kind: 'wrapper', inner: left }
          : { kind: 'arithmetic', operator, operands: children };
    if (connective) return { kind: connective, left, right };
    if (comparison) return { kind: 'comparison', operands: children, operators: [comparison] };
    return operator === this.syntax.joiner
      ? { kind: 'concat', parts: children }
      : { kind: 'arithmetic', operator, operands: children };
  }

  private ofBranch(node: Node): View<Node> | undefined {
    const [condition, yes] = [node.child('condition'), node.child('consequence') ?? node.child('body')];
    // An `elseif` stands beside the clauses that follow it.
    const owner = node.type.endsWith('_clause') ? (node.parent ?? node) : node;
    const no = owner.children.find(({ field, start }) => field === 'alternative' && start > node.start);
    const statementsOf = (arm: Node | undefined): readonly Node[] =>
      arm?.type === 'else_clause'
        ? statementsOf(arm.child('body'))
        : this.kindOf(arm) === 'block'
          ? (arm?.children ?? [])
          : arm
            ? [arm]
            : [];
    if (!condition) return undefined;
    if (!yes) return no && { kind: 'or', left: condition, right: no };
    const isStatement = !node.type.endsWith('_expression');
    return { kind: 'branch', condition, whenTrue: statementsOf(yes), whenFalse: statementsOf(no), isStatement };
  }
}

/** As `+=` is. */
export function isAugmenting({ operators: [operator = '='] }: Node): boolean {
  return operator !== '=';
}

/** Without PHP's dollar sign. */
export function bare({ text }: Node): string {
  return text.replace(/^\$/, '');
}

// Which variable each name means, and which of its values a read can see. A field of a class counts as a variable too.
import { remembered } from '../../flow/remembered';
import { contains } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import type { Tree } from '../tree-sitter/parser';
import type { HostSyntax, Write } from './host';
import { bare, isAugmenting, type Views } from './views';

export interface Variable {
  readonly name: string;
  readonly declaration: Node;
  readonly scope: Node;
  /** Whether the file or a class holds it, so that any function may write to it at any time. */
  readonly isOuter: boolean;
  readonly writes: Write[];
  readonly reads: Node[];
}

const MAY_BE_SKIPPED = /case|^(?:catch_clause|default_statement|switch_(?:rule|block_statement_group))$/;
const MAX_WRITES = 200;

export class Scopes {
  private readonly tables = new Map<Node, Map<string, Variable>>();
  private readonly fields = new Map<string, Variable[]>();
  private readonly variables = new Map<Node, Variable>();
  private readonly writes = new Map<Node, Write>();

  constructor(
    { nodes }: Tree,
    syntax: HostSyntax,
    private readonly views: Views,
  ) {
    for (const node of nodes)
      for (const write of syntax.writesIn?.(node) ?? this.plainWritesIn(node)) this.writes.set(write.target, write);
    const names = nodes.filter((node) => views.kindOf(node) === 'name' && !this.isLabel(node));
    const declarations = new Set<Node>();
    for (const name of names) {
      const scope = syntax.declaringScopeOf(name);
      if (scope) this.variables.set(name, this.declared(name, scope));
      if (scope && (name.field === 'name' || /parameters$/.test(name.field ?? name.parent?.type ?? '')))
        declarations.add(name);
    }
    for (const node of [...names, ...nodes.filter((each) => views.kindOf(each) === 'member')].sort(
      (a, b) => a.start - b.start,
    )) {
      const variable = this.variables.get(node) ?? this.lookUp(node);
      if (!variable) continue;
      this.variables.set(node, variable);
      if (declarations.has(node) && this.isParameter(node)) this.writes.set(node, { target: node });
      const write = this.writes.get(node);
      if (write) variable.writes.push(write);
      if ((!write && !declarations.has(node)) || write?.isChange) variable.reads.push(node);
    }
  }

  variableOf(node: Node | undefined): Variable | undefined {
    return node && this.variables.get(node);
  }

  writeAt(target: Node): Write | undefined {
    return this.writes.get(target);
  }

  declaredIn(scope: Node, name: string): Variable | undefined {
    return this.tables.get(scope)?.get(name);
  }

  isParameter(name: Node): boolean {
    return name.closest((node) => node.field === 'parameters' || node.field === 'body')?.field === 'parameters';
  }

  /** Code uses one name, such as `m`, for one match after another. */
  readonly writesReaching = remembered((read: Node): readonly Write[] => {
    const variable = this.variables.get(read);
    const writes = variable?.writes ?? [];
    if (!variable || writes.length < 2 || writes.length > MAX_WRITES) return writes;
    const own = this.functionAround(read);
    if (
      this.views.kindOf(variable.scope) === 'class' ||
      writes.some(({ target }) => this.functionAround(target) !== own)
    )
      return writes;
    const index = writes.findLastIndex(
      (write) => endOf(write) <= read.start && this.isAlwaysBefore(write.target, read),
    );
    const last = writes[index];
    let end = read.start;
    for (let outer = read.parent; outer && !(last && contains(outer, last.target)); outer = outer.parent)
      if (this.views.kindOf(outer) === 'loop') end = outer.end;
    return writes.slice(Math.max(0, index)).filter((write) => endOf(write) <= end);
  });

  /** Whether it has too many writes to tell which of them a read sees. */
  isPastLimit({ writes }: Variable): boolean {
    return writes.length > MAX_WRITES;
  }

  /** Undefined for a target that is no variable. */
  readsAfter(target: Node): readonly Node[] | undefined {
    const variable = this.variables.get(target);
    return variable && (this.readsByTarget(variable).get(target) ?? []);
  }

  /** The one expression that a name certainly stands for. */
  constantValueOf(read: Node): Node | undefined {
    const [write, another] = this.writes.has(read) ? [] : this.writesReaching(read);
    return !another && write?.value && !contains(write.value, read) ? write.value : undefined;
  }

  /** Whether a write has always happened before a read, in the same function. */
  isCertainAt({ target }: Write, read: Node): boolean {
    return this.functionAround(target) === this.functionAround(read) && this.isAlwaysBefore(target, read);
  }

  private readonly readsByTarget = remembered((variable: Variable): ReadonlyMap<Node, readonly Node[]> => {
    const reads = new Map(variable.writes.map(({ target }) => [target, [] as Node[]]));
    for (const read of variable.reads)
      for (const { target } of this.writesReaching(read)) reads.get(target)?.push(read);
    return reads;
  });

  private plainWritesIn(node: Node): Write[] {
    const view = this.views.kindOf(node) === 'assign' ? this.views.view(node) : undefined;
    const [target] = node.children;
    if (view?.kind === 'assign')
      return this.views.view(view.target).kind === 'text' ? [] : [{ target: view.target, value: view.value }];
    return view && target && isAugmenting(node) ? [{ target, isChange: true }] : [];
  }

  /** The name of a member, a method or an argument. */
  private isLabel(name: Node): boolean {
    const { parent, field } = name;
    const kind = this.views.kindOf(parent);
    if (kind === 'member') return parent?.children[0] !== name;
    return field === 'name' && (kind === 'call' || kind === 'function' || parent?.type === 'arguments');
  }

  private declared(declaration: Node, scope: Node): Variable {
    const table = this.tables.get(scope) ?? new Map<string, Variable>();
    const known = table.get(declaration.text);
    if (known) return known;
    const isField = this.views.kindOf(scope) === 'class';
    const name = bare(declaration);
    const variable = { name, declaration, scope, isOuter: isField || !scope.parent, writes: [], reads: [] };
    if (isField) this.fields.set(name, [...(this.fields.get(name) ?? []), variable]);
    this.tables.set(scope, table.set(declaration.text, variable));
    return variable;
  }

  private lookUp(node: Node): Variable | undefined {
    const view = this.views.view(node);
    if (view.kind === 'member' || node.field === 'key')
      return this.fieldOf(node, view.kind === 'member' ? view.object : undefined);
    for (let scope = node.parent; scope; scope = scope.parent) {
      const variable = this.tables.get(scope)?.get(node.text);
      if (variable && (variable.isOuter || variable.declaration.start <= node.start)) return variable;
    }
    return undefined;
  }

  /** There are no types to tell by, so a field of another object counts only where the file has one of that name. */
  private fieldOf(node: Node, object: Node | undefined): Variable | undefined {
    const namesakes = this.fields.get(bare(node.children.at(-1) ?? node)) ?? [];
    if (object && /^(?:\$?this|self|static)$/.test(object.text))
      return namesakes.findLast(({ scope }) => contains(scope, node));
    const owner = namesakes.find(
      ({ scope }) => (scope.parent?.child('name') ?? scope.parent?.parent?.child('name'))?.text === object?.text,
    );
    const isInstance = !object || this.views.kindOf(object) !== 'name' || this.lookUp(object) !== undefined;
    return owner ?? (isInstance && namesakes.length === 1 ? namesakes[0] : undefined);
  }

  private functionAround(node: Node): Node | undefined {
    return node.closest((each) => this.views.kindOf(each) === 'function');
  }

  private isAlwaysBefore(target: Node, read: Node): boolean {
    let isRightOfAnd = false;
    for (let node = target; node.parent; node = node.parent) {
      const { parent } = node;
      const view = this.views.view(parent);
      if (contains(parent, read)) {
        if (node.field === 'value' && mayBeFallenInto(parent)) return false;
        const isIfTrue =
          view.kind === 'branch'
            ? view.whenTrue.some((each) => contains(each, read))
            : view.kind === 'and' || this.views.kindOf(parent) === 'loop';
        const isInOtherArm =
          /^(?:consequence|alternative|body)$/.test(node.field ?? '') && node.type !== 'else_if_clause';
        return !isInOtherArm && !MAY_BE_SKIPPED.test(node.type) && (!isRightOfAnd || isIfTrue);
      }
      // An earlier condition of the same arm may have been the true one.
      if (parent.type === 'match_condition_list' && parent.children[0] !== node) return false;
      if (/^(?:consequence|alternative|body)$/.test(node.field ?? '') || MAY_BE_SKIPPED.test(node.type)) return false;
      if ((view.kind === 'or' && view.right === node) || (/^(?:not|or)$/.test(view.kind) && isRightOfAnd)) return false;
      isRightOfAnd ||= view.kind === 'and' && view.right === node;
    }
    return false;
  }
}

/** Whether the case before may run on into this one, past its condition. */
function mayBeFallenInto(clause: Node): boolean {
  const siblings = clause.type === 'case_statement' ? (clause.parent?.children ?? []) : [];
  const before = siblings[siblings.indexOf(clause) - 1];
  return before !== undefined && !/^(?:break|continue|return|throw)\b/.test(before.children.at(-1)?.text ?? '');
}

/** Where it takes effect. */
function endOf({ target, value, list }: Write): number {
  return Math.max(
    target.end,
    (value ?? list)?.end ?? (target.parent && isAugmenting(target.parent) ? target.parent.end : 0),
  );
}

// Which variable each name means. An attribute of a class or of its instances counts as a variable too.
import { remembered } from '../../flow/remembered';
import { contains } from '../../text/span';
import type { Tree } from './parser';
import { isComprehension, isFunction, type Node } from './syntax';

export interface Variable {
  readonly name: string;
  /** The module, class, function or comprehension that it belongs to. */
  readonly scope: Node;
  /** The names and attributes that give it a value. */
  readonly bindings: Node[];
  readonly reads: Node[];
}

const TARGET_LISTS = /^(?:pattern_list|(?:tuple|list|list_splat|dictionary_splat|splat)_pattern|as_pattern_target)$/;
const BINDS_ITS_LEFT = /^(?:assignment|augmented_assignment|for_statement|for_in_clause)$/;
const BINDS_ITS_NAME = /^(?:named_expression|function_definition|class_definition|(?:typed_)?default_parameter)$/;
const MAX_LINEAGE = 50;

export class Scopes {
  private readonly tables = new Map<Node, Map<string, Variable>>();
  private readonly variables = new Map<Node, Variable>();
  /** By name, the attributes of objects whose class is not known. */
  private readonly looseAttributes = new Map<string, Node[]>();
  private readonly classAttributes = new Map<string, Variable[]>();
  private readonly namesakes = new Map<Variable, readonly Node[]>();
  private readonly lineages = new Map<Node, ReadonlySet<Node>>();
  private readonly root: Node;

  constructor({ root, nodes }: Tree) {
    this.root = root;
    const names = nodes.filter(isVariableName);
    const isDeclaredOuter = ({ parent }: Node): boolean =>
      parent?.type === 'global_statement' || parent?.type === 'nonlocal_statement';
    const keyOf = (name: Node): string => `${name.text} ${scopeOf(name).start} ${scopeOf(name).type}`;
    const declarations = new Map(names.filter(isDeclaredOuter).map((name) => [keyOf(name), name.parent]));
    const declarationOf = (name: Node): Node | undefined =>
      declarations.size > 0 ? declarations.get(keyOf(name)) : undefined;
    for (const name of names.filter(isBinding)) {
      const scope = scopeOf(name);
      const declaration = declarationOf(name);
      const variable =
        declaration?.type === 'nonlocal_statement'
          ? this.lookUp(name.text, scopeOf(scope))
          : this.declared(name.text, declaration ? root : scope);
      this.add(name, variable, 'bindings');
    }
    for (const name of names)
      if (!this.variables.has(name) && !isDeclaredOuter(name) && !isAnnotatedOnly(name))
        this.add(name, this.readBy(name), 'reads');
    const attributes = nodes.filter(({ type }) => type === 'attribute');
    for (const node of attributes.filter(isBinding)) this.addAttribute(node, 'bindings');
    for (const node of attributes.filter((each) => !isBinding(each))) this.addAttribute(node, 'reads');
  }

  variableOf(node: Node): Variable | undefined {
    return this.variables.get(node);
  }

  /** Places that may mean a class's attribute too: on other objects, and in other classes of its family. */
  namesakesOf(variable: Variable): readonly Node[] {
    const { name, scope } = variable;
    if (scope.type !== 'class_definition') return [];
    let namesakes = this.namesakes.get(variable);
    if (!namesakes) {
      const relatives = (this.classAttributes.get(name) ?? [])
        .filter(({ scope: other }) => other !== scope)
        .filter(({ scope: other }) => this.lineageOf(other).has(scope) || this.lineageOf(scope).has(other))
        .flatMap(({ bindings, reads }) => [...bindings, ...reads]);
      this.namesakes.set(variable, (namesakes = [...(this.looseAttributes.get(name) ?? []), ...relatives]));
    }
    return namesakes;
  }

  /** Whether an attribute may get a value other than from its own bindings. */
  mayBeOverridden(variable: Variable): boolean {
    return this.namesakesOf(variable).some(isBinding) || isSetFromArguments(variable);
  }

  /** Whether any class or object in the file gets an attribute of this name. */
  bindsAttribute(name: string): boolean {
    return this.classAttributes.has(name) || (this.looseAttributes.get(name)?.some(isBinding) ?? false);
  }

  /** What a module or a class binds itself, or a class's methods do. */
  memberOf(scope: Node, name: string): Variable | undefined {
    return this.tables.get(scope)?.get(name);
  }

  /** What a name would mean at a place. */
  visibleAt(name: string, place: Node): Variable | undefined {
    return this.lookUp(name, scopeOf(place));
  }

  private add(node: Node, variable: Variable | undefined, role: 'bindings' | 'reads'): void {
    if (!variable) return;
    variable[role].push(node);
    this.variables.set(node, variable);
  }

  private addAttribute(node: Node, role: 'bindings' | 'reads'): void {
    const name = node.child('attribute')?.text ?? '';
    const owner = this.classOf(node.child('object'));
    const variable =
      owner && role === 'bindings'
        ? this.declared(name, owner)
        : owner && [...this.lineageOf(owner)].flatMap((each) => this.tables.get(each)?.get(name) ?? [])[0];
    if (variable) this.add(node, variable, role);
    else if (!this.looseAttributes.get(name)?.push(node)) this.looseAttributes.set(name, [node]);
  }

  /** The class that `self`, `cls` or a class's name stands for. */
  classOf(object: Node | undefined): Node | undefined {
    const [binding, another] = (object?.type === 'identifier' && this.variables.get(object)?.bindings) || [];
    if (!binding || another) return undefined;
    if (binding.parent?.type === 'class_definition') return binding.parent;
    const owner = /^(?:self|cls)$/.test(binding.text) ? scopeOf(scopeOf(binding)) : undefined;
    return owner?.type === 'class_definition' ? owner : undefined;
  }

  /** A class, and those of its ancestors that are in this file. */
  private lineageOf(start: Node): ReadonlySet<Node> {
    const known = this.lineages.get(start);
    if (known) return known;
    const lineage = new Set([start]);
    this.lineages.set(start, lineage);
    for (const each of lineage)
      for (const base of each.child('superclasses')?.children ?? [])
        if (lineage.size < MAX_LINEAGE) lineage.add(this.classOf(base) ?? start);
    return lineage;
  }

  private declared(name: string, scope: Node): Variable {
    const table = this.tables.get(scope) ?? new Map<string, Variable>();
    const known = table.get(name);
    if (known) return known;
    const variable = { name, scope, bindings: [], reads: [] };
    if (scope.type === 'class_definition' && !this.classAttributes.get(name)?.push(variable))
      this.classAttributes.set(name, [variable]);
    this.tables.set(scope, table.set(name, variable));
    return variable;
  }

  /** Until a class has bound a name, its body reads the outer one, as in `WORD = WORD`. */
  private readBy(name: Node): Variable | undefined {
    const variable = this.lookUp(name.text, scopeOf(name));
    const first = variable?.scope.type === 'class_definition' ? variable.bindings[0] : undefined;
    const boundAt = first?.parent?.type === 'assignment' ? first.parent.end : (first?.end ?? 0);
    return name.start < boundAt ? this.lookUp(name.text, this.root) : variable;
  }

  private lookUp(name: string, start: Node): Variable | undefined {
    for (let scope = start; ; scope = scopeOf(scope)) {
      // A method does not see the names of its class.
      const isHidden = scope !== start && scope.type === 'class_definition';
      const variable = isHidden ? undefined : this.tables.get(scope)?.get(name);
      if (variable || scope === this.root) return variable;
    }
  }
}

/** Whether a module or a class holds it, so that other files can reach it. A leading underscore keeps none out. */
export function isOuter({ scope }: Variable): boolean {
  return scope.type === 'module' || scope.type === 'class_definition';
}

const copiesOptions = remembered(({ text }: Node): boolean =>
  /\b(?:setattr\(self, *\w|(?:self\.__dict__|vars\(self\))\.update\()/.test(text),
);

/** A field of a dataclass or its like, or an option that a constructor copies. What the class gives it is a default. */
function isSetFromArguments({ name, scope, bindings }: Variable): boolean {
  if (scope.type !== 'class_definition' || name === name.toUpperCase()) return false;
  const declaration = bindings.find(({ type }) => type === 'identifier')?.parent;
  if (declaration?.type !== 'assignment') return false;
  const annotation = declaration.child('type')?.text;
  const mayHaveFields = scope.parent?.type === 'decorated_definition' || scope.child('superclasses') !== undefined;
  if (annotation !== undefined && mayHaveFields) return !/\bClassVar\b/.test(annotation);
  return copiesOptions(scope);
}

/** The module, class, function or comprehension whose names are in force at a node. */
export function scopeOf(node: Node): Node {
  const isWalrusTarget = node.field === 'name' && node.parent?.type === 'named_expression';
  let inner = node;
  for (let outer = node.parent; outer; inner = outer, outer = outer.parent) {
    if (isFunction(outer) || outer.type === 'class_definition') {
      if (inner.field === 'body' || (inner.field === 'parameters' && isBinding(node))) return outer;
    } else if (isComprehension(outer) && !isWalrusTarget && !isInFirstIterable(node, outer)) return outer;
  }
  return inner;
}

/** It is worked out before the comprehension starts. */
function isInFirstIterable(node: Node, comprehension: Node): boolean {
  const iterable = comprehension.children.find(({ type }) => type === 'for_in_clause')?.child('right');
  return !!iterable && contains(iterable, node);
}

function isVariableName(node: Node): boolean {
  const { type, field, parent } = node;
  if (type !== 'identifier' || field === 'attribute' || (field === 'name' && parent?.type === 'keyword_argument'))
    return false;
  if (parent?.type !== 'dotted_name') return true;
  return parent.children[0] === node && (isBinding(node) || !parent.closest(isImport));
}

export function isImport({ type }: Node): boolean {
  return type === 'import_statement' || type === 'import_from_statement';
}

/** `name: type`, which gives no value. */
function isAnnotatedOnly({ field, parent }: Node): boolean {
  return field === 'left' && parent?.type === 'assignment' && !parent.child('right');
}

export function isBinding(node: Node): boolean {
  const { field, parent } = node;
  if (!parent) return false;
  const { type } = parent;
  if (field === 'left') return BINDS_ITS_LEFT.test(type) && !isAnnotatedOnly(node);
  if (field === 'name') return BINDS_ITS_NAME.test(type);
  if (field) return field === 'alias';
  if (type === 'dotted_name')
    return parent.field === 'name'
      ? !!parent.parent && isImport(parent.parent)
      : /^(?:case|keyword)_pattern$/.test(parent.parent?.type ?? '') && parent.children.length === 1;
  if (type === 'as_pattern') return parent.children[0] !== node;
  // The grammar reads the targets of `with … as (a, (b, *c))` as expressions.
  if (/^(?:tuple|list|list_splat|parenthesized_expression)$/.test(type)) return isBinding(parent);
  return type.endsWith('parameters') || type === 'typed_parameter' || TARGET_LISTS.test(type);
}

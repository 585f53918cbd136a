// Goes back from a name to what it holds: the assignments that reach it, a constant, or something imported.
import { remembered } from '../../flow/remembered';
import { contains } from '../../text/span';
import { isImport, scopeOf, type Scopes, type Variable } from './scopes';
import { isComprehension, isLoop, type Node, withoutParentheses } from './syntax';

/** The bindings whose value a read may see. Python code uses one name, such as `m`, for one match after another. */
export function bindingsReaching(read: Node, scopes: Scopes): readonly Node[] {
  const variable = scopes.variableOf(read);
  if (!variable || variable.bindings.length === 1) return variable?.bindings ?? [];
  return findBindingsReaching(read, variable);
}

/** The reads that may see the value of a binding. */
export function readsReachedBy(binding: Node, variable: Variable, scopes: Scopes): readonly Node[] {
  return readsByBinding(variable, scopes).get(binding) ?? [];
}

const readsByBinding = remembered((variable: Variable, scopes: Scopes): ReadonlyMap<Node, readonly Node[]> => {
  const reads = new Map(variable.bindings.map((each) => [each, [] as Node[]]));
  for (const read of variable.reads) for (const each of bindingsReaching(read, scopes)) reads.get(each)?.push(read);
  return reads;
});

function runsIn(scope: Node, node: Node): boolean {
  let own = scopeOf(node);
  while (own !== scope && isComprehension(own) && !isKeptForLater(own)) own = scopeOf(own);
  return own === scope && node.type === 'identifier';
}

const isBoundInPlace = remembered(({ bindings, scope }: Variable): boolean =>
  bindings.every((each) => runsIn(scope, each)),
);

const findBindingsReaching = remembered((read: Node, variable: Variable): readonly Node[] => {
  const { bindings, scope } = variable;
  if (!runsIn(scope, read) || !isBoundInPlace(variable)) return bindings;
  const index = bindings.findLastIndex(
    (binding) => binding.start < read.start && takesEffectAt(binding) <= read.start && isAlwaysBefore(binding, read),
  );
  const last = bindings[index];
  if (!last) return bindings;
  let end = read.start;
  for (let outer = read.parent; outer && !contains(outer, last); outer = outer.parent)
    if (isLoop(outer)) end = outer.end;
  return bindings.slice(index).filter((binding) => binding.start <= end && takesEffectAt(binding) <= end);
});

/** A generator reads its variables only when something asks for its items. */
function isKeptForLater({ type, parent }: Node): boolean {
  return type === 'generator_expression' && !/^(?:call|argument_list|for_statement)$/.test(parent?.type ?? '');
}

function takesEffectAt(binding: Node): number {
  const holder = binding.closest(({ type }) => /assignment$|^named_expression$|^for_statement$|^block$/.test(type));
  if (holder?.type === 'for_statement') return holder.child('right')?.end ?? binding.end;
  return !holder || holder.type === 'block' ? binding.end : holder.end;
}

/** Whether every way to a later read passes a binding. */
function isAlwaysBefore(binding: Node, read: Node): boolean {
  for (let node = binding; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'for_statement' && node.field === 'left') return contains(parent.child('body') ?? node, read);
    if (contains(parent, read)) return true;
    if (parent.type === 'elif_clause') return !!parent.parent && contains(parent.parent, read);
    const mayBeSkipped =
      /^(?:block|conditional_expression|case_clause|except_clause)$/.test(parent.type) ||
      isComprehension(parent) ||
      (parent.type === 'boolean_operator' && node.field === 'right');
    if (mayBeSkipped) return false;
  }
  return false;
}

/** What a plain assignment gives to a name or an attribute. */
export function valueGivenTo({ parent, field }: Node): Node | undefined {
  if (parent?.type === 'named_expression') return parent.child('value');
  let value = parent?.type === 'assignment' && field === 'left' ? parent.child('right') : undefined;
  while (value?.type === 'assignment') value = value.child('right');
  return value;
}

/** The one expression that a name or an attribute certainly stands for. */
export function constantValueOf(read: Node, scopes: Scopes): Node | undefined {
  const variable = scopes.variableOf(read);
  const [binding, another] = bindingsReaching(read, scopes);
  if (!variable || !binding || another || scopes.mayBeOverridden(variable)) return undefined;
  const value = valueGivenTo(binding);
  return value && !contains(value, read) ? value : undefined;
}

const MAX_ALIASES = 10;

/** Through parentheses and constants. */
export function resolved(node: Node, scopes: Scopes): Node {
  let value = withoutParentheses(node);
  for (let step = 0; step < MAX_ALIASES; step++) {
    const next = constantValueOf(value, scopes);
    if (!next) break;
    value = withoutParentheses(next);
  }
  return value;
}

/** The full name of something imported, such as `re.compile`, however it is spelt here. */
export function importedNameOf(node: Node | undefined, scopes: Scopes, depth = 0): string | undefined {
  if (!node || depth > MAX_ALIASES) return undefined;
  const value = resolved(node, scopes);
  if (value.type === 'attribute') {
    const object = importedNameOf(value.child('object'), scopes, depth + 1);
    return object && `${object}.${value.child('attribute')?.text ?? ''}`;
  }
  if (value.type !== 'identifier') return undefined;
  if (!scopes.variableOf(value)) return unboundName(value);
  const bindings = bindingsReaching(value, scopes);
  const names = new Set(bindings.map(nameImportedAs));
  // With `re` as the fallback for the package `regex`, a pattern has to be valid in the wider syntax at least.
  if (names.has('regex')) names.delete('re');
  return names.size === 1 ? [...names][0] : undefined;
}

const importsAllOfRe = remembered((root: Node): boolean =>
  root.children.some((each) => each.child('module_name')?.text === 're' && each.text.endsWith('*')),
);

function unboundName(name: Node): string | undefined {
  // In a notebook, another cell has the import.
  if (name.text === 're') return 're';
  const root = name.closest(({ parent }) => !parent) ?? name;
  return importsAllOfRe(root) ? `re.${name.text}` : undefined;
}

export function nameImportedAs(binding: Node): string | undefined {
  const statement = binding.closest(isImport);
  const name = binding.field === 'alias' ? binding.parent?.child('name')?.text : binding.text;
  const module = statement?.child('module_name')?.text;
  return statement && name && (module ? memberName(module, name) : name);
}

/** A module such as `..` has its dot already. */
export function memberName(module: string, name: string): string {
  return module.endsWith('.') ? module + name : `${module}.${name}`;
}

// Goes back from a name to where it is defined, through imports, re-exports and the bases of classes.
import { remembered } from '../../../flow/remembered';
import type { Module } from '../module';
import { isImport } from '../scopes';
import { calleeName, lastName, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching, importedNameOf, memberName, nameImportedAs, valueGivenTo } from '../values';

export interface Definition {
  readonly module: Module;
  /** The name that a `def`, a `class` or an assignment binds. Undefined for the module itself. */
  readonly binding?: Node;
}

/** Modules import each other in circles, and each may take everything from several. */
const MAX_STEPS = 200;

export function definitionOf(expression: Node, module: Module): Definition | undefined {
  return new Search().of(expression, module);
}

/** The same, past names that only stand for another, as in `Base = shop.Page`. */
export function originOf(expression: Node, module: Module): Definition | undefined {
  const search = new Search();
  return search.pastAliases(search.of(expression, module));
}

/** What a class, an instance or a module has under a name. */
export function memberOf(owner: Definition, name: string): Definition | undefined {
  return new Search().member(owner, name);
}

export function isSameDefinition(a: Definition | undefined, b: Definition | undefined): boolean {
  return a !== undefined && a.module.file === b?.module.file && a.binding?.start === b.binding?.start;
}

/** Undefined where the file cannot be read. */
export function moduleIn(file: string | undefined, from: Module): Module | undefined {
  const source = file === undefined || file === from.file ? undefined : from.project?.read(file);
  if (source?.language === 'python' && 'module' in source) return source.module as Module;
  return file === from.file ? from : undefined;
}

export function basesOf(definition: Node): Node[] {
  return (definition.child('superclasses')?.children ?? []).flatMap((base) =>
    // `Base[T]` is the class `Base`.
    base.type === 'keyword_argument' ? [] : ((base.type === 'subscript' ? base.child('value') : undefined) ?? base),
  );
}

export function classDefinedBy(definition: Definition | undefined): Node | undefined {
  const parent = definition?.binding?.parent;
  return parent?.type === 'class_definition' ? parent : undefined;
}

class Search {
  private steps = 0;
  /** The members that are being looked for. To meet one again is to go in a circle. */
  private readonly open = new Set<string>();

  of(expression: Node, module: Module): Definition | undefined {
    const node = withoutParentheses(expression);
    const { scopes } = module;
    if (++this.steps > MAX_STEPS) return undefined;
    if (node.type === 'identifier') {
      if (!scopes.variableOf(node)) return this.starred(node.text, module);
      return this.ofBindings(node.closest(isImport) ? [node] : bindingsReaching(node, scopes), module);
    }
    const [object, name] = [node.child('object'), lastName(node)];
    if (node.type !== 'attribute' || !object || name === undefined) return undefined;
    const imported = importedNameOf(node, scopes);
    if (imported !== undefined) return replacedIn(module).has(imported) ? undefined : this.named(imported, module);
    if (calleeName(object) === 'super') {
      const own = node.closest(({ type }) => type === 'class_definition');
      return own && this.inherited(own, name, module);
    }
    const own = scopes.classOf(object)?.child('name');
    const owner = own ? { module, binding: own } : this.of(object.child('function') ?? object, module);
    return owner && (object.type !== 'call' || classDefinedBy(owner)) ? this.member(owner, name) : undefined;
  }

  pastAliases(start: Definition | undefined): Definition | undefined {
    const value = start?.binding && valueGivenTo(start.binding);
    return value && /^(?:identifier|attribute)$/.test(value.type)
      ? this.pastAliases(this.of(value, start.module))
      : start;
  }

  member(given: Definition, name: string): Definition | undefined {
    const owner = this.pastAliases(given);
    const key = `${owner?.module.file} ${owner?.binding?.start} ${name}`;
    if (!owner || ++this.steps > MAX_STEPS || this.open.has(key)) return undefined;
    this.open.add(key);
    const found = this.ownMember(owner, name);
    this.open.delete(key);
    return found;
  }

  private ownMember(owner: Definition, name: string): Definition | undefined {
    const { module, binding } = owner;
    const scope = binding ? classDefinedBy(owner) : module.root;
    if (!scope) {
      const maker = binding && valueGivenTo(binding)?.child('function');
      const type = maker && this.pastAliases(this.of(maker, module));
      return type && classDefinedBy(type) ? this.member(type, name) : undefined;
    }
    const variable = module.scopes.memberOf(scope, name);
    if (variable) return this.ofBindings(variable.bindings, module);
    return binding ? this.inherited(scope, name, module) : this.starred(name, module);
  }

  /** An unknown base is passed over, since it is mostly a mixin of a dependency. */
  private inherited(own: Node, name: string, module: Module): Definition | undefined {
    let found: Definition | undefined;
    for (const base of basesOf(own)) {
      const owner = this.of(base, module);
      const next = owner && this.member(owner, name);
      // Where two bases share an ancestor, what the later one overrides comes before the ancestor's.
      if (next && (!found || this.overrides(next, found, name))) found = next;
    }
    return found;
  }

  private overrides({ binding, module }: Definition, other: Definition, name: string): boolean {
    const owner = binding?.parent?.closest(({ type }) => type === 'class_definition');
    const hidden = owner && this.inherited(owner, name, module);
    return hidden !== undefined && (isSameDefinition(hidden, other) || this.overrides(hidden, other, name));
  }

  private starred(name: string, module: Module): Definition | undefined {
    for (const statement of module.root.children.toReversed()) {
      const source = statement.children.at(-1)?.type === 'wildcard_import' && statement.child('module_name')?.text;
      const file = source ? module.project?.resolveModule(source, module.file) : undefined;
      const text = file === undefined ? '' : (module.project?.textOf(file) ?? '');
      // A package may take everything from dozens of modules, and to parse them is slow.
      const other = mayBind(name, text) ? moduleIn(file, module) : undefined;
      const found = other && givesToStar(name, other) ? this.member({ module: other }, name) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  private ofBindings(bindings: readonly Node[], module: Module): Definition | undefined {
    const [binding, another] = bindings.filter((each) => !isOverload(each));
    if (!binding || another) return undefined;
    const imported = nameImportedAs(binding);
    return imported === undefined ? { module, binding } : this.named(imported, module);
  }

  /** For a full name such as `shop.forms.DATE`, where any of the dots may end the module's name. */
  private named(name: string, from: Module): Definition | undefined {
    const dots = name.slice(0, name.search(/[^.]|$/));
    const steps = name.slice(dots.length).split('.');
    const lengths = steps.map((_, index) => index).reverse();
    // What a package binds comes before its submodule of that name.
    for (const length of lengths.toSpliced(1, 0, steps.length)) {
      const path = steps.slice(0, length).reduce((outer, step) => (outer ? memberName(outer, step) : step), dots);
      const module = path ? moduleIn(from.project?.resolveModule(path, from.file), from) : undefined;
      const found = steps
        .slice(length)
        .reduce<Definition | undefined>((owner, step) => owner && this.member(owner, step), module && { module });
      if (found) return found;
    }
    return undefined;
  }
}

/** The full names of what a file replaces in other modules, as with `settings.DATE = …`. */
const replacedIn = remembered(
  ({ nodes, scopes }: Module): ReadonlySet<string> =>
    new Set(
      nodes
        .filter(
          ({ type, field, parent }) => type === 'attribute' && field === 'left' && parent?.type.endsWith('assignment'),
        )
        .flatMap((target) => importedNameOf(target, scopes) ?? []),
    ),
);

function isOverload({ parent }: Node): boolean {
  return (
    parent?.parent?.children.some(({ type, text }) => type === 'decorator' && /\boverload\s*$/.test(text)) ?? false
  );
}

function givesToStar(name: string, { scopes, root }: Module): boolean {
  const lists = scopes.memberOf(root, '__all__')?.bindings;
  return lists ? lists.some(({ parent }) => parent?.text.split(/["']/).includes(name)) : !name.startsWith('_');
}

function mayBind(name: string, text: string): boolean {
  const binding = new RegExp(String.raw`(?:^[ \t]*|, *|\b(?:def|class|import|as) +\(?)${name}\b|import *\*`, 'm');
  return binding.test(text);
}

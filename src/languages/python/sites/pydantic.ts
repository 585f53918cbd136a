// The configuration that governs a field of Pydantic, as far as its file shows.
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { Scopes } from '../scopes';
import { calleeName, type Node } from '../syntax';
import { flowFrom } from '../uses/flow';
import { bindingsReaching, importedNameOf, resolved } from '../values';
import { plainStringOf } from './strings';

export const PYDANTIC_FIELD = /^pydantic\.(?:\w+\.)*(?:Field|constr|StringConstraints)$/;

/** Aliases of aliases, and bases of bases. */
const MAX_DEPTH = 20;

/** Version 2 runs a `pattern` in Rust, unless it is a compiled one, or a model that has the field asks for `re`. */
export function runsInRe(field: Node, pattern: Node, { scopes, text }: Module): boolean {
  if (importedNameOf(resolved(pattern, scopes).child('function'), scopes) === 're.compile') return true;
  return (
    text.includes('python-re') &&
    settingsFor(field, 'regex_engine', scopes).some((engine) => plainStringOf(engine)?.text === 'python-re')
  );
}

/** A setting's value in each model that has a field, also through an alias of its type or by inheritance. */
export function settingsFor(field: Node, name: string, scopes: Scopes): (Node | undefined)[] {
  const owners = new Set(ownersOf(field, scopes, new Set()));
  // The loop also takes the subclasses that it adds.
  for (const owner of owners) for (const subclass of subclassesOf(owner, scopes)) owners.add(subclass);
  return [...owners].map((owner) => settingOf(owner, name, scopes, new Set()));
}

/** Models, validated functions and calls of `TypeAdapter`. */
function ownersOf(node: Node, scopes: Scopes, seen: Set<Node>): Node[] {
  const holder = node.closest(
    (outer) =>
      /^(?:class_definition|parameters)$/.test(outer.type) ||
      calleeName(outer) === 'TypeAdapter' ||
      (outer.type === 'assignment' && outer.parent?.parent?.parent?.type !== 'class_definition'),
  );
  if (!holder || seen.has(holder) || seen.size > MAX_DEPTH) return [];
  if (holder.type !== 'assignment') return [holder.type === 'parameters' ? (holder.parent ?? holder) : holder];
  seen.add(holder);
  const alias = holder.child('left');
  const uses = alias ? flowFrom([{ node: alias, isCertain: true }], scopes).uses : [];
  return uses.flatMap((use) => ownersOf(use.node, scopes, seen));
}

function subclassesOf(model: Node, scopes: Scopes): Node[] {
  const name = model.type === 'class_definition' ? model.child('name') : undefined;
  return ((name && scopes.variableOf(name)?.reads) ?? []).flatMap((read) => {
    const list = (read.field === 'value' && read.parent?.type === 'subscript' ? read.parent : read).parent;
    return list?.field === 'superclasses' ? (list.parent ?? []) : [];
  });
}

/** A class's keywords win over its body, that over its bases, and a later base over an earlier one. */
function settingOf(owner: Node, name: string, scopes: Scopes, seen: Set<Node>): Node | undefined {
  if (seen.has(owner) || seen.size > MAX_DEPTH) return undefined;
  seen.add(owner);
  const decorators = owner.parent?.children.flatMap(({ type, children }) => (type === 'decorator' ? children : []));
  const given = [owner, ...(decorators ?? [])]
    .flatMap((call) => (call.type === 'call' ? argumentsOf(call) : []))
    .flatMap(({ keyword, value }) => (keyword === 'config' ? value : []));
  const bases = owner.child('superclasses');
  const body = owner.type === 'class_definition' ? owner.child('body') : undefined;
  const oldStyle = body?.children.find((each) => each.child('name')?.text === 'Config')?.child('body');
  for (const config of [bases, assignedIn(body, 'model_config'), oldStyle, ...given]) {
    const value = config && entryIn(config, name, scopes, 0);
    if (value) return resolved(value, scopes);
  }
  for (const base of bases?.children.toReversed() ?? []) {
    const [binding] = bindingsReaching((base.type === 'subscript' && base.child('value')) || base, scopes);
    const value = binding?.parent?.type === 'class_definition' && settingOf(binding.parent, name, scopes, seen);
    if (value) return value;
  }
  return undefined;
}

/** In `ConfigDict(name=…)`, a dictionary, a class's keywords or its body, and in what they unpack. */
function entryIn(config: Node, name: string, scopes: Scopes, depth: number): Node | undefined {
  const node = resolved(config, scopes);
  if (node.type === 'block') return assignedIn(node, name);
  const entries = depth < 3 ? (node.child('arguments') ?? node).children : [];
  for (const entry of entries.toReversed()) {
    const key = entry.child('key');
    if ((key ? plainStringOf(key)?.text : entry.child('name')?.text) === name) return entry.child('value');
    const [unpacked] = entry.type === 'dictionary_splat' ? entry.children : [];
    const value = unpacked && entryIn(unpacked, name, scopes, depth + 1);
    if (value) return value;
  }
  return undefined;
}

function assignedIn(body: Node | undefined, name: string): Node | undefined {
  return body?.children
    .findLast(({ children }) => children[0]?.child('left')?.text === name)
    ?.children[0]?.child('right');
}

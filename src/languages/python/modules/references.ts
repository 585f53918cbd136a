// The places in other files that mean a variable, a function or an attribute.
import type { OuterName } from '../../../site/project';
import type { Module } from '../module';
import { isBinding, isImport, type Variable } from '../scopes';
import { plainStringOf } from '../sites/strings';
import type { Node } from '../syntax';
import type { Place } from '../uses/flow';
import { type Definition, definitionOf, isSameDefinition, memberOf, moduleIn } from './definitions';

export interface References {
  readonly module: Module;
  /** The names that imports bind, and the expressions that need no such name. */
  readonly places: readonly Place[];
  /** False where the file also has the name in a way that cannot be resolved. */
  readonly isComplete: boolean;
}

/** A regex that more files use is followed into the first of them. */
export const MAX_FILES = 200;

export function referencesTo(variable: Variable, home: Module): References[] {
  const owner = variable.scope.child('name');
  const definition = memberOf({ module: home, binding: owner }, variable.name);
  const files = definition ? (home.project?.usersOf(home.file, outerNameOf(variable)) ?? []) : [];
  return files.slice(0, MAX_FILES).flatMap((file) => {
    const module = moduleIn(file, home);
    return module && definition ? referencesIn(module, definition, variable.name) : [];
  });
}

export function referencesIn(module: Module, definition: Definition, name: string): References {
  const { scopes } = module;
  const variable = definition.binding && definition.module.scopes.variableOf(definition.binding);
  const isAttribute = variable?.scope.type === 'class_definition';
  const mayBeOverridden =
    !!variable && (definition.module.scopes.mayBeOverridden(variable) || (isAttribute && scopes.bindsAttribute(name)));
  const places: Place[] = [];
  let isComplete = true;
  for (const word of module.nodes) {
    if (word.end - word.start > name.length + 2) continue;
    // As in `getattr(forms, "DATE")`. A list of exports is no use.
    if (plainStringOf(word)?.text === name && word.parent?.type === 'argument_list') isComplete = false;
    const node = word.type === 'identifier' && word.text === name ? referenceAt(word, module) : undefined;
    if (!node) continue;
    const found = definitionOf(node, module);
    if (!isSameDefinition(found, definition))
      isComplete &&= isAttribute ? node.type !== 'attribute' : found !== undefined || isOfInstance(node, module);
    else if (node.type === 'attribute' && isBinding(node)) isComplete = false;
    else places.push({ node, isCertain: !mayBeOverridden });
  }
  return { module, places, isComplete };
}

export function outerNameOf({ name, scope }: Variable): OuterName {
  return { name, owner: scope.type === 'class_definition' ? scope.child('name')?.text : undefined };
}

/** Undefined for a keyword, a module's name, and a variable of the file's own, whose binding tells what it is. */
function referenceAt(word: Node, { scopes }: Module): Node | undefined {
  const { field, parent } = word;
  if (field === 'attribute') return parent;
  if (parent?.field === 'name' && parent.parent?.type === 'aliased_import') return parent.parent.child('alias');
  if (word.closest(isImport)) return isBinding(word) ? word : undefined;
  return scopes.variableOf(word) || field === 'name' ? undefined : word;
}

/** No module is `self`. */
function isOfInstance(node: Node, { scopes }: Module): boolean {
  const object = node.child('object');
  return object !== undefined && scopes.classOf(object) !== undefined;
}

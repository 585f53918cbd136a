// Where PHP's variables live, and what changes them.
import { remembered } from '../../flow/remembered';
import type { Write } from '../c-family/host';
import type { Node } from '../tree-sitter/node';

const FUNCTION = /^(?:function_definition|method_declaration|anonymous_function|arrow_function|program)$/;
const INCLUSION = /^(?:include|require)(?:_once)?_expression$/;
/** PHP's functions that take their first argument by reference. */
const CHANGES_FIRST =
  /^\\?(?:array_(?:shift|pop|push|unshift|splice|walk|multisort)|[aku]{0,2}r?sort|natsort|shuffle|settype)$/;

/** An arrow function sees the variables around it, and a closure those that it lists. */
export function functionOf(name: string, place: Node): Node | undefined {
  const fn = place.parent?.closest(({ type }) => FUNCTION.test(type));
  const lists = (list: Node | undefined): boolean => list?.descendants().some(({ text }) => text === name) ?? false;
  const isOuter =
    fn?.type === 'arrow_function'
      ? !lists(fn.child('parameters'))
      : fn?.type === 'anonymous_function' && lists(fn.children.find(({ type }) => type.endsWith('_use_clause')));
  return fn && isOuter ? functionOf(name, fn) : fn;
}

export function writesIn(node: Node): Write[] | undefined {
  const [first, second] = node.children;
  switch (node.type) {
    case 'array_element_initializer':
      return [];
    case 'list_literal':
    case 'global_declaration':
    case 'by_ref':
      return node.children.map((target) => ({ target }));
    case 'reference_assignment_expression':
      return first && second && [{ target: first }, ...changeOf(second)];
    case 'update_expression':
      return node.children.flatMap(changeOf);
    case 'unset_statement':
      return node.children.flatMap((target) => (isItem(target) ? changeOf(target) : []));
    case 'foreach_statement': {
      const [key, item] = second?.type === 'pair' ? second.children : [undefined, second];
      if (item?.type === 'by_ref' && first) return [...changeOf(first), ...(key ? [{ target: key }] : [])];
      return [...(key ? [{ target: key }] : []), ...(item ? [{ target: item, list: first }] : [])];
    }
    case 'subscript_expression': {
      // The list is another one after `$list[] = …`, and so is the item after `$list[1][0] = …`.
      const isTarget = node.field === 'left' && node.parent?.type.endsWith('assignment_expression');
      return first && isTarget && (!second || isItem(first)) ? changeOf(first) : undefined;
    }
    case 'function_call_expression':
    case 'member_call_expression':
    case 'scoped_call_expression':
      return writesOfCall(node);
    default:
      return undefined;
  }
}

function isItem({ type }: Node): boolean {
  return type === 'subscript_expression';
}

/** A change of an item of an item changes both. */
function changeOf(target: Node): Write[] {
  const [list] = isItem(target) ? target.children : [];
  return [{ target, isChange: true }, ...(list && isItem(list) ? changeOf(list) : [])];
}

function writesOfCall(call: Node): Write[] {
  const name = (call.child('function') ?? call.child('name'))?.text.slice(0, 100) ?? '';
  const given = call.child('arguments')?.children ?? [];
  const isFunction = call.type === 'function_call_expression';
  if (isFunction && /^\\?preg_match(?:_all)?$/i.test(name)) {
    const named = given.findIndex(({ field, text }) => field === 'name' && text === 'matches');
    const target =
      named >= 0 ? given[named + 1] : given.slice(0, 3).some(({ field }) => field === 'name') ? undefined : given[2];
    return target ? [{ target }] : [];
  }
  const root = call.closest(({ parent }) => !parent) ?? call;
  const places = isFunction && CHANGES_FIRST.test(name) ? [0] : (referencesOfFunctions(root).get(name) ?? []);
  return given.flatMap((argument, index) => (places.includes(index) ? changeOf(argument) : []));
}

/** The places of the parameters that each of a file's functions takes by reference. */
const referencesOfFunctions = remembered((root: Node): ReadonlyMap<string, readonly number[]> => {
  const places = new Map<string, number[]>();
  for (const { type, parent: parameter } of root.descendants()) {
    const list = type === 'reference_modifier' ? parameter?.parent : undefined;
    const name = list?.field === 'parameters' ? list.parent?.child('name')?.text : undefined;
    if (name && list && parameter) places.set(name, [...(places.get(name) ?? []), list.children.indexOf(parameter)]);
  }
  return places;
});

export function aliasOf(declaration: Node, scope: Node): Node | undefined {
  const { parent, text } = declaration;
  const isShared =
    /^(?:global_declaration|variadic_parameter)$/.test(parent?.type ?? '') ||
    parent?.children.some(({ type }) => type === 'reference_modifier');
  if (isShared) return declaration;
  return indirectReadsIn(scope).find((read) =>
    // An included file sees the variables of the code that includes it.
    INCLUSION.test(read.type)
      ? read.start > declaration.start && functionOf(text, read) === scope
      : /^(?:get_|func_)/.test(read.text) || new RegExp(String.raw`\b${text.slice(1)}\b`).test(read.text),
  );
}

const indirectReadsIn = remembered((scope: Node): readonly Node[] =>
  scope
    .descendants()
    .filter(
      (node) =>
        node.type === 'dynamic_variable_name' ||
        INCLUSION.test(node.type) ||
        /^(?:compact|get_defined_vars|func_get_args?)$/.test(node.child('function')?.text ?? ''),
    ),
);

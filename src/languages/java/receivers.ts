// Whether the object of `split`, `matches` or `replaceAll` is a String. No types are known but those that the file writes.
import { lastNameOf, resolved } from '../../flow/code';
import { codeOf } from '../c-family/code';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';

const GIVES_STRING =
  /^(?:toString|trim|strip|substring|to(?:Lower|Upper)Case|replace(?:All|First)?|readLine|nextLine|readString|group|getName|getProperty|getParameter|getHeader)$/;
/** Guava's `Splitter`, and `Pattern` itself, take the text where a String takes the regex. */
const SPLITS_OTHERS = /^(?:Splitter|Pattern)\b/;
const NAMED_AS_OTHER = /^(?:this|super)$|(?:pattern|splitter|matcher|regexp?)$/i;
const MAX_DEPTH = 8;

export function isString(object: Node, method: string, unit: Unit): boolean | 'doubtful' {
  const type = typeOf(object, unit);
  if (type !== undefined) return /^(?:java\.lang\.)?String$/.test(type);
  const code = codeOf(unit);
  const origin = resolved(object, code);
  const call = unit.views.callAt(origin);
  const name = call?.name ?? lastNameOf(object, code) ?? object.text;
  if (call && GIVES_STRING.test(name)) return true;
  const isClass = !call && /^[A-Z]\w*[a-z]/.test(name);
  if (isClass || NAMED_AS_OTHER.test(name) || (call && SPLITS_OTHERS.test(origin.text))) return false;
  // Many classes have a `matches`, and a constant that splits is as often a Pattern.
  return method === 'matches' || /^[A-Z\d_]+$/.test(name) ? 'doubtful' : true;
}

export function typeOf(node: Node | undefined, unit: Unit, depth = 0): string | undefined {
  if (!node || depth > MAX_DEPTH) return undefined;
  const { views, scopes } = unit;
  const inner = (each: Node | undefined): string | undefined => typeOf(each, unit, depth + 1);
  switch (node.type) {
    case 'string_literal':
      return 'String';
    case 'binary_expression':
      return views.view(node).kind === 'concat' ? 'String' : undefined;
    case 'parenthesized_expression':
      return inner(node.children[0]);
    case 'cast_expression':
    case 'object_creation_expression':
      return node.child('type')?.text;
    case 'array_access':
      return inner(node.children[0])?.replace(/\s*\[\s*\]$/, '');
    case 'method_invocation':
      return /^(?:this)?$/.test(node.child('object')?.text ?? '') ? resultTypeOf(node) : undefined;
  }
  const declaration = scopes.variableOf(node)?.declaration.parent;
  const type =
    declaration?.child('type') ??
    (declaration?.type === 'variable_declarator' ? declaration.parent?.child('type') : undefined) ??
    (declaration?.type === 'instanceof_expression' ? declaration.child('right') : undefined);
  return type?.text === 'var' ? inner(scopes.constantValueOf(node)) : type?.text;
}

/** Of a method of the class itself, unless it is generic or its namesakes differ. */
function resultTypeOf(call: Node): string | undefined {
  const members = call.closest(({ type }) => /^(?:class|enum|interface)_body$/.test(type))?.children ?? [];
  const namesakes = members.filter(
    (each) => each.type === 'method_declaration' && each.child('name')?.text === call.child('name')?.text,
  );
  const [type, another] = new Set(namesakes.map((each) => each.child('type')?.text));
  return another || type?.length === 1 ? undefined : type;
}

import type { HostSyntax } from '../c-family/host';
import { STRING, stringOf } from './strings';

const SCOPE =
  /^(?:block|switch_block|(?:class|enum|interface|constructor)_body|(?:method|constructor|record)_declaration|lambda_expression|catch_clause|(?:enhanced_)?for_statement|try_with_resources_statement|program)$/;
const DECLARES =
  /^(?:variable_declarator|(?:catch_)?formal_parameter|resource|enhanced_for_statement|instanceof_expression)$/;

export const SYNTAX: HostSyntax = {
  copying: { rootType: 'program', leaves: ['string_literal'], lists: ['enum_body_declarations'] },
  kinds: {
    name: 'identifier type_identifier',
    member: 'field_access',
    index: 'array_access',
    call: 'method_invocation object_creation_expression annotation',
    wrapper: 'parenthesized_expression expression_statement cast_expression',
    number: 'decimal_integer_literal',
    boolean: 'true false',
    nothing: 'null_literal',
    operator: 'binary_expression unary_expression',
    branch: 'if_statement ternary_expression',
    assign: 'variable_declarator assignment_expression resource',
    list: 'array_initializer array_creation_expression element_value_array_initializer',
    return: 'return_statement',
    throw: 'throw_statement',
    function: 'method_declaration constructor_declaration lambda_expression',
    block: 'block constructor_body program switch_block_statement_group',
    loop: 'for_statement enhanced_for_statement while_statement do_statement',
    class: 'class_body enum_body interface_body',
  },
  joiner: '+',
  ownView({ type, children: [condition, message], text }) {
    if (type === 'character_literal') return { kind: 'text', text: STRING.decode(text.slice(1, -1)).text };
    return type === 'assert_statement' && condition ? { kind: 'assert', condition, message } : undefined;
  },
  stringOf,
  declaringScopeOf({ parent, field }) {
    const isParameter = field === 'parameters' || parent?.type === 'inferred_parameters';
    const declares = isParameter || (field === 'name' && DECLARES.test(parent?.type ?? ''));
    return declares ? parent?.closest(({ type }) => SCOPE.test(type)) : undefined;
  },
  writesIn(node) {
    if (node.type === 'update_expression') return node.children.map((target) => ({ target, isChange: true }));
    const target = node.type === 'enhanced_for_statement' ? node.child('name') : undefined;
    return target && [{ target, list: node.child('value') }];
  },
  visibilityOf({ parent }) {
    const declaration = parent?.parent;
    const modifiers = declaration?.children.find(({ type }) => type === 'modifiers')?.text ?? '';
    if (/\bprivate\b/.test(modifiers)) return 'file';
    return /\b(?:public|protected)\b/.test(modifiers) || declaration?.type === 'constant_declaration'
      ? 'anywhere'
      : 'folder';
  },
  isReplaceable: ({ parent }) =>
    parent?.parent?.type === 'field_declaration' &&
    !parent.parent.children.some(({ type, text }) => type === 'modifiers' && /\bfinal\b/.test(text)),
};

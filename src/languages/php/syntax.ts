import type { HostSyntax } from '../c-family/host';
import { isBareKey, stringOf } from './strings';
import { aliasOf, functionOf, writesIn } from './variables';

export const SYNTAX: HostSyntax = {
  copying: { rootType: 'program', leaves: ['variable_name', 'string', 'text'], lists: ['argument', 'heredoc_body'] },
  kinds: {
    name: 'variable_name name',
    member:
      'member_access_expression nullsafe_member_access_expression class_constant_access_expression scoped_property_access_expression',
    index: 'subscript_expression',
    call: 'function_call_expression member_call_expression nullsafe_member_call_expression scoped_call_expression object_creation_expression',
    wrapper: 'parenthesized_expression expression_statement error_suppression_expression cast_expression',
    number: 'integer',
    boolean: 'boolean',
    nothing: 'null',
    operator: 'binary_expression unary_op_expression',
    branch: 'if_statement else_if_clause conditional_expression',
    assign:
      'assignment_expression augmented_assignment_expression const_element property_element static_variable_declaration array_element_initializer',
    list: 'array_creation_expression',
    return: 'return_statement',
    throw: 'throw_expression exit_statement',
    function: 'function_definition method_declaration anonymous_function arrow_function',
    block: 'compound_statement colon_block program case_statement default_statement',
    loop: 'for_statement foreach_statement while_statement do_statement',
    class: 'declaration_list enum_declaration_list',
  },
  joiner: '.',
  ownView(node) {
    const [first, second] = node.children;
    if (node.type === 'expression_statement' && /^(?:throw|die|exit|abort)\b/.test(node.text.slice(0, 6)))
      return { kind: 'throw' };
    if (node.type === 'unary_op_expression' && first && node.text.startsWith('!'))
      return { kind: 'not', operand: first };
    // The key in `"$m[year]"` has no quotes.
    if (isBareKey(node)) return { kind: 'text', text: node.text };
    const isNumber = node.type === 'cast_expression' && /^(?:int|float)/.test(first?.text ?? '');
    return isNumber && second ? { kind: 'arithmetic', operator: '+', operands: [second] } : undefined;
  },
  stringOf,
  declaringScopeOf(name) {
    const { parent, type } = name;
    const isMember = parent?.children[0] === name && /^(?:const|property)_element$/.test(parent.type);
    if (isMember) return parent.closest((each) => /declaration_list$|^program$/.test(each.type));
    return type === 'variable_name' && name.text !== '$this' ? functionOf(name.text, name) : undefined;
  },
  writesIn,
  aliasOf,
  visibilityOf({ parent, type }) {
    if (type === 'variable_name' && parent?.type !== 'property_element')
      return parent?.type === 'property_promotion_parameter' ? 'file' : 'includers';
    // A trait's members become those of each class that uses it.
    if (parent?.closest((each) => each.type === 'trait_declaration')) return 'anywhere';
    return /\bprivate\b/.test(parent?.parent?.children.find((each) => each.type === 'visibility_modifier')?.text ?? '')
      ? 'file'
      : 'anywhere';
  },
  isReplaceable: ({ parent }, reads) =>
    parent?.type === 'property_element' || reads.some(({ text }) => /^(?:static|\$this)::/.test(text)),
};

import type { HostSyntax, StringToken, Write } from '../c-family/host';
import { quoted } from '../c-family/notations';
import type { Node } from '../tree-sitter/node';

const ESCAPES = String.raw`\\(?:[nrtvef\\$]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})`;
/** A backslash needs another only where it would start an escape. A dollar sign needs one before a name. */
const SPECIAL = String.raw`\\(?=[nrtvef\\$"0-7xu{]|$)|\$(?=[a-zA-Z_\x80-\uffff{]|$)|(?<=\{)\$`;
const VALUE = String.raw`\$[a-zA-Z_\x80-\uffff{]|\{\$`;

const SINGLE = quoted({
  escapes: /\\[\\']/g,
  special: /\\(?=[\\']|$)|'/g,
  ending: /['\\]/,
  lineStart: '\n',
  keepsUnknownEscapes: true,
});
const DOUBLE = quoted({
  escapes: new RegExp(String.raw`${ESCAPES}|\\"`, 'g'),
  special: new RegExp(`${SPECIAL}|"`, 'g'),
  ending: new RegExp(String.raw`["\\]|${VALUE}`),
  lineStart: '\n',
  keepsUnknownEscapes: true,
});

const FUNCTION = /^(?:function_definition|method_declaration|anonymous_function|arrow_function|program)$/;
const TEXT = /^(?:string_content|escape_sequence|nowdoc_string)$/;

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
  visibilityOf({ parent, type }) {
    // A script's own variables are seldom meant for the files that it includes.
    if (type === 'variable_name' && parent?.type !== 'property_element') return 'file';
    return /\bprivate\b/.test(parent?.parent?.children.find((each) => each.type === 'visibility_modifier')?.text ?? '')
      ? 'file'
      : 'anywhere';
  },
};

/** An arrow function sees the variables around it, and a closure those that it lists. */
function functionOf(name: string, place: Node): Node | undefined {
  const fn = place.parent?.closest(({ type }) => FUNCTION.test(type));
  const lists = (list: Node | undefined): boolean => list?.descendants().some(({ text }) => text === name) ?? false;
  const isOuter =
    fn?.type === 'arrow_function'
      ? !lists(fn.child('parameters'))
      : fn?.type === 'anonymous_function' && lists(fn.children.find(({ type }) => type.endsWith('_use_clause')));
  return fn && isOuter ? functionOf(name, fn) : fn;
}

function writesIn(node: Node): Write[] | undefined {
  const [first, second] = node.children;
  switch (node.type) {
    case 'array_element_initializer':
      return [];
    case 'list_literal':
    case 'global_declaration':
    case 'by_ref':
      return node.children.map((target) => ({ target }));
    case 'foreach_statement':
      return second?.type === 'pair'
        ? second.children.map((target, index) => ({ target, list: index === 1 ? first : undefined }))
        : second && [{ target: second, list: first }];
    case 'subscript_expression':
      // The list is another one after `$list[] = …`.
      return first && node.field === 'left' && node.parent?.type.endsWith('assignment_expression') && !second
        ? [{ target: first }]
        : undefined;
    case 'function_call_expression': {
      const given = /^\\?preg_match(?:_all)?$/i.test(first?.text ?? '') ? (second?.children ?? []) : [];
      const named = given.findIndex(({ field, text }) => field === 'name' && text === 'matches');
      const target =
        named >= 0 ? given[named + 1] : given.slice(0, 3).some(({ field }) => field === 'name') ? undefined : given[2];
      return target && [{ target }];
    }
    default:
      return undefined;
  }
}

function stringOf(node: Node): StringToken | undefined {
  const { type, start, end, children } = node;
  if (!/^(?:string|encapsed_string|heredoc|nowdoc)$/.test(type)) return undefined;
  const { text } = node;
  const fields = (type.endsWith('string') || type === 'heredoc' ? children : [])
    .filter((child) => !TEXT.test(child.type) && !child.type.startsWith('heredoc_'))
    .map((value) => {
      const isBraced = text[value.start - start - 1] === '{' && text[value.end - start] === '}';
      return { start: value.start - Number(isBraced), end: value.end + Number(isBraced), value };
    });
  const quote = /^b?(["'])/i.exec(text);
  if (quote)
    return text.length > quote[0].length && text.endsWith(quote[1] ?? '')
      ? { notation: quote[1] === "'" ? SINGLE : DOUBLE, body: { start: start + quote[0].length, end: end - 1 }, fields }
      : undefined;
  const [closing, lineBreak = '', indent = '', label = ''] = /(\r?\n)([ \t]*)(\w+)$/.exec(text.slice(-300)) ?? [];
  if (closing === undefined) return undefined;
  const isRaw = type === 'nowdoc';
  const layout = String.raw`(?<=\n)[ \t]{1,${Math.max(1, indent.length)}}`;
  const notation = quoted({
    escapes: new RegExp([...(isRaw ? [] : [ESCAPES]), ...(indent ? [layout] : []), '(?!)'].join('|'), 'g'),
    special: new RegExp(isRaw ? '(?!)' : SPECIAL, 'g'),
    ending: new RegExp(String.raw`\n[ \t]*${label}\b${isRaw ? '' : `|${VALUE}`}`),
    lineStart: `\n${indent}`,
    keepsUnknownEscapes: true,
  });
  const bodyEnd = end - closing.length;
  return {
    notation,
    body: {
      start: Math.min(bodyEnd, start + text.indexOf(lineBreak) + lineBreak.length + indent.length),
      end: bodyEnd,
    },
    fields,
  };
}

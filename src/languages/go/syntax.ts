import type { HostSyntax, Write } from '../c-family/host';
import { quoted } from '../c-family/notations';
import type { Node } from '../tree-sitter/node';

const INTERPRETED = quoted({
  escapes: /\\(?:[abfnrtv\\"]|x[\da-fA-F]{2}|[0-7]{3}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g,
  special: /[\\"]/g,
  ending: /["\n\\]/,
});
const PLAIN_RAW = quoted({ escapes: /\r/g, special: /(?!)/g, ending: /(?!)/, lineStart: '\n' });
/** It cannot hold a backquote, so the pattern's own escape stands for one. */
const RAW = {
  ...PLAIN_RAW,
  encode: (text: string) =>
    PLAIN_RAW.encode(text).replace(/\\Q[^]*?(?:\\E|$)|\\?[^]/g, (token) =>
      token.startsWith('\\Q')
        ? token.replaceAll('`', String.raw`\E\x60\Q`)
        : token.endsWith('`')
          ? String.raw`\x60`
          : token,
    ),
  staysInside: (written: string) => !written.includes('`'),
};

const SCOPE =
  /^(?:block|source_file|func(?:tion_declaration|_literal)|method_declaration|(?:if|for|\w+_switch|select)_statement|\w+_case)$/;
const DECLARES = /^(?:short_var_declaration|(?:var|const)_spec|(?:variadic_)?parameter_declaration)$/;

const RECEIVES = /^(?:range_clause|receive_statement)$/;
const ENDS_PROGRAM = /^(?:panic|\w+\.Fatal\w*|os\.Exit)\(/;
const MAKES_ERROR = /^(?:errors\.New|\w+\.Errorf)\(/;

export const SYNTAX: HostSyntax = {
  copying: {
    rootType: 'source_file',
    leaves: ['interpreted_string_literal', 'raw_string_literal'],
    lists: ['expression_list', 'statement_list', 'literal_element'],
  },
  kinds: {
    name: 'identifier field_identifier',
    member: 'selector_expression',
    index: 'index_expression',
    call: 'call_expression',
    wrapper: 'parenthesized_expression expression_statement type_conversion_expression',
    number: 'int_literal',
    boolean: 'true false',
    nothing: 'nil',
    operator: 'binary_expression unary_expression',
    branch: 'if_statement',
    assign: 'short_var_declaration assignment_statement var_spec const_spec keyed_element',
    list: 'composite_literal',
    return: 'return_statement',
    throw: '',
    function: 'function_declaration method_declaration func_literal',
    block: 'block source_file expression_case default_case type_case',
    loop: 'for_statement',
    class: 'field_declaration_list',
  },
  joiner: '+',
  sharesFolder: true,
  ownView(node) {
    const { type, text } = node;
    if (type === 'int_literal' && /^0\d+$/.test(text)) return { kind: 'number', value: parseInt(text, 8) };
    const fails =
      type === 'expression_statement'
        ? ENDS_PROGRAM.test(text)
        : type === 'return_statement' && MAKES_ERROR.test(node.children.at(-1)?.text ?? '');
    return fails ? { kind: 'throw' } : undefined;
  },
  stringOf({ type, start, end, text }) {
    const notation =
      type === 'raw_string_literal' ? RAW : type === 'interpreted_string_literal' ? INTERPRETED : undefined;
    return notation && text.length > 1 && text.endsWith(text.charAt(0)) && (notation === RAW || !hasByteEscape(text))
      ? { notation, body: { start: start + 1, end: end - 1 } }
      : undefined;
  },
  declaringScopeOf({ parent, field, end }) {
    if (field === 'alias') return parent;
    if (!parent || (field !== 'name' && field !== 'left')) return undefined;
    if (parent.type === 'field_declaration') return parent.parent;
    const isDeclared = RECEIVES.test(parent.type) && parent.text.includes(':=', end - parent.start);
    return DECLARES.test(parent.type) || isDeclared ? parent.closest(({ type }) => SCOPE.test(type)) : undefined;
  },
  writesIn,
  isMisplaced: ({ type, parent }) => type === 'expression_statement' && parent?.type === 'source_file',
  spaceBeforeJoiner,
  visibilityOf: ({ text }) => (/^\p{Lu}/u.test(text) ? 'anywhere' : 'folder'),
};

/** In `re, err := regexp.Compile(…)`, the first name gets the call's result. */
function writesIn(node: Node): Write[] | undefined {
  const targets = node.children.filter(({ field }) => field === 'left' || field === 'name');
  // Each struct has its own text in a field, which a decoder or a list of values sets without naming it.
  if (node.type === 'field_declaration')
    return node.child('type')?.text.endsWith('Regexp') ? [] : targets.map((target) => ({ target }));
  // A string starts out empty, and may stay so.
  const isEmpty = node.type === 'var_spec' && node.child('type')?.text === 'string' && !node.child('value');
  if (isEmpty || node.type === 'receive_statement') return targets.map((target) => ({ target }));
  // Whatever gets a pointer may write through it.
  if (node.type === 'unary_expression' && node.operators[0] === '&')
    return node.children.flatMap((target) => (target.type === 'identifier' ? { target, isChange: true } : []));
  if (/^(?:inc|dec)_statement$/.test(node.type)) return node.children.map((target) => ({ target, isChange: true }));
  if (node.type === 'range_clause')
    return targets.map((target, index) => ({ target, list: index === 1 ? node.child('right') : undefined }));
  if (targets.length < 2 || !/^(?:short_var_declaration|assignment_statement|(?:var|const)_spec)$/.test(node.type))
    return undefined;
  const values = node.children.filter(({ field }) => field === 'right' || field === 'value');
  return values.length === 0 ? [] : targets.map((target, index) => ({ target, value: values[index] }));
}

/** Such an escape is one byte of a character, where a pattern's own `\xe9` is a whole one. */
function hasByteEscape(written: string): boolean {
  return /\\(?:x[89a-fA-F]|[23][0-7]{2})/.test(written.replaceAll('\\\\', ''));
}

/** gofmt sets a sum close where it is nested in a longer list or expression. Parentheses undo one such level. */
function spaceBeforeJoiner(string: Node): string {
  const levels: number[] = [];
  for (let node = string; node.parent && !/^(?:block|literal_value)$/.test(node.type); node = node.parent) {
    const { type, children } = node.parent;
    const countOf = (field: string): number => children.filter((each) => each.field === field).length;
    const isInList =
      type === 'call_expression'
        ? (node.parent.child('arguments')?.children.length ?? 0) > 1
        : countOf('left') > 1 && countOf('right') > 1;
    if (isInList || /^(?:binary|index|slice)_expression$/.test(type)) levels.unshift(1);
    if (type === 'parenthesized_expression') levels.unshift(-1);
  }
  return levels.reduce((depth, level) => Math.max(0, depth + level), 0) > 0 ? '' : ' ';
}

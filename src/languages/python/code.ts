// Python's syntax tree as the shared walks see it.
import { type Code, type Comparison, OPAQUE, type Syntax, type View } from '../../flow/code';
import { inFile } from '../../text/span';
import { argumentsOf } from './arguments';
import type { Module } from './module';
import { plainStringOf } from './sites/strings';
import { calleeName, integerOf, lastName, type Node } from './syntax';
import { constantValueOf, readsReachedBy } from './values';

const COMPARISONS: Readonly<Partial<Record<string, Comparison>>> = {
  '==': '==',
  is: '==',
  '!=': '!=',
  'is not': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

export const SYNTAX: Syntax<Node> = { view, parentOf: (node) => node.parent };

export function codeOf({ file, scopes }: Module): Code<Node> {
  return {
    ...SYNTAX,
    nodesIn: (node) => node.descendants(),
    spanOf: (node) => inFile(file, node),
    sourceOf: (node) => node.text,
    constantValueOf: (name) => constantValueOf(name, scopes),
    readsAfter(target) {
      const variable = target.type === 'identifier' ? scopes.variableOf(target) : undefined;
      return variable && readsReachedBy(target, variable, scopes);
    },
  };
}

export function view(node: Node): View<Node> {
  const [first, second, third] = node.children;
  const [left, right] = [node.child('left'), node.child('right')];
  switch (node.type) {
    case 'parenthesized_expression':
    case 'expression_statement':
      return first && !second ? { kind: 'wrapper', inner: first } : OPAQUE;
    case 'identifier':
      return { kind: 'name', name: node.text };
    case 'string':
      return viewOfString(node);
    case 'string_content':
      return { kind: 'text', text: node.text };
    case 'concatenated_string':
      return { kind: 'concat', parts: node.children };
    case 'integer':
      return { kind: 'number', value: integerOf(node) ?? Number(node.text) };
    case 'true':
    case 'false':
      return { kind: 'boolean', value: node.type === 'true' };
    case 'none':
      return { kind: 'nothing' };
    case 'attribute':
    case 'subscript':
      return first ? { kind: 'member', object: first, key: lastName(node) } : OPAQUE;
    case 'call': {
      const given = argumentsOf(node).map(({ value }) => value);
      return { kind: 'call', name: calleeName(node) ?? '', object: first?.child('object'), arguments: given };
    }
    case 'binary_operator':
    case 'unary_operator':
      return node.operators[0] === '+' && second
        ? { kind: 'concat', parts: node.children }
        : { kind: 'arithmetic', operator: node.operators[0] ?? '', operands: node.children };
    case 'not_operator':
      return first ? { kind: 'not', operand: first } : OPAQUE;
    case 'boolean_operator':
      return left && right ? { kind: node.operators[0] === 'and' ? 'and' : 'or', left, right } : OPAQUE;
    case 'comparison_operator': {
      const operators = node.operators.flatMap((each) => COMPARISONS[each] ?? []);
      return operators.length === node.children.length - 1
        ? { kind: 'comparison', operands: node.children, operators }
        : OPAQUE;
    }
    case 'conditional_expression':
      return first && second && third
        ? { kind: 'branch', condition: second, whenTrue: [first], whenFalse: [third], isStatement: false }
        : OPAQUE;
    case 'assignment':
      return left && right ? { kind: 'assign', name: lastName(left), target: left, value: right } : OPAQUE;
    case 'named_expression':
    case 'keyword_argument':
    case 'pair':
      return first && second ? { kind: 'assign', name: keyOf(first), target: first, value: second } : OPAQUE;
    default:
      return viewOfStatement(node);
  }
}

function viewOfString(node: Node): View<Node> {
  const plain = plainStringOf(node);
  if (plain) return { kind: 'text', text: plain.text };
  const parts = node.children.flatMap((child) =>
    child.type === 'string_content' ? child : (child.child('expression') ?? []),
  );
  return { kind: 'concat', parts };
}

function viewOfStatement(node: Node): View<Node> {
  const { parent, children } = node;
  const [first, second] = children;
  switch (node.type) {
    case 'if_statement':
    case 'elif_clause': {
      const clauses = (node.type === 'if_statement' ? node : (parent ?? node)).children;
      const next = clauses.find(({ field, start }) => field === 'alternative' && start > node.start);
      const whenFalse = next?.type === 'elif_clause' ? [next] : (next?.child('body')?.children ?? []);
      const whenTrue = node.child('consequence')?.children ?? [];
      return first ? { kind: 'branch', condition: first, whenTrue, whenFalse, isStatement: true } : OPAQUE;
    }
    case 'assert_statement':
      return first ? { kind: 'assert', condition: first, message: second } : OPAQUE;
    case 'return_statement':
      return { kind: 'return', value: first };
    case 'raise_statement':
      return { kind: 'throw' };
    case 'function_definition':
    case 'lambda': {
      const holder = node.type === 'lambda' && parent ? view(parent) : OPAQUE;
      return {
        kind: 'function',
        name: holder.kind === 'assign' ? holder.name : node.child('name')?.text,
        parameters: (node.child('parameters')?.children ?? []).map((each) => each.children[0] ?? each),
        result: node.type === 'lambda' ? node.child('body') : undefined,
      };
    }
    case 'block':
    case 'module':
      return { kind: 'block', statements: children };
    default:
      return OPAQUE;
  }
}

function keyOf(node: Node): string | undefined {
  return plainStringOf(node)?.text ?? lastName(node);
}

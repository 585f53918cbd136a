// The steps backward that only Python has: bindings, parameters, slices, `%` and tables.
import { type Step, step, UNKNOWN } from '../../../flow/texts/steps';
import { argumentFor, argumentsOf } from '../arguments';
import { isBinding, type Scopes } from '../scopes';
import { plainStringOf } from '../sites/strings';
import { callOf, isFunction, type Node } from '../syntax';
import { bindingsReaching, valueGivenTo } from '../values';

const MAX_BINDINGS = 100;

export function ownStepOf(node: Node, scopes: Scopes): Step<Node> | undefined {
  const { type, children, parent } = node;
  const [first, second] = children;
  switch (type) {
    case 'identifier':
    case 'attribute':
      return isBinding(node) && parent?.type !== 'augmented_assignment'
        ? stepOfBinding(node, scopes)
        : stepOfRead(node, scopes);
    case 'assignment':
      return { ...step('chooses', node.child('right')), mayBeSource: node.child('right')?.type !== 'call' };
    case 'augmented_assignment':
      return node.operators[0] === '+=' ? step('joins', first, second) : UNKNOWN;
    case 'await':
      return step('chooses', first);
    case 'subscript': {
      if (second?.type !== 'slice') return undefined;
      const [start, end] = second.text.startsWith(':') ? [undefined, ...second.children] : second.children;
      return { ...step('cuts', first), bounds: /^[^:]*:[^:]*$/.test(second.text) ? [start, end] : [] };
    }
    case 'binary_operator': {
      if (node.operators[0] !== '%') return undefined;
      const takesTexts = first && /^(?:[^%]|%[%s])*$/.test(plainStringOf(first)?.text ?? '%');
      return takesTexts ? step('extends', first, ...(second?.type === 'tuple' ? second.children : [second])) : UNKNOWN;
    }
    case 'list':
    case 'tuple':
    case 'set':
      return { ...step('lists', ...children), isOpen: type !== 'tuple' && parent?.type === 'assignment' };
    case 'dictionary': {
      const links = children.map((pair) => {
        const key = pair.child('key');
        return { node: pair.child('value') ?? pair, entry: (key && plainStringOf(key)?.text) ?? '' };
      });
      return { effect: 'lists', links, isOpen: parent?.type === 'assignment' };
    }
    default:
      return undefined;
  }
}

/** The whole of a parameter, with its annotation and default, given its name. */
export function parameterOf(name: Node): Node | undefined {
  const { type, parent } = name;
  if (type !== 'identifier' || !parent || !isBinding(name)) return undefined;
  return parent.type.endsWith('parameters') ? name : parent.type.endsWith('parameter') ? parent : undefined;
}

function stepOfRead(read: Node, scopes: Scopes): Step<Node> | undefined {
  const variable = scopes.variableOf(read);
  if (!variable || variable.bindings.length > MAX_BINDINGS || scopes.mayBeOverridden(variable)) return undefined;
  const definitions = bindingsReaching(read, scopes).map((binding) =>
    binding.field === 'left' && binding.parent?.type.endsWith('assignment') ? binding.parent : binding,
  );
  return step('assigned', ...definitions);
}

function stepOfBinding(binding: Node, scopes: Scopes): Step<Node> {
  const value = valueGivenTo(binding);
  if (value) return step('chooses', value);
  const parameter = parameterOf(binding);
  if (parameter) return stepOfParameter(binding.text, parameter, scopes);
  const target = /^(?:pattern_list|tuple_pattern)$/.test(binding.parent?.type ?? '') ? binding.parent : binding;
  const list = target?.field === 'left' ? target.parent?.child('right') : undefined;
  return list ? step('picks', list) : UNKNOWN;
}

/** To what the file passes to it. Any other file may call the function too. */
function stepOfParameter(name: string, parameter: Node, scopes: Scopes): Step<Node> {
  const fnName = parameter.closest(isFunction)?.child('name');
  const fn = fnName && scopes.variableOf(fnName);
  const names = (parameter.parent?.children ?? []).map((each) => (each.children[0] ?? each).text);
  const links = (fn?.reads ?? []).flatMap((read) => {
    const call = callOf(read);
    const taken = read.type === 'attribute' && /^(?:self|cls)$/.test(names[0] ?? '') ? names.slice(1) : names;
    const argument = call && argumentFor(argumentsOf(call, taken), name);
    return argument ? { node: argument.value, call } : [];
  });
  return { effect: 'chooses', links: [...links, ...step('chooses', parameter.child('value')).links], isOpen: true };
}

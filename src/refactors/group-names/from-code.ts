// The name that the code already gives to what a group captures.
import { type Code, functionAround, lastNameOf, type View } from '../../flow/code';
import type { CodeName } from './candidates';
import { MEANINGLESS, VAGUE } from './code-words';
import { asGroupName, joined, singular } from './words';

/** A file's code, with the little else that naming has to know of its language. */
export interface NamingCode<Node> extends Code<Node> {
  /** The names of the parameters, where a call runs a function of the file. */
  parametersOf(call: Node): readonly (string | undefined)[] | undefined;
  /** Those of the language's own functions, by the function's name. */
  readonly knownParameters: ReadonlyMap<string, readonly string[]>;
  /** For an operator that the view leaves opaque: whether its result is still the same thing. */
  keepsMeaning?(parent: Node, operand: Node): boolean;
  /** A name from the code in camel case, where the language writes another. */
  camelCase?(name: string): string;
}

export const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

// These take the name of a function in camel case.
const CONVERSION =
  /^(?:number|str(?:ing)?|(?:bigI|i)nt|float|decimal|fraction|bytes|(?:to|parse|decode|unescape|unquote|normalize|escape|trim|strip|clean)(?:[A-Z]\w*)?)$/;
const TIDYING_METHOD =
  /^(?:trim\w*|[lr]?strip|to\w*Case|lower|upper|casefold|title|replace(?:All)?|normalize|(?:de|en)code|slice|substring|pad(?:Start|End)|zfill)$/;
const GIVES_OBJECT = /^(?:get|extract|parse|find|read|detect)([A-Z]\w*?)(?:(?:From|Of|In|For|By)(?:[A-Z]\w*)?)?$/;
const TAKES_OBJECT = /^(?:set|parse|resolve|load|add)(?!Int$|Float$)([A-Z]\w+)$/;
/** What a function calls its parameter when it takes any text. */
const ANY_TEXT = /^(?:value|name|content|source)$/;

/** A variable's name, and then those of the places that it goes to, which may say more than a `p1` does. */
export function namesOfTarget<Node>(target: Node, code: NamingCode<Node>): CodeName[] {
  return [...named(lastNameOf(target, code), true, code), ...namesOfReads(target, code)];
}

function namesOfReads<Node>(target: Node, code: NamingCode<Node>): CodeName[] {
  return (code.readsAfter(target) ?? []).flatMap((read) => namesOfValue(read, code, false));
}

/** Looks past conversions and defaults: `port = Number(m[2] ?? 80)`. */
export function namesOfValue<Node>(node: Node, code: NamingCode<Node>, followsVariable = true): CodeName[] {
  const parent = userOf(node, code);
  if (parent === undefined) return [];
  const view = code.view(parent);
  const further = (outer: Node): CodeName[] => namesOfValue(outer, code, followsVariable);
  if (keepsMeaning(view, node) || code.keepsMeaning?.(parent, node)) return further(parent);
  switch (view.kind) {
    case 'member': {
      const outer = code.parentOf(parent);
      const user = outer === undefined ? undefined : code.view(outer);
      if (view.object !== node)
        return user?.kind === 'assign' && user.target === parent ? named('key', false, code) : [];
      const isTidied = user?.kind === 'call' && user.object === node && TIDYING_METHOD.test(user.name);
      return isTidied && outer !== undefined ? further(outer) : [];
    }
    case 'call': {
      const isConverted = view.arguments[0] === node && CONVERSION.test(joined(view.name));
      return [...(isConverted ? further(parent) : []), ...namesOfArgument(node, parent, view, code)];
    }
    case 'return':
    case 'function': {
      const around = functionAround(node, code);
      const fn = around === undefined ? undefined : code.view(around);
      return fn?.kind === 'function' ? named(objectOf(GIVES_OBJECT, fn.name), true, code) : [];
    }
    case 'comparison': {
      const other = view.operands.map((each) => (each === node ? '' : (lastNameOf(each, code) ?? ''))).join('');
      // A constant is one value of the group, and not what the group is.
      return /^[!=]=$/.test(view.operators.join()) && !/^[A-Z]/.test(other) ? named(other, false, code) : [];
    }
    case 'assign': {
      if (view.value !== node) return [];
      if (view.name === undefined) return code.view(view.target).kind === 'member' ? named('value', false, code) : [];
      return [...named(view.name, true, code), ...(followsVariable ? namesOfReads(view.target, code) : [])];
    }
    default:
      return [];
  }
}

/** A grammar may have a node for the list of a call's arguments. */
function userOf<Node>(node: Node, code: Code<Node>): Node | undefined {
  const parent = code.parentOf(node);
  const outer = parent === undefined ? undefined : code.parentOf(parent);
  const view = outer === undefined ? undefined : code.view(outer);
  return view?.kind === 'call' && view.arguments.includes(node) && code.view(parent ?? node).kind === 'opaque'
    ? outer
    : parent;
}

function keepsMeaning<Node>(view: View<Node>, operand: Node): boolean {
  if (view.kind === 'branch') return !view.isStatement && view.condition !== operand;
  return view.kind === 'wrapper' || view.kind === 'or' || (view.kind === 'and' && view.right === operand);
}

function namesOfArgument<Node>(
  node: Node,
  call: Node,
  { name, object, arguments: given }: View<Node> & { kind: 'call' },
  code: NamingCode<Node>,
): CodeName[] {
  const position = given.indexOf(node);
  const parameters = code.parametersOf(call);
  const declared = parameters?.[position];
  const ofParameter = named(declared, !ANY_TEXT.test(declared ?? ''), code);
  if (given.length > 1)
    return parameters ? ofParameter : named(code.knownParameters.get(name)?.[position], name !== 'set', code);
  const list = /^(?:push|append|add)$/.test(name) ? lastNameOf(object, code) : undefined;
  const items = joined((list ?? '').replace(/^all(?=[A-Z_])/, ''));
  return [
    ...ofParameter,
    ...(singular(items) === items ? [] : named(singular(items), true, code)),
    ...named(objectOf(TAKES_OBJECT, name), false, code),
  ];
}

/** What a function's name says that it acts on. */
function objectOf(verbAndObject: RegExp, name = ''): string | undefined {
  const object = verbAndObject.exec(joined(name))?.[1];
  return object && joined(object);
}

function named<Node>(text: string | undefined, isOwn: boolean, code: NamingCode<Node>): CodeName[] {
  const stem = (text ?? '').replace(/(?<=\w{3})_?match$/i, '');
  const name = asGroupName(code.camelCase?.(stem) ?? stem);
  return name === undefined || MEANINGLESS.test(name) ? [] : [{ name, isOwn: isOwn && !VAGUE.test(name) }];
}

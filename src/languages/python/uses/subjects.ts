// What the code shows of a text that a regex is run on: how long it can be, and whether a request brought it.
import type { LengthRange, RequestPart } from '../../../site/use-facts';
import { contains } from '../../../text/span';
import type { Module } from '../module';
import type { Scopes } from '../scopes';
import { calleeName, integerOf, isFunction, type Node, withoutParentheses } from '../syntax';
import { bindingsReaching, importedNameOf, resolved } from '../values';

const MAX_STEPS = 10;
const LEAVES = /^(?:return|raise|continue|break)_statement$/;
const NEGATED: Readonly<Record<string, string>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

export function maxLengthOf(subject: Node, scopes: Scopes, step = 0): number {
  const checked = lengthsAt(subject, scopes).max;
  const value = resolved(subject, scopes);
  const slice = value.type === 'subscript' ? value.child('subscript') : undefined;
  const end = slice?.type === 'slice' && /^[^:]*:[^:]+$/.test(slice.text) ? slice.children.at(-1) : undefined;
  const trimmed = /^[lr]?strip$/.test(calleeName(value) ?? '') ? value.child('function')?.child('object') : undefined;
  const inner = trimmed && step < MAX_STEPS ? maxLengthOf(trimmed, scopes, step + 1) : Infinity;
  return Math.min(checked, inner, (end && integerOf(resolved(end, scopes))) ?? Infinity);
}

/** The lengths that get past the checks before a read. */
export function lengthsAt(subject: Node, scopes?: Scopes): LengthRange {
  const range = { min: 0, max: Infinity };
  const bindings = scopes ? bindingsReaching(subject, scopes) : [];
  const numberOf = (node: Node | undefined): number | undefined =>
    integerOf(node && scopes ? resolved(node, scopes) : node);
  const isLength = (node: Node | undefined): boolean => node?.text === `len(${subject.text})`;
  const learn = (condition: Node | undefined, isTrue: boolean): void => {
    // A check says nothing of a value that is assigned after it.
    if (!condition || bindings.some(({ start }) => start > condition.start)) return;
    const { type, operators, children } = withoutParentheses(condition);
    if (type === 'not_operator') learn(children[0], !isTrue);
    else if (type === 'boolean_operator' && (operators[0] === 'and') === isTrue)
      for (const operand of children) learn(operand, isTrue);
    else if (type === 'comparison_operator' && (isTrue || operators.length === 1))
      operators.forEach((written, index) => {
        const [left, right] = [children[index], children[index + 1]];
        const operator = (isTrue ? written : NEGATED[written]) ?? '';
        const limit = isLength(left) ? numberOf(right) : isLength(right) ? numberOf(left) : undefined;
        if (limit === undefined || !/^(?:[<>]=?|==)$/.test(operator)) return;
        const gap = operator.endsWith('=') ? 0 : 1;
        const isUpper = operator.startsWith('<') === isLength(left);
        if (isUpper || operator === '==') range.max = Math.min(range.max, limit - gap);
        if (!isUpper || operator === '==') range.min = Math.max(range.min, limit + gap);
      });
  };
  for (let node = subject; node.parent && !isFunction(node); node = node.parent) {
    const { parent, field } = node;
    if (field === 'consequence' || field === 'alternative') learn(parent.child('condition'), field === 'consequence');
    else if (parent.type === 'boolean_operator' && field === 'right')
      learn(parent.child('left'), parent.operators[0] === 'and');
    else if (parent.type === 'block' || parent.type === 'module')
      for (const earlier of parent.children.slice(0, parent.children.indexOf(node)))
        if (earlier.type === 'assert_statement') learn(earlier.children[0], true);
        else if (LEAVES.test(earlier.child('consequence')?.children.at(-1)?.type ?? ''))
          learn(earlier.child('condition'), false);
  }
  return range;
}

/** The attributes of a request in Django, its REST framework, Flask and FastAPI. */
const REQUEST_PARTS: readonly (readonly [RequestPart, RegExp])[] = [
  ['headers', /^(?:headers|META|user_agent|referrer)$/],
  ['query', /^(?:GET|args|query_params|query_string|values)$/],
  ['body', /^(?:POST|body|data|form|json|get_json|get_data)$/],
  ['parameters', /^(?:path_params|view_args)$/],
  ['cookies', /^(?:COOKIES|cookies)$/],
  ['url', /^(?:path|path_info|full_path|url|get_full_path)$/],
];
const FRAMEWORK = /^[ \t]*(?:from|import) (?:django|rest_framework|flask|fastapi|starlette|quart)\b/m;
const KEEPS_TEXT = /^(?:get|[lr]?strip|lower|upper|decode|get_json|get_data|get_full_path|json|body|form)$/;

export function requestPartOf(subject: Node, { scopes, text }: Module): RequestPart | undefined {
  if (!FRAMEWORK.test(text)) return undefined;
  let node: Node | undefined = subject;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    const value: Node = resolved(node, scopes);
    const object = value.child('object');
    if (object && (/^(?:self\.)?request$/.test(object.text) || importedNameOf(object, scopes) === 'flask.request'))
      return REQUEST_PARTS.find(([, name]) => name.test(value.child('attribute')?.text ?? ''))?.[0];
    if (value.type === 'identifier') return partOfParameter(value, scopes);
    if (value.type === 'call') node = KEEPS_TEXT.test(calleeName(value) ?? '') ? value.child('function') : undefined;
    else node = /^(?:attribute|subscript|await|boolean_operator)$/.test(value.type) ? value.children[0] : undefined;
  }
  return undefined;
}

/** A parameter of a function under `@app.get("/users/{name}")` or `@app.route("/users/<name>")`. */
function partOfParameter(name: Node, scopes: Scopes): RequestPart | undefined {
  const [binding, another] = bindingsReaching(name, scopes);
  const fn = binding?.closest(isFunction);
  const parameter = binding && fn?.child('parameters')?.children.find((each) => contains(each, binding));
  const route = fn?.parent?.children.find(
    ({ type, text }) => type === 'decorator' && /^@\w+\.(?:route|get|post|put|patch|delete)\(\s*["']/.test(text),
  );
  if (another || !parameter || !route || /\b(?:Depends\(|max_length)/.test(parameter.text)) return undefined;
  if (route.text.match(/\w+(?=[>}]|:path\})/g)?.includes(name.text)) return 'parameters';
  if (/\bHeader\(/.test(parameter.text)) return 'headers';
  if (/\bCookie\(/.test(parameter.text)) return 'cookies';
  if (/\b(?:Body|Form)\(/.test(parameter.text)) return 'body';
  return /\bstr\b/.test(parameter.child('type')?.text ?? '') ? 'query' : undefined;
}

// Whether a text comes from a web request.
import type { RequestPart } from '../../../site/use-facts';
import { contains } from '../../../text/span';
import { argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { Scopes } from '../scopes';
import { calleeName, isFunction, type Node } from '../syntax';
import { bindingsReaching, importedNameOf, resolved } from '../values';

const MAX_STEPS = 10;

/** The attributes of a request in Django, its REST framework, Flask and FastAPI. */
const REQUEST_PARTS: readonly (readonly [RequestPart, RegExp])[] = [
  ['headers', /^(?:headers|META|user_agent|referrer)$/],
  ['query', /^(?:GET|args|query_params|query_string|values)$/],
  ['body', /^(?:POST|body|data|form|json|get_json|get_data)$/],
  ['parameters', /^(?:path_params|view_args)$/],
  ['cookies', /^(?:COOKIES|cookies)$/],
  ['url', /^(?:path|path_info|full_path|url|get_full_path)$/],
];
/** A Django view need not import anything, but its request has names that no other has. */
const FRAMEWORK =
  /^[ \t]*(?:from|import) (?:django|rest_framework|flask|fastapi|starlette|quart)\b|\brequest\.(?:GET|POST|query_params)\b/m;
const KEEPS_TEXT = /^(?:get|[lr]?strip|lower|upper|decode|get_json|get_data|get_full_path|json|body|form)$/;

export function requestPartOf(subject: Node, module: Module, depth = 0): RequestPart | undefined {
  const { scopes, text } = module;
  if (!FRAMEWORK.test(text)) return undefined;
  let node: Node | undefined = subject;
  for (let step = depth; node && step < MAX_STEPS; step++) {
    const value: Node = resolved(node, scopes);
    if (value.operators[0] === '+')
      return value.children.flatMap((part) => requestPartOf(part, module, step + 1) ?? [])[0];
    const object = value.child('object');
    if (object && (/^(?:self\.)?request$/.test(object.text) || importedNameOf(object, scopes) === 'flask.request'))
      return REQUEST_PARTS.find(([, name]) => name.test(value.child('attribute')?.text ?? ''))?.[0];
    if (value.type === 'identifier') return partOfParameter(value, scopes);
    if (value.type === 'call') node = keepsText(value) ? value.child('function') : undefined;
    else node = /^(?:attribute|subscript|await|boolean_operator)$/.test(value.type) ? value.children[0] : undefined;
  }
  return undefined;
}

/** Flask's `args.get("year", type=int)` converts it. */
function keepsText(call: Node): boolean {
  const converter = argumentFor(argumentsOf(call, ['key', 'default', 'type']), 'type')?.value.text ?? 'str';
  return KEEPS_TEXT.test(calleeName(call) ?? '') && converter === 'str';
}

/** A parameter of a function under `@app.get("/users/{name}")` or `@app.route("/users/<name>")`. */
function partOfParameter(name: Node, scopes: Scopes): RequestPart | undefined {
  const [binding, another] = bindingsReaching(name, scopes);
  const fn = binding?.closest(isFunction);
  const parameter = binding && fn?.child('parameters')?.children.find((each) => contains(each, binding));
  const route = fn?.parent?.children.find(
    ({ type, text }) => type === 'decorator' && /^@\w+\.(?:route|get|post|put|patch|delete)\(\s*["']/.test(text),
  );
  if (another || !parameter || !route || /\b(?:Depends\(|max_length|(?:pattern|regex) *=)/.test(parameter.text))
    return undefined;
  const type = parameter.child('type')?.text;
  if (type !== undefined && !/\bstr\b/.test(type)) return undefined;
  // Any other converter, as in `<int:year>`, lets no free text through.
  const inPath = route.text.match(/(?<=[<{]|<(?:string|path):)\w+(?=[>}]|:(?:str|path)\})/g);
  if (inPath?.includes(name.text)) return 'parameters';
  if (/\bHeader\(/.test(parameter.text)) return 'headers';
  if (/\bCookie\(/.test(parameter.text)) return 'cookies';
  if (/\b(?:Body|Form)\(/.test(parameter.text)) return 'body';
  return type === undefined ? undefined : 'query';
}

// Whether a text comes from a web request.
import type { TextPath } from '../../../flow/texts/paths';
import { partNamed, type RequestKeys } from '../../../flow/texts/sources';
import type { RequestPart } from '../../../site/use-facts';
import type { Module } from '../module';
import { isFunction, type Node } from '../syntax';
import { importedNameOf } from '../values';
import { parameterOf } from './steps';

/** The attributes of a request in Django, its REST framework, Flask and FastAPI. */
const PARTS: RequestKeys = [
  ['headers', /^(?:headers|META|user_agent|referrer)$/],
  ['query', /^(?:GET|args|query_params|query_string|values)$/],
  ['body', /^(?:POST|body|data|form|json|get_json|get_data)$/],
  ['parameters', /^(?:path_params|view_args)$/],
  ['cookies', /^(?:COOKIES|cookies)$/],
  ['url', /^(?:path|path_info|full_path|url|get_full_path)$/],
];
/** These tables give one value for a key, unless they are asked for a list. */
export const ONE_TEXT_KEYS: RequestKeys = [
  ['url', /(?:^|\.)(?:path|path_info|full_path|url)$/],
  ['headers', /\b(?:headers|META)\.(?!get_?(?:list|all)$)[^.]+$/],
  ['query', /\b(?:GET|args|query_params|values)\.(?!getlist$)[^.]+$/],
  ['body', /\b(?:POST|form)\.(?!getlist$)[^.]+$/],
  ['cookies', /\b(?:COOKIES|cookies)\.(?!getlist$)[^.]+$/],
];
/** What FastAPI's parameters are declared with. */
const MARKERS: RequestKeys = [
  ['headers', /\bHeader\(/],
  ['cookies', /\bCookie\(/],
  ['body', /\b(?:Body|Form)\(/],
];
/** A Django view need not import anything, but its request has names that no other has. */
const FRAMEWORK =
  /^[ \t]*(?:from|import) (?:django|rest_framework|flask|fastapi|starlette|quart)\b|\brequest\.(?:GET|POST|query_params)\b/m;

export function requestPartAt({ root, keys, via }: TextPath<Node>, { scopes, text }: Module): RequestPart | undefined {
  const read = via.at(-1);
  const name = root.type === 'assignment' ? root.child('left') : root;
  const isRequest = name?.text === 'request' || importedNameOf(read, scopes) === 'flask.request';
  const key = isRequest ? keys[0] : name?.text === 'self' && keys[0] === 'request' ? keys[1] : undefined;
  const part = key === undefined ? partOfParameter(root) : partNamed(key, PARTS);
  return part && FRAMEWORK.test(text) ? part : undefined;
}

/** A parameter of a function under `@app.get("/users/{name}")` or `@app.route("/users/<name>")`. */
function partOfParameter(name: Node): RequestPart | undefined {
  const parameter = parameterOf(name);
  const route = parameter
    ?.closest(isFunction)
    ?.parent?.children.find(
      ({ type, text }) => type === 'decorator' && /^@\w+\.(?:route|get|post|put|patch|delete)\(\s*["']/.test(text),
    );
  if (!parameter || !route || /\b(?:Depends\(|max_length|(?:pattern|regex) *=)/.test(parameter.text)) return undefined;
  const type = parameter.child('type')?.text;
  if (type !== undefined && !/\bstr\b/.test(type)) return undefined;
  // Any other converter, as in `<int:year>`, lets no free text through.
  const inPath = route.text.match(/(?<=[<{]|<(?:string|path):)\w+(?=[>}]|:(?:str|path)\})/g);
  if (inPath?.includes(name.text)) return 'parameters';
  return partNamed(parameter.text, MARKERS) ?? (type === undefined ? undefined : 'query');
}

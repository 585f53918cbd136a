// Whether a value comes from a request that a server got, and from which part of it.
import ts from 'typescript';
import type { RequestPart } from '../../../site/use-facts';
import { functionName } from '../given-names';
import type { Script } from '../script';
import { callOf, isMemberAccess, keyText, lastName, methodCall } from '../syntax';
import { type AccessPath, accessPathsOf, dottedName } from './access-paths';

const PARTS: readonly (readonly [RequestPart, RegExp])[] = [
  ['query', /^(?:(?:nextUrl|url)\.)?(?:query|querystring|queryStringParameters|searchParams)(?:\.|$)/],
  ['body', /^(?:body|rawBody|payload|json|text|formData)(?:\.|$)/],
  ['parameters', /^(?:params?|pathParameters)(?:\.|$)/],
  ['cookies', /^(?:cookies|signedCookies|headers\.cookie)(?:\.|$)/],
  ['headers', /^(?:headers?|get|host|hostname|origin)(?:\.|$)/],
  ['url', /^(?:url|originalUrl|nextUrl|path|href)(?:\.|$)/],
];

/** Express, Fastify, Hapi and Node; Koa's and Hono's wrappers of it; Socket.IO's handshake. */
const REQUEST = /^(?:(?:this|ctx|context|c|event|)\.)?(?:_?req|request|socket\.handshake)\.(?:raw\.)?/;
/** Other things have these names too, so they count only with the keys that Koa, Next and AWS Lambda give them. */
const CONTEXT =
  /^(?:ctx\.(?=query|params|headers|cookies|url|originalUrl)|context\.(?=query\.)|event\.(?=queryStringParameters|pathParameters|headers))/;
/** Where the function is evidently a Koa middleware or a Lambda handler, more of their keys count. */
const HANDLER_CONTEXT = /^(?:ctx\.(?=(?:get|header|path|host|hostname|origin|href)\b)|event\.(?=body\b))/;
/** The functions that Next, Remix and SvelteKit call with a request. */
const ROUTE_EXPORT = /^(?:GET|POST|PUT|PATCH|DELETE|getServerSideProps|loader)$/;
/** Their result holds the texts of their argument. */
const PASSES_ON = /^(?:URL|URLSearchParams|(?:JSON|url|qs|querystring)\.parse|Object\.(?:keys|values|entries))$/;
/** NestJS's decorators, and the functions of h3. */
const READERS: ReadonlyMap<string, RequestPart> = new Map([
  ['Query', 'query'],
  ['Body', 'body'],
  ['Param', 'parameters'],
  ['Headers', 'headers'],
  ['getQuery', 'query'],
  ['readBody', 'body'],
  ['getRouterParam', 'parameters'],
  ['getRequestHeader', 'headers'],
]);

/** Undefined where the file does not show that it does, and where a call on the way may have changed the text. */
export function requestPartOf(expression: ts.Expression, script: Script): RequestPart | undefined {
  return accessPathsOf(expression, script).flatMap((path) => requestPartAt(path, script) ?? [])[0];
}

export function requestPartAt(path: AccessPath, script: Script): RequestPart | undefined {
  const { root, keys } = path;
  // Of Node's messages, only those that are being sent have getHeader.
  if (keys.at(-1) === 'length' || keys.includes('getHeader')) return undefined;
  if (ts.isCallOrNewExpression(root)) return partReadBy(root, keys, script);
  const name = dottedName(path);
  const isGiven = ts.isParameter(root) || root.kind === ts.SyntaxKind.ThisKeyword;
  const prefix = isGiven ? (REQUEST.exec(name) ?? CONTEXT.exec(name))?.[0] : undefined;
  if (ts.isParameter(root) && isInterceptor(root.parent)) return undefined;
  if (prefix === 'request.' && /^(?:url|headers|path)$/.test(keys[0] ?? '') && mayBeOutgoing(root)) return undefined;
  if (prefix !== undefined) return partNamed(name.slice(prefix.length));
  if (!ts.isParameter(root)) return undefined;
  if (keys.length === 0 && isStreamedRequest(root, script)) return 'body';
  const context = HANDLER_CONTEXT.exec(name)?.[0];
  if (context !== undefined) return isHandler(root.parent) ? partNamed(name.slice(context.length)) : undefined;
  if (isHandlerInput(root)) return partNamed(keys.join('.'));
  if (keys[0] === 'searchParams' && isDefaultExport(root.parent)) return 'query';
  if (isSocketMessage(root)) return 'message';
  if (isBodyChunk(root, script)) return 'body';
  return root.modifiers?.flatMap((each) => (ts.isDecorator(each) ? (partOfDecorator(each) ?? []) : []))[0];
}

/** Clients, service workers, module resolvers and test doubles also have a `request` with a URL, a path or headers. */
function mayBeOutgoing(parameter: ts.Node): boolean {
  if (!ts.isParameter(parameter) || /(?:Next|Fastify)Request|IncomingMessage/.test(parameter.type?.getText() ?? ''))
    return false;
  const hasAnswer = /^_?(?:res|response|reply|h|env|context)$/.test(
    keyText(parameter.parent.parameters[1]?.name) ?? '',
  );
  return !hasAnswer && !isHandler(parameter.parent) && !isHandlerInput(parameter);
}

/** Axios and its like hand one a request that is about to be sent. */
function isInterceptor({ parent: call }: ts.SignatureDeclaration): boolean {
  return ts.isCallExpression(call) && /\binterceptors\.\w+\.use$/.test(call.expression.getText());
}

function partNamed(keys: string): RequestPart | undefined {
  return PARTS.find(([, start]) => start.test(keys))?.[0];
}

/** A further argument is a pipe, which may turn the text into a number. */
function partOfDecorator({ expression }: ts.Decorator): RequestPart | undefined {
  const isPlain = ts.isCallExpression(expression) && expression.arguments.every(ts.isStringLiteralLike);
  return isPlain ? READERS.get(lastName(expression.expression) ?? '') : undefined;
}

/** `new URL(req.url).searchParams`, `JSON.parse(event.body)` and `getQuery(event)`. */
function partReadBy(
  call: ts.CallExpression | ts.NewExpression,
  keys: readonly string[],
  script: Script,
): RequestPart | undefined {
  const name = lastName(call.expression) ?? '';
  const [argument] = call.arguments ?? [];
  if (!argument) return isImportedFrom(call.expression, 'next/headers', script) ? partNamed(name) : undefined;
  if (ts.isIdentifier(argument) && argument.text === 'event') return READERS.get(name);
  if (call.expression.getText() === 'Buffer.concat') return collectsBody(argument, script) ? 'body' : undefined;
  const isUrlParser = name === 'parse' && isImportedFrom(call.expression, 'url', script);
  if (!PASSES_ON.test(call.expression.getText()) && !isUrlParser) return undefined;
  // The parser has put these in a normal form.
  if (name === 'URL' && /^(?:origin|protocol|port)$/.test(keys[0] ?? '')) return undefined;
  // One level only, since `x = JSON.parse(x)` leads back to itself.
  const [part] = accessPathsOf(argument, script).flatMap((path) =>
    ts.isCallOrNewExpression(path.root) ? [] : (requestPartAt(path, script) ?? []),
  );
  return part === 'url' && (name === 'URLSearchParams' || partNamed(keys.join('.')) === 'query') ? 'query' : part;
}

function isImportedFrom(callee: ts.Expression, module: string, { scopes }: Script): boolean {
  const [declaration] = (ts.isIdentifier(callee) ? scopes.variableOf(callee)?.declarations : undefined) ?? [];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return keyText(from)?.replace(/^node:/, '') === module;
}

function isHandler(fn: ts.SignatureDeclaration): boolean {
  const callee = ts.isCallExpression(fn.parent) ? lastName(fn.parent.expression) : undefined;
  return (
    /^(?:use|all|get|post|put|patch|delete)$/.test(callee ?? '') ||
    keyText(fn.parameters[1]?.name) === 'next' ||
    functionName(fn) === 'handler'
  );
}

/** The first parameter of `({ query }, res) => …`, and any of a route's exported function. */
function isHandlerInput(parameter: ts.ParameterDeclaration): boolean {
  const fn = parameter.parent;
  const [first, second] = fn.parameters;
  return (
    (parameter === first && /^_?(?:res|reply)$/.test(keyText(second?.name) ?? '')) ||
    (ROUTE_EXPORT.test(functionName(fn) ?? '') && !ts.isMethodDeclaration(fn))
  );
}

/** As a page of Next is. */
function isDefaultExport(fn: ts.SignatureDeclaration): boolean {
  return (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Default) !== 0;
}

/** The `chunk` of `req.on('data', (chunk) => …)`. A request that the code has made itself is no parameter. */
function isBodyChunk({ parent: { parent: call } }: ts.ParameterDeclaration, { scopes }: Script): boolean {
  if (!ts.isCallExpression(call) || keyText(call.arguments[0]) !== 'data') return false;
  const { method, object } = methodCall(call) ?? {};
  if (method !== 'on' || !object || !ts.isIdentifier(object) || !/^req(?:uest)?$/.test(object.text)) return false;
  return scopes.variableOf(object)?.declarations.some(ts.isParameter) ?? false;
}

/** `for await (const chunk of req)`. */
function isStreamedRequest({ name }: ts.ParameterDeclaration, { scopes }: Script): boolean {
  const reads = ts.isIdentifier(name) && /^req(?:uest)?$/.test(name.text) ? scopes.variableOf(name)?.reads : undefined;
  return reads?.some(({ parent }) => ts.isForOfStatement(parent) && parent.awaitModifier !== undefined) ?? false;
}

/** The `chunks` of `chunks.push(chunk)`. */
function collectsBody(list: ts.Expression, script: Script): boolean {
  const reads = (ts.isIdentifier(list) ? script.scopes.variableOf(list)?.reads : undefined) ?? [];
  return reads.some(({ parent }) => {
    const item = isMemberAccess(parent) && lastName(parent) === 'push' ? callOf(parent)?.arguments[0] : undefined;
    return (item ? accessPathsOf(item, script) : []).some(
      (path) => ts.isParameter(path.root) && requestPartAt(path, script) === 'body',
    );
  });
}

function isSocketMessage(parameter: ts.ParameterDeclaration): boolean {
  const fn = parameter.parent;
  const call = fn.parent;
  if (fn.parameters[0] !== parameter || !ts.isCallExpression(call)) return false;
  const event = keyText(call.arguments[0]);
  return (
    /(?:^|\.)(?:socket|ws|websocket)\.(?:on|once)$/i.test(call.expression.getText()) &&
    event !== undefined &&
    !/error|close|connect|open|end|timeout|upgrade|listening/i.test(event)
  );
}

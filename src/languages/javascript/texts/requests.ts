// Whether a value comes from a request that a server got, and from which part of it.
import ts from 'typescript';
import { partNamed, type RequestKeys } from '../../../flow/texts/sources';
import type { RequestPart } from '../../../site/use-facts';
import { functionName } from '../given-names';
import type { Script } from '../script';
import { callOf, isMemberAccess, keyText, lastName, methodCall } from '../syntax';
import { dottedName, type Path, uneditedPathsOf } from './steps';

const PARTS: RequestKeys = [
  [
    'query',
    /^(?:(?:nextUrl|url)\.)?(?:query|queries|valid\.query|querystring|queryStringParameters|searchParams)(?:\.|$)/,
  ],
  ['body', /^(?:body|rawBody|payload|json|text|formData|parseBody|valid\.(?:json|form))(?:\.|$)/],
  ['parameters', /^(?:params?|valid\.param|pathParameters)(?:\.|$)/],
  ['cookies', /^(?:cookies|valid\.cookie|signedCookies|headers\.cookie)(?:\.|$)/],
  ['headers', /^(?:headers?|valid\.header|get|host|hostname|origin)(?:\.|$)/],
  ['url', /^(?:url|originalUrl|nextUrl|path|href)(?:\.|$)/],
];

/** `?q=a&q=b` makes a list of `query.q`, and a route's wildcard gives its segments as one. */
export const ONE_TEXT_KEYS: RequestKeys = [
  ['url', /(?:^|\.)(?:url|originalUrl|path|pathname|href)$/],
  ['headers', /(?:^|\.)(?:headers\.(?!set-cookie)[^.]+|get|host|hostname|origin)$/],
  ['cookies', /\bheaders\.cookie$/],
  ['query', /\bsearchParams\.get$/],
  ['parameters', /\bparams\.(?!\w*(?:slug|path|splat|rest|all|s)$)\w+$/i],
];

/** Where a framework puts its request. `start` is cut from a path's dotted name, and `PARTS` reads the rest. */
const HOLDERS: readonly {
  readonly start: RegExp;
  readonly when?: (root: ts.Node, keys: readonly string[]) => boolean;
}[] = [
  {
    start: /^request\.(?:raw\.)?/,
    when: (root, [key = '']) => !/^(?:url|headers|path)$/.test(key) || !mayBeOutgoing(root),
  },
  // Express, Fastify, Hapi and Node; Koa's and Hono's wrappers of it; Socket.IO's handshake.
  { start: /^(?!request\.)(?:(?:this|ctx|context|c|event|)\.)?(?:_?req|request|socket\.handshake)\.(?:raw\.)?/ },
  // Hono, whatever its context is called.
  { start: /^\w+\.req\.(?=(?:parseBody|valid|queries|query|param|header|json)\b)/ },
  // Other things have these names too, so they count only with the keys that Koa, Next and AWS Lambda give them.
  { start: /^ctx\.(?=query|params|headers|cookies|url|originalUrl)/ },
  { start: /^context\.(?=query\.)/ },
  { start: /^event\.(?=queryStringParameters|pathParameters|headers)/ },
  // Where the function is evidently a Koa middleware or a Lambda handler, more of their keys count.
  {
    start: /^(?:ctx\.(?=(?:get|header|path|host|hostname|origin|href)\b)|event\.(?=body\b))/,
    when: (root) => ts.isParameter(root) && isHandler(root.parent),
  },
  { start: /^[\w$]*\./, when: (root) => ts.isParameter(root) && isHandlerInput(root) },
  // A page of Next.
  { start: /^[\w$]*\.(?=searchParams\b)/, when: (root) => ts.isParameter(root) && isDefaultExport(root.parent) },
  // SvelteKit. Many functions are called `load`, so only its own keys count.
  {
    start: /^[\w$]*\.(?:request\.|(?=params\.|cookies\.get|url\.(?:search|pathname|href)))/,
    when: (root) => ts.isParameter(root) && isExportedLoad(root.parent),
  },
];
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

export function requestPartAt(path: Path, script: Script): RequestPart | undefined {
  const { root, keys } = path;
  // Of Node's messages, only those that are being sent have getHeader.
  if (keys.includes('getHeader')) return undefined;
  if (ts.isCallOrNewExpression(root)) return partReadBy(root, keys, script);
  if (ts.isParameter(root) ? isInterceptor(root.parent) : root.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  const name = dottedName(path);
  const holder = HOLDERS.find(({ start, when }) => start.test(name) && (when?.(root, keys) ?? true));
  if (holder) return partNamed(name.replace(holder.start, ''), PARTS);
  if (!ts.isParameter(root)) return undefined;
  if ((keys.length === 0 && isStreamedRequest(root, script)) || isBodyChunk(root, script)) return 'body';
  if (isSocketMessage(root)) return 'message';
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
  if (!argument) return isImportedFrom(call.expression, 'next/headers', script) ? partNamed(name, PARTS) : undefined;
  if (ts.isIdentifier(argument) && argument.text === 'event') return READERS.get(name);
  if (call.expression.getText() === 'Buffer.concat') return collectsBody(argument, script) ? 'body' : undefined;
  const isUrlParser = name === 'parse' && isImportedFrom(call.expression, 'url', script);
  if (!PASSES_ON.test(call.expression.getText()) && !isUrlParser) return undefined;
  // The parser has put these in a normal form.
  if (name === 'URL' && /^(?:origin|protocol|port)$/.test(keys[0] ?? '')) return undefined;
  // One level only, since `x = JSON.parse(x)` leads back to itself.
  const [part] = uneditedPathsOf(argument, script).flatMap((path) =>
    ts.isCallOrNewExpression(path.root) ? [] : (requestPartAt(path, script) ?? []),
  );
  return part === 'url' && (name === 'URLSearchParams' || partNamed(keys.join('.'), PARTS) === 'query')
    ? 'query'
    : part;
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

function isExportedLoad(fn: ts.SignatureDeclaration): boolean {
  const declaration = ts.isFunctionDeclaration(fn) ? fn : ts.findAncestor(fn, ts.isVariableDeclaration);
  return (
    keyText(declaration?.name) === 'load' &&
    !!declaration &&
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0
  );
}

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
    return (item ? uneditedPathsOf(item, script) : []).some(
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

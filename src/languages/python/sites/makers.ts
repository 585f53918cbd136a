// The calls that make a regex of a string: those of `re`, and of the frameworks that hand their patterns to it.
import { type Argument, argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import { calleeName, lastName, type Node } from '../syntax';
import { importedNameOf, resolved } from '../values';
import type { Run } from '../wrappers/sink';
import type { FlagValue } from './flag-values';
import { piecesOf } from './folding';
import { PYDANTIC_FIELD, runsInRe } from './pydantic';
import { type Engine, engineOf, isCompile, methodNamed, parametersOf } from './signatures';

export interface Maker {
  /** `function` is one such as `re.sub`, which runs the pattern at once. `route` is Django's `re_path`. */
  readonly kind: 'compile' | 'function' | 'route' | 'validator' | 'indirect';
  /** An indirect one that is no argument has its own text here. */
  readonly call: Node;
  /** The module that compiles the pattern. */
  readonly engine: Engine;
  readonly arguments: readonly Argument[];
  readonly pattern: Argument;
  readonly takesFlags: boolean;
  /** How a framework runs it. */
  readonly frameworkCall?: 'search' | 'match' | 'fullmatch';
  /** How an indirect one is run, and the flags that all those runs give. */
  readonly runs?: readonly Run[];
  readonly flags?: FlagValue;
}

const DJANGO_ROUTE = /^django\.(?:urls(?:\.conf)?\.re_path|conf\.urls\.(?:url|re_path))$/;
const REGEX_FIELD = /^(?:django\.forms(?:\.fields)?|rest_framework\.(?:serializers|fields))\.RegexField$/;
const MATCHING_VALIDATOR = /^(?:wtforms\.validators|marshmallow\.validate)\.Regexp$/;

export function makerOf(call: Node, module: Module): Maker | undefined {
  const { scopes } = module;
  const name = call.type === 'call' ? importedNameOf(call.child('function'), scopes) : undefined;
  if (name === undefined) return undefined;
  const maker = (
    kind: Maker['kind'],
    parameters: readonly string[],
    frameworkCall?: Maker['frameworkCall'],
    patternParameter = parameters[0] ?? '',
  ): Maker | undefined => {
    const given = argumentsOf(call, parameters);
    const pattern = argumentFor(given, patternParameter);
    const takesFlags = parameters.includes('flags');
    return pattern && { kind, call, engine: engineOf(name), arguments: given, pattern, takesFlags, frameworkCall };
  };
  const method = methodNamed(name);
  if (method) return maker('function', parametersOf(method, true, engineOf(name)));
  if (isCompile(name)) return maker('compile', ['pattern', 'flags']);
  if (name === 'django.utils.regex_helper._lazy_re_compile') return maker('compile', ['regex', 'flags']);
  if (REGEX_FIELD.test(name)) return maker('validator', ['regex'], 'search');
  if (DJANGO_ROUTE.test(name)) {
    const route = maker('route', [name.endsWith('.url') ? 'regex' : 'route', 'view'], 'search');
    return route && matchesWholePath(route, module) ? { ...route, frameworkCall: 'fullmatch' } : route;
  }
  if (name === 'django.core.validators.RegexValidator')
    return maker('validator', ['regex', 'message', 'code', 'inverse_match', 'flags'], 'search');
  if (MATCHING_VALIDATOR.test(name)) return maker('validator', ['regex', 'flags', 'message'], 'match');
  if (!PYDANTIC_FIELD.test(name)) return undefined;
  // Pydantic 1 calls it `regex`.
  const field = maker('validator', [], 'search', 'pattern');
  return (
    maker('validator', [], 'match', 'regex') ??
    (field && runsInRe(call, field.pattern.value, module) ? field : undefined)
  );
}

/** Django uses `fullmatch` for a pattern whose text ends in `$`, unless the route leads on to other routes. */
function matchesWholePath({ pattern, arguments: given }: Maker, module: Module): boolean {
  const last = piecesOf(pattern.value, module).findLast((piece) => piece.kind === 'hole' || piece.text !== '');
  const written = argumentFor(given, 'view')?.value;
  if (last?.kind !== 'text' || !last.text.endsWith('$') || !written) return false;
  const view = resolved(written, module.scopes);
  return calleeName(view) !== 'include' && lastName(view) !== 'urls' && !/^(?:tuple|list)$/.test(view.type);
}

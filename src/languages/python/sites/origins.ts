// The calls that make a regex of a string: those of `re`, and of the frameworks that hand their patterns to it.
import { type Argument, argumentFor, argumentsOf } from '../arguments';
import type { Module } from '../module';
import type { Node } from '../syntax';
import { importedNameOf } from '../values';
import { methodNamed, parametersOf } from './signatures';

export interface Origin {
  /** `function` is one such as `re.sub`, which runs the pattern at once. `route` is Django's `re_path`. */
  readonly kind: 'compile' | 'function' | 'route' | 'validator';
  readonly call: Node;
  readonly arguments: readonly Argument[];
  readonly pattern: Argument;
  readonly takesFlags: boolean;
  /** How a framework runs it. */
  readonly frameworkCall?: 'search' | 'match';
}

const DJANGO_ROUTE = /^django\.(?:urls(?:\.conf)?\.re_path|conf\.urls\.(?:url|re_path))$/;
const REGEX_FIELD = /^(?:django\.forms(?:\.fields)?|rest_framework\.(?:serializers|fields))\.RegexField$/;
const MATCHING_VALIDATOR = /^(?:wtforms\.validators|marshmallow\.validate)\.Regexp$/;
const PYDANTIC_FIELD = /^pydantic\.(?:\w+\.)*(?:Field|constr|StringConstraints)$/;

export function originOf(call: Node, { scopes }: Module): Origin | undefined {
  const name = call.type === 'call' ? importedNameOf(call.child('function'), scopes) : undefined;
  if (name === undefined) return undefined;
  const origin = (
    kind: Origin['kind'],
    parameters: readonly string[],
    frameworkCall?: Origin['frameworkCall'],
    patternParameter = parameters[0] ?? '',
  ): Origin | undefined => {
    const given = argumentsOf(call, parameters);
    const pattern = argumentFor(given, patternParameter);
    const takesFlags = parameters.includes('flags');
    return pattern && { kind, call, arguments: given, pattern, takesFlags, frameworkCall };
  };
  const method = methodNamed(name);
  if (method) return origin('function', parametersOf(method, true));
  if (name === 're.compile') return origin('compile', ['pattern', 'flags']);
  if (name === 'django.utils.regex_helper._lazy_re_compile') return origin('compile', ['regex', 'flags']);
  if (REGEX_FIELD.test(name)) return origin('validator', ['regex'], 'search');
  if (DJANGO_ROUTE.test(name)) return origin('route', ['route'], 'search');
  if (name === 'django.core.validators.RegexValidator')
    return origin('validator', ['regex', 'message', 'code', 'inverse_match', 'flags'], 'search');
  if (MATCHING_VALIDATOR.test(name)) return origin('validator', ['regex', 'flags', 'message'], 'match');
  if (!PYDANTIC_FIELD.test(name)) return undefined;
  // Pydantic 1 calls it `regex`. Pydantic 2 runs a `pattern` in Rust, unless the model asks for `re`.
  return (
    origin('validator', [], 'match', 'regex') ??
    (asksForRe(call) ? origin('validator', [], 'search', 'pattern') : undefined)
  );
}

function asksForRe(field: Node): boolean {
  const model = field.closest(({ type }) => type === 'class_definition');
  const config = model?.child('body')?.children.find(({ text }) => text.startsWith('model_config'));
  return [config, model?.child('superclasses')].some((each) =>
    /\bregex_engine["']?\s*[=:]\s*["']python-re["']/.test(each?.text ?? ''),
  );
}

// `compile(/a/)`: a regex that is written as the argument of a wrapper, which returns it or a copy with the same flags.
import ts from 'typescript';
import type { Script } from '../script';
import { withWrappers } from '../syntax';
import { wrappersCalledBy } from './summaries';
import { callTaking } from './whole-texts';
import { isArgument, type Wrapper } from './wrapper';

export interface Copy {
  readonly call: ts.CallExpression;
  readonly wrapper: Wrapper;
}

/** A regex with a name is left out: its other uses would not share the copy's `lastIndex`. */
export function copyOf(regex: ts.Expression, script: Script): Copy | undefined {
  const argument = withWrappers(regex);
  const call = callTaking(argument);
  if (!call || !ts.isCallExpression(call)) return undefined;
  const wrapper = wrappersCalledBy(call, script).find(
    ({ pattern, flags, returns, isDoubtful }) =>
      returns === 'regex' &&
      !isDoubtful &&
      pattern.length === 1 &&
      pattern.every((part) => isArgument(part) && call.arguments[part.argument] === argument) &&
      flags.every((part) => isArgument(part) && !part.fallback && part.argument >= call.arguments.length),
  );
  return wrapper && { call, wrapper };
}

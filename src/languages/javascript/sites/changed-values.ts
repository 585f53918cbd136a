// Whether some file replaces a member or changes a list, so that what is written is not what a pattern gets.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { SourceFile } from '../../../site/source-file';
import { parameterFor } from '../modules/origins';
import { type Reach, reachOf } from '../modules/reach';
import type { Script } from '../script';
import { callOf, isMemberAccess, isWritten, memberKey, unwrapped, withWrappers } from '../syntax';
import { type Flow, follow } from '../flow/flow';

/** Each takes a parse, and a file of constants may have thousands. */
const MAX_IMPORTERS = 20;
const CHANGES_ARRAY = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

const ownFlowOf = remembered((value: ts.Expression, script: Script): Flow =>
  follow({ expression: value, isCertain: true }, script, { notesExports: true }),
);
/** By the project's reading of the value's file, which is a new one whenever any file has changed. */
const verdicts = new WeakMap<SourceFile, Map<ts.Node, boolean>>();

/** `value` is where it is written. Only what is in view counts: code that cannot be followed is taken to leave it alone. */
export function isChanged(value: ts.Expression, script: Script): boolean {
  const own = ownFlowOf(value, script);
  const isList = ts.isArrayLiteralExpression(unwrapped(value)) || ts.isCallExpression(unwrapped(value));
  const isChangedBy = ({ overwrites, arrivals }: Flow, reader: Script): boolean =>
    overwrites.length > 0 ||
    (isList && arrivals.some(({ expression }) => changesList(expression) || isLent(expression, reader)));
  if (isChangedBy(own, script)) return true;
  const source = own.exports.length > 0 ? script.project?.read(script.file) : undefined;
  if (!source) return false;
  const known = verdicts.get(source) ?? new Map<ts.Node, boolean>();
  const verdict =
    known.get(value) ??
    firstImporters(own, script).some((each) => isChangedBy(follow(each.starts, each.script), each.script));
  verdicts.set(source, known.set(value, verdict));
  return verdict;
}

function firstImporters({ exports }: Flow, script: Script): Reach['importers'] {
  let left = MAX_IMPORTERS;
  return reachOf(script, exports, (file, names) => {
    const files = script.project?.importersOf(file, names).files.slice(0, left) ?? [];
    left -= files.length;
    return { files, exposure: undefined };
  }).importers;
}

/** Whether the code around a list writes to it, or calls a method that does. */
export function changesList(list: ts.Expression): boolean {
  const outer = withWrappers(list);
  const { parent } = outer;
  if (!isMemberAccess(parent) || parent.expression !== outer) return false;
  const key = memberKey(parent);
  return callOf(parent) ? CHANGES_ARRAY.test(key ?? 'push') : isWritten(parent) && key !== 'lastIndex';
}

/** Whether it is handed to a function that changes the parameter as a list. */
function isLent(argument: ts.Expression, script: Script): boolean {
  const given = parameterFor(argument, script);
  const flow = given && follow({ boundTo: given.parameter.name, isCertain: true }, given.script);
  return flow?.arrivals.some(({ expression }) => changesList(expression)) ?? false;
}

// The calls that look for one match, as the shared walks take them.
import type ts from 'typescript';
import { answerOf, type Search } from '../../../flow/checks/answers';
import { codeOf } from '../code';
import type { Script } from '../script';
import type { RegexCall } from '../uses/regex-uses';

type MethodUse = Pick<RegexCall, 'method' | 'call' | 'subject'>;

const RESULTS: Readonly<Partial<Record<MethodUse['method'], Search<ts.Node>['gives']>>> = {
  test: 'boolean',
  exec: 'match',
  match: 'match',
  search: 'index',
};

export function searchOf({ method, call, subject }: MethodUse): Search<ts.Node> | undefined {
  const gives = RESULTS[method];
  return gives && { call, subject, gives };
}

/** Whether the code reads no more from the call than whether it matched. */
export function isYesNoCheck(call: MethodUse, script: Script): boolean {
  const search = searchOf(call);
  return search !== undefined && answerOf(search, codeOf(script)) !== undefined;
}

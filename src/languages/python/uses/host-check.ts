// Judges from names and control flow whether a regex checks an address, and whether a match earns trust.
import { DISTRUSTING, kindNamedBy, NO_ADDRESS, saysTrust } from '../../../site/address-words';
import type { HostCheck } from '../../../site/use-facts';
import { saysSearch } from '../../../site/validation-words';
import { wordsOf } from '../../../text/words';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import { givesOneMatch } from '../sites/signatures';
import { isFunction, lastName } from '../syntax';
import { flowFrom } from './flow';
import type { RegexCall } from './regex-uses';
import { requestPartOf } from './requests';
import { outcomeOf, rejectionIn } from './validation';

/** Undefined where the regex searches a text, reads parts of the address, or picks what to turn down. */
export function hostCheckOf({ usage, module }: PythonSite): HostCheck | undefined {
  const holders = usage.names.map(wordsOf);
  if (usage.sourceReads.length > 0 || holders.flat().some((word) => DISTRUSTING.test(word))) return undefined;
  // A name such as `ALLOWED_ORIGIN` says what it is for, wherever it is used.
  const list = usage.calls.length === 0 ? holders.find((name) => saysTrust(name) && kindNamedBy(name)) : undefined;
  if (list) return { subject: kindNamedBy(list), grantsTrust: true };
  const judged = usage.calls.flatMap((call) => judge(call, holders, module) ?? []);
  return judged.find(({ grantsTrust }) => grantsTrust) ?? judged[0];
}

function judge(call: RegexCall, holders: readonly string[][], module: Module): HostCheck | undefined {
  const [use, another] = flowFrom([call], module.scopes).uses;
  const isAnswer = call.resultUse === 'truth' || (!another && use?.node.parent?.type === 'return_statement');
  const outcome = givesOneMatch(call.method) && isAnswer && use ? outcomeOf(use.node) : undefined;
  if (!outcome || !call.subject) return undefined;
  const isBranch = outcome.kind === 'branch';
  const rejects = isBranch && rejectionIn(outcome.onMismatch) !== undefined;
  if (isBranch ? !rejects && rejectionIn(outcome.onMatch) !== undefined : !outcome.matchMeansTrue) return undefined;
  const decides = rejects || (isBranch && outcome.onMatch[0]?.text === 'return True');
  const fn = decides ? call.node.closest(isFunction)?.child('name')?.text : undefined;
  const answer = wordsOf(isBranch ? (fn ?? '') : outcome.name);
  const name = wordsOf(lastName(call.subject) ?? call.subject.text);
  if (NO_ADDRESS.test(name.at(-1) ?? '') || saysSearch(answer) || answer.some((word) => DISTRUSTING.test(word)))
    return undefined;
  const subject = [name, ...holders, answer].map(kindNamedBy).find(Boolean);
  if ([...holders, answer].some(saysTrust)) return { subject, grantsTrust: true };
  // A `Host` header is more often used to route.
  return subject && { subject, grantsTrust: subject !== 'host' && requestPartOf(call.subject, module) !== undefined };
}

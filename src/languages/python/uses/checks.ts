// The calls and validators of a regex, for the shared judgements of what it checks.
import { requestPartOf } from '../../../flow/texts/text';
import { kindNamedBy } from '../../../flow/checks/address-words';
import { hostCheckIn, nameOf } from '../../../flow/checks/host-checks';
import { type Check, type Field, purposeOf } from '../../../flow/checks/validation';
import type { HostCheck, RequestPart, Validation } from '../../../site/use-facts';
import { wordsOf } from '../../../text/words';
import { argumentFor } from '../arguments';
import { codeOf } from '../code';
import type { Module } from '../module';
import type { PythonSite } from '../python-site';
import type { Maker } from '../sites/makers';
import { givesOneMatch } from '../sites/signatures';
import { lastName, type Node } from '../syntax';
import { resolved } from '../values';
import { acceptedLengths } from './framework-lengths';
import type { RegexCall } from './regex-uses';
import { textCodeOf } from '../texts/text-code';

export function purposeOfSite({ usage, module }: PythonSite): Validation | 'search' | undefined {
  const { calls, frameworks, names, sourceReads } = usage;
  if (sourceReads.length > 0 || frameworks.some((maker) => maker.kind === 'route' || isInverted(maker)))
    return 'search';
  const checks = calls
    .filter((call) => call.isCertain || call.resultUse !== 'truth')
    .map((call) => checkOf(call, module));
  return purposeOf({ names, checks, fields: frameworks.map((each) => fieldOf(each, module)) }, codeOf(module));
}

export function hostCheckOf({ usage, module, pattern }: PythonSite): HostCheck | undefined {
  if (usage.sourceReads.length > 0) return undefined;
  const code = codeOf(module);
  const checks = usage.calls.map((call) => {
    const check = checkOf(call, module);
    const name = call.subject && nameOf(resolved(call.subject, module.scopes), code);
    const kind = kindNamedBy(wordsOf(name ?? ''));
    // A `Host` header is more often used to route.
    return (
      check && { ...check, whose: kind && kind !== 'host' && check.requestPart() ? ('sender' as const) : undefined }
    );
  });
  return hostCheckIn({ names: usage.names, checks, pattern: pattern.text }, code);
}

/** Whether a validator turns down what matches. */
export function isInverted(maker: Maker): boolean {
  return (argumentFor(maker.arguments, 'inverse_match')?.value.type ?? 'false') !== 'false';
}

function checkOf(
  { node, subject, method, arguments: given, hiddenRun }: RegexCall,
  module: Module,
): Check<Node> | undefined {
  if (hiddenRun || !givesOneMatch(method) || argumentFor(given, 'pos')) return undefined;
  const requestPart = (): RequestPart | undefined => subject && requestPartOf(subject, textCodeOf(module));
  return { call: node, subject, gives: 'match', requestPart, tiesStart: method === 'match' };
}

function fieldOf(maker: Maker, { scopes }: Module): Field {
  const valueOf = (name: string): Node | undefined => argumentFor(maker.arguments, name)?.value;
  return {
    name: lastName(maker.call.closest(({ type }) => type === 'assignment')?.child('left')) ?? '',
    message: (valueOf('message') ?? valueOf('error'))?.text ?? '',
    length: acceptedLengths(maker, scopes),
    hasOtherFormat: false,
  };
}

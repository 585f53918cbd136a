// The calls and schemas of a regex, for the shared judgement of whether it vouches for a whole value.
import { requestPartOf } from '../../../flow/texts/text';
import { type Purpose, purposeOf } from '../../../flow/checks/validation';
import { codeOf } from '../code';
import type { JavaScriptSite } from '../javascript-site';
import { parameterFor } from '../modules/origins';
import { textCodeOf } from '../texts/text-code';
import { usageOf } from '../uses/regex-uses';
import { schemaUseAt } from './schemas';
import { isYesNoCheck, searchOf } from './yes-no-checks';

export function validationOf({ usage, owner, script }: JavaScriptSite): Purpose {
  if (usage.isBuildingBlock) return 'search';
  const checks = usage.calls.map((call) => {
    const search = searchOf(call);
    return search && { ...search, requestPart: () => call.subject && requestPartOf(call.subject, textCodeOf(script)) };
  });
  const fields = usage.stops
    .flatMap((node) => schemaUseAt(node, script) ?? [])
    .map(({ field, message, constraints }) => ({ name: field, message, ...constraints }));
  return purposeOf({ names: [...new Set([...usage.names, ...owner.usage.names])], checks, fields }, codeOf(script));
}

/** Whether it is handed to a function of another file that wants more of it than a yes or a no. */
export function isLentToSearch({ usage, script }: JavaScriptSite): boolean {
  return usage.stops.some((stop) => {
    const given = usage.escapes.includes(stop) ? parameterFor(stop, script) : undefined;
    if (!given) return false;
    const inner = usageOf([{ boundTo: given.parameter.name, isCertain: true }], given.script);
    return inner.isBuildingBlock || !inner.calls.every((call) => isYesNoCheck(call, given.script));
  });
}

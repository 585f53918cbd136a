import type { Starts } from '../../../regex/repairs/repair';
import type { JavaScriptSite } from '../javascript-site';
import { matchLoopOf } from './match-loops';

/** Where the searches with a regex may begin. Code out of view may split with it, or set its `lastIndex`. */
export function startsOf({ usage, flagChoices }: JavaScriptSite): Starts {
  const { calls, escapes, properties, isBuildingBlock } = usage;
  const isOutOfView = escapes.length > 0 || isBuildingBlock;
  if (flagChoices?.every((flags) => !/[gy]/.test(flags)))
    return isOutOfView || calls.some(({ method }) => method === 'split') ? 'successive' : 'first';
  // Outside a loop that reads every match, `test` and `exec` leave a lastIndex for the next text.
  const leavesLastIndex = calls.some(
    (call) => /^(?:test|exec)$/.test(call.method) && matchLoopOf(call)?.earlyExits.length !== 0,
  );
  return isOutOfView || leavesLastIndex || properties.some(({ key }) => key === 'lastIndex')
    ? 'anywhere'
    : 'successive';
}

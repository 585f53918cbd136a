// The names in array patterns that each get one group of a match.
import type { UnpackedGroup } from '../../../site/group-reads';
import { elementsOf, isPattern } from '../flow/destructuring';
import { methodCall, spanOf } from '../syntax';
import type { GroupReads } from './group-reads';

export function unpackedGroupsOf({ arrays }: GroupReads): UnpackedGroup[] {
  // After `map`, an item is whatever the callback has made of the group.
  const isMapped = ({ copy }: GroupReads['arrays'][number]): boolean =>
    copy !== undefined && (methodCall(copy)?.method !== 'slice' || /\.map\(/.test(copy.getText()));
  return arrays.flatMap((read) =>
    elementsOf(read.pattern).flatMap(({ key, target }) =>
      key === undefined || isPattern(target)
        ? []
        : {
            number: read.firstGroup + Number(key),
            span: spanOf(target),
            missing: isMapped(read) ? 'made from undefined' : undefined,
          },
    ),
  );
}

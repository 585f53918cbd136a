import type { PatternUse } from './find-patterns';
import { member } from './value';

/** Whether a key of `patternProperties` can change without becoming another's twin, or leaving a `$ref` behind. */
export function canRenameKeys(uses: readonly PatternUse[], wanted: string, fileText: string): boolean {
  return uses.every(
    ({ isKey, schema, entry }) =>
      !isKey ||
      entry.key === wanted ||
      (!member(member(schema, 'patternProperties'), wanted) && !fileText.includes('/patternProperties/')),
  );
}

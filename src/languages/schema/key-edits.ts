import type { PatternUse } from './find-patterns';
import { member } from './value';

/** A `$ref` through the keyword, or code that looks a key up. */
const USE_OF_KEY = /\/patternProperties\/|\bpatternProperties(?:!|\?\.|["']\])?\[/;

/** Whether a key of `patternProperties` can change without becoming another's twin, or leaving a use behind. */
export function canRenameKeys(uses: readonly PatternUse[], wanted: string, fileText: string): boolean {
  return uses.every(
    ({ isKey, schema, entry }) =>
      !isKey ||
      entry.key === wanted ||
      (!member(member(schema, 'patternProperties'), wanted) && !USE_OF_KEY.test(fileText)),
  );
}

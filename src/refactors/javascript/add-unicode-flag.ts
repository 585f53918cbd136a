import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import {
  changesUnseenText,
  harmAsFragment,
  isWrittenInSurrogates,
  unicodeFlagEdits,
} from '../../languages/javascript/unicode-flag';
import { effectsOfUnicodeFlag, type UnicodeEffect } from '../../regex/dialects/javascript/unicode-effects';
import { listOf } from '../../text/quoting';
import { type Refactor, SHARED_TEXT } from '../refactor';

const CHANGES: Readonly<Record<UnicodeEffect, string>> = {
  escapes: '\\p{…} and \\u{…} take effect',
  astral: 'an emoji or other astral character counts as one',
  case: 'ignoring case also covers letters such as U+017F and U+212A',
};

export const addUnicodeFlag: Refactor<JavaScriptSite> = {
  id: 'addUnicodeFlag',
  title: 'Add the u flag',
  description:
    'Adds the flag, and rewrites what it forbids. The title says whether behaviour changes: for text above U+FFFF, ' +
    'and under `i` for letters such as U+017F and U+212A. It is declined where that could change a regex that is built ' +
    'from this one, as with a `\\1` whose group is elsewhere.',
  example: { before: 'const id = /^[\\w-.]+\\-{$/;', after: 'const id = /^[\\w\\-.]+-\\{$/u;' },
  apply(site) {
    const { regex } = site;
    if (
      !regex ||
      regex.flags.unicode ||
      !site.takesFlags ||
      site.pattern.segments.every(({ piece }) => piece.kind === 'hole')
    )
      return undefined;
    if (!site.isComplete)
      return { declined: 'Part of this regex is known only at run time, and may be invalid under u.' };
    if (isWrittenInSurrogates(site))
      return { declined: 'The pattern is written in surrogates, which u would not match in pairs.' };
    const harm = harmAsFragment(site);
    if (harm) return { declined: harm };
    const effects = effectsOfUnicodeFlag(regex);
    if (!effects) return { declined: 'The pattern would not be valid under u: check its \\p{…} and \\u{…}.' };
    const edits = unicodeFlagEdits(site);
    const note =
      effects.length === 0
        ? `same behaviour${changesUnseenText(site) ? ', but for code that prints it' : ''}`
        : `changes behaviour: ${listOf(
            effects.map((effect) => CHANGES[effect]),
            'and',
          )}`;
    return edits ? { edits, note, needs: effects.length === 0 ? 'text' : 'runs' } : { declined: SHARED_TEXT };
  },
};

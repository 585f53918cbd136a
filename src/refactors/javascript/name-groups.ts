import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { canNameGroups, withNamedGroups } from '../name-groups';
import type { Refactor } from '../refactor';
import { editableOf } from './editable';

export const nameGroups: Refactor<JavaScriptSite> = {
  id: 'nameGroups',
  title: 'Name the capture groups',
  description:
    'Gives every numbered group [a name](#where-names-come-from), and rewrites `\\1`, `$1`, `m[1]` and ' +
    '[`[, a, b] = m`](#destructuring) where that is certainly safe, in the files that import the regex too. Other reads stay as they are, and still work by ' +
    'number. Each name is then a [tab stop](#tab-stops). Where other files change too, VS Code asks for each name first, ' +
    'and shows no preview. Escape leaves all files as they are. ' +
    'It is disabled, with the reason, where the code shows that names would change something: the regex is turned into ' +
    'text or joined to another, the code looks at `groups`, or a replace callback counts its arguments. It needs all uses of the groups [in view](projects.md#edits-and-uses-out-of-view).',
  example: {
    before: 'const m = /(\\w+)@(\\w+)/.exec(address);\nconst user = m[1], host = m[2];',
    after: 'const m = /(?<user>\\w+)@(?<host>\\w+)/.exec(address);\nconst user = m.groups.user, host = m.groups.host;',
  },
  apply: (site, given) => (site.value && site.isValid() ? withNamedGroups(editableOf(site), given) : undefined),
  canApply: (site) => site.value !== undefined && site.isValid() && canNameGroups(editableOf(site)),
};

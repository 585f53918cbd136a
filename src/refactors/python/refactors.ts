import type { PythonSite } from '../../languages/python/python-site';
import { canNameGroups, withNamedGroups } from '../name-groups';
import type { Refactor } from '../refactor';
import { simplified } from '../simplify';
import { editableOf } from './editable';
import { compact, extractPart, format, split } from './split/split';

const nameGroups: Refactor<PythonSite> = {
  id: 'nameGroups',
  title: 'Name the capture groups',
  description:
    'Gives every numbered group [a name](#where-names-come-from) in snake case, and rewrites `m.group(1)`, `m[1]`, ' +
    '`m.span(1)`, `\\1`, `\\g<1>` and `(?(1)…)` where that is certainly safe. Other reads stay as they are, and still work ' +
    'by number. It is disabled, with the reason, where names would change something: the code takes all of `groupdict()` ' +
    "or `groupindex`, reads `lastgroup` or `.pattern`, or gives the pattern to Django's `re_path`. Only the one file is " +
    'changed, so it is also disabled where another may override the regex, or use its callback or template. It needs ' +
    'all uses of the groups [in view](projects.md#edits-and-uses-out-of-view).',
  example: {
    before: 'import re\nm = re.match(r"(\\w+)@(\\w+)", address)\nuser, host = m.group(1), m[2]',
    after:
      'import re\nm = re.match(r"(?P<user>\\w+)@(?P<host>\\w+)", address)\nuser, host = m.group("user"), m["host"]',
  },
  apply: (site, given) => (site.isValid() ? withNamedGroups(editableOf(site), given) : undefined),
  canApply: (site) => site.isValid() && canNameGroups(editableOf(site)),
};

const simplify: Refactor<PythonSite> = {
  id: 'simplify',
  title: 'Simplify',
  description:
    "Takes the same proved steps as in JavaScript, and keeps a verbose pattern's layout and comments. `[0-9]` becomes " +
    '`\\d` only under `re.ASCII` or in bytes, since `\\d` otherwise matches the digits of every script. It is ' +
    'disabled for a string that another file imports.',
  example: {
    before: 'import re\nCODE = re.compile(r"(?:\\d\\d\\d)[\\-][a-z]{1,}")',
    after: 'import re\nCODE = re.compile(r"\\d{3}-[a-z]+")',
  },
  apply: (site) => (site.isValid() ? simplified(editableOf(site)) : undefined),
};

export const PYTHON_REFACTORS: readonly Refactor[] = [nameGroups, simplify, split, extractPart, format, compact];

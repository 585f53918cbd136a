import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import type { Regex } from '../../regex/dialects/javascript/parse';
import { linkedEditsOf } from '../../text/linked-edits';
import { countOf } from '../../text/quoting';
import type { Refactor } from '../refactor';
import { chooseNames } from './group-names/choose-names';
import { namingEdits } from './group-names/naming-edits';
import { hasUncheckedUses, obstacleToNaming } from './group-names/obstacles';

export const nameGroups: Refactor<JavaScriptSite> = {
  id: 'nameGroups',
  language: 'javascript',
  title: 'Name the capture groups',
  description:
    'Gives every numbered group [a name](#where-names-come-from), and rewrites `\\1`, `$1`, `m[1]` and ' +
    '[`[, a, b] = m`](#destructuring) where that is certainly safe, in the files that import the regex too. Other reads stay as they are, and still work by ' +
    'number. In VS Code each name is then a tab stop: type over it and its uses follow, and press Tab for the next. ' +
    'It is disabled, with the reason, where the code shows that names would change something: the regex is turned into ' +
    'text or joined to another, the code looks at `groups`, or a replace callback counts its arguments. Where the regex, ' +
    "a match or a replacement cannot be followed to its end, as with a package's public export, the title says that uses elsewhere were " +
    'not checked.',
  example: {
    before: 'const m = /(\\w+)@(\\w+)/.exec(address);\nconst user = m[1], host = m[2];',
    after: 'const m = /(?<user>\\w+)@(?<host>\\w+)/.exec(address);\nconst user = m.groups.user, host = m.groups.host;',
  },
  apply(site) {
    const { regex } = site;
    if (!site.node || !regex?.groups.some(({ name }) => name === null)) return undefined;
    const obstacle = obstacleToNaming(site, regex);
    if (obstacle) return { declined: obstacle };

    const chosen = chooseNames(site, regex);
    const names = chosen.map(({ name }) => name);
    const result = namingEdits(site, regex, names);
    if ('declined' in result) return result;
    const otherFiles = new Set(result.edits.flatMap(({ file }) => (file === site.script.file ? [] : file)));
    const newNames = chosen.map(({ name, origin }) => (origin === 'existing' ? undefined : name));
    return {
      edits: result.edits,
      note: noteOf(site, regex, otherFiles.size),
      // Tab stops cannot reach into another file.
      linkedEdits: () =>
        otherFiles.size > 0
          ? []
          : linkedEditsOf(site.script.text, newNames, (marks) => {
              const marked = namingEdits(
                site,
                regex,
                names.map((name, index) => marks[index] ?? name),
              );
              return 'edits' in marked ? marked.edits : [];
            }),
    };
  },
};

function noteOf(site: JavaScriptSite, regex: Regex, otherFileCount: number): string | undefined {
  const notes = [
    otherFileCount > 0 && `also in ${countOf(otherFileCount, 'other file')}`,
    site.exposure === 'public'
      ? 'the package exports it, and its users were not checked'
      : hasUncheckedUses(site, regex) && 'uses elsewhere were not checked',
  ];
  return notes.filter(Boolean).join('; ') || undefined;
}

/** Whether the refactoring would go through. Far cheaper than choosing the names, which have no say in it. */
export function canNameGroups(site: JavaScriptSite, regex: Regex): boolean {
  const names = regex.groups.map(({ name }, index) => name ?? `group${index + 1}`);
  return site.node !== undefined && !obstacleToNaming(site, regex) && 'edits' in namingEdits(site, regex, names);
}

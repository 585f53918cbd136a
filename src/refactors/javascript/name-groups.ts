import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import type { Regex } from '../../regex/regex';
import { linkedEditsOf } from '../../text/linked-edits';
import { countOf, excerpt, quote } from '../../text/quoting';
import type { ChosenNames, Refactor, RefactorResult } from '../refactor';
import { chooseNames, namesInUse } from './group-names/choose-names';
import { problemWithName } from './group-names/name-problems';
import { namingEdits } from './group-names/naming-edits';
import { obstacleToNaming } from './group-names/obstacles';

export const nameGroups: Refactor<JavaScriptSite> = {
  id: 'nameGroups',
  language: 'javascript',
  title: 'Name the capture groups',
  description:
    'Gives every numbered group [a name](#where-names-come-from), and rewrites `\\1`, `$1`, `m[1]` and ' +
    '[`[, a, b] = m`](#destructuring) where that is certainly safe, in the files that import the regex too. Other reads stay as they are, and still work by ' +
    'number. In VS Code each name is then a tab stop: type over it and its uses follow, and press Tab for the next. ' +
    'Where other files change too, it asks for each name first, and Escape leaves all files as they are. ' +
    'It is disabled, with the reason, where the code shows that names would change something: the regex is turned into ' +
    'text or joined to another, the code looks at `groups`, or a replace callback counts its arguments. It needs all uses of the groups [in view](projects.md#edits-and-uses-out-of-view).',
  example: {
    before: 'const m = /(\\w+)@(\\w+)/.exec(address);\nconst user = m[1], host = m[2];',
    after: 'const m = /(?<user>\\w+)@(?<host>\\w+)/.exec(address);\nconst user = m.groups.user, host = m.groups.host;',
  },
  apply(site, given) {
    const { regex } = site;
    if (!site.node || !regex?.groups.some(({ name }) => name === null)) return undefined;
    const obstacle = obstacleToNaming(site, regex);
    if (obstacle) return { declined: obstacle };
    if (given) return withNames(site, regex, given);

    const chosen = chooseNames(site, regex);
    const names = chosen.map(({ name }) => name);
    const result = namingEdits(site, regex, names);
    if ('declined' in result) return result;
    const otherFiles = new Set(result.edits.flatMap(({ file }) => (file === site.script.file ? [] : file)));
    const newNames = chosen.map(({ name, origin }) => (origin === 'existing' ? undefined : name));
    if (otherFiles.size > 0)
      return {
        ...result,
        note: `also in ${countOf(otherFiles.size, 'other file')}`,
        newNames: regex.groups.flatMap(({ raw }, index) => {
          const name = newNames[index];
          return name === undefined ? [] : { number: index + 1, source: excerpt(raw), name };
        }),
      };
    return {
      ...result,
      linkedEdits: () =>
        linkedEditsOf(site.script.text, newNames, (marks) => {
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

/** With names that the user has typed. */
export function withNames(site: JavaScriptSite, regex: Regex, given: ChosenNames): RefactorResult {
  const inUse = namesInUse(site, regex);
  const typed = Object.values(given);
  for (const [index, name] of typed.entries()) {
    const problem = problemWithName(name, regex, typed.slice(0, index));
    if (problem) return { declined: problem };
    if (inUse.has(name))
      return { declined: `The file already uses ${quote(name)} as a group name, in code that this regex may reach.` };
  }
  return namingEdits(
    site,
    regex,
    regex.groups.map(({ name }, index) => (name === null ? given[index + 1] : undefined)),
  );
}

/** Whether the refactoring would go through. Far cheaper than choosing the names, which have no say in it. */
export function canNameGroups(site: JavaScriptSite, regex: Regex): boolean {
  const names = regex.groups.map(({ name }, index) => name ?? `group${index + 1}`);
  return site.node !== undefined && !obstacleToNaming(site, regex) && 'edits' in namingEdits(site, regex, names);
}

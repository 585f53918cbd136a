import { REFACTORS } from '../../src/refactors/registry';

const CLOSING = `## Rename a group

F2 on a group's name, or on a use of it, renames the group with its \`\\k<name>\`, \`$<name>\`, \`.groups.name\` and destructured keys. It refuses where a use may belong to another regex. Where the regex or its match is exported or passed on, it renames what is in the file and says so. Go to Definition, Find References and highlights link a group to the same uses, and names complete after \`.groups.\` and \`$<\`.

## What is followed

A regex is followed within its file, by scope: through variables, object and class properties, \`!\`, \`as\` and \`?.\`, and into and out of the file's own functions. Other files are not read. Code there keeps working by number after groups are named, with two exceptions that this file cannot show: a \`replace\` callback that counts its arguments, and a \`source\` that is used twice in one pattern.`;

export function refactoringReference() {
  const sections = REFACTORS.map(
    ({ id, title, description, example }) =>
      `## ${title}\n\n${description} Code action kind: \`refactor.rewrite.regex.${id}\`.\n\n\`\`\`js\n${example.before}\n// becomes\n${example.after}\n\`\`\``,
  );
  const introduction =
    'Put the cursor in a regex and choose **Refactor…**. Each is one step to undo. One that is not safe is listed as disabled, with the reason.';
  return ['# Refactorings', introduction, ...sections, CLOSING].join('\n\n');
}

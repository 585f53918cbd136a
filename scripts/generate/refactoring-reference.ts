import { kindOf } from '../../src/refactors/refactor';
import { supportNamed } from '../../src/service/support/registry';

const CLOSING = `## Tab stops

In VS Code, each name that a refactoring brings in is a tab stop: type over it and its uses follow, and press Tab for the next. Where a list of suggestions has opened, Tab would take one, so press Escape first. An edit that adds lines has them from VS Code 1.98.

Meanwhile \`{ key }\` is written \`{ key: key }\`, so that typing leaves the variable alone. It is shortened when you leave the tab stops, which is a step of its own to undo.

## Where names come from

The first of these that knows a name gives it. Formats are known by what their parts accept and by the text between them, so \`[0-9]{2}\` and \`\\d\\d\` are the same.

| source | example | names |
| --- | --- | --- |
| The variable, property, parameter or list that gets the group | \`const port = Number(m[2])\` | \`port\` |
| A format: date, time, version, URL, colour, address, log line | \`(\\d\\d):(\\d\\d)\` | \`hour\`, \`minute\` |
| A label, a unit or markup beside it | \`width=(\\d+)\`, \`(\\d+)ms\` | \`width\`, \`milliseconds\` |
| A known list of words, or a [library pattern](library.md) whose examples it accepts | \`(https?:\\/\\/\\S+)\` | \`url\` |
| The name of the regex or its match | \`const SKU_PATTERN = /(\\w+)/\` | \`sku\` |
| Its role | \`(\\w+)=(.*)\` | \`key\`, \`value\` |
| Its characters | \`(\\w+)\`, \`(\\s*)\` | \`word\`, \`space\` |

A guess has to agree with its group. A name such as \`level\`, \`year\`, \`port\`, \`host\`, \`email\`, \`extension\` or \`method\` is given only where the group accepts a typical value, so \`host (\\d+)\` gives \`number\`. Of several groups that could have it, the one that accepts the least besides gets it: in a log line with \`\\[([\\w.]+)\\] \\[([A-Z]+)\\]\`, they are \`logger\` and \`level\`. The fields of a format keep their places. A name from the code, or from a key or element in the pattern as in \`host=(\\d+)\`, is no guess and is not checked.

Groups that would share a name are told apart by what differs, as in \`openingQuote\` or \`singleQuotedValue\`, and a pair failing that by \`first\` and \`second\`. A group that nothing names is \`group3\`. A date that could be either way round gets \`dayOrMonth\`.

## Destructuring

| before | after |
| --- | --- |
| \`const [, a, b] = m\`, \`const [a, b] = m.slice(1)\` | \`const { a, b } = m.groups\` |
| \`const [, a] = r.exec(s) ?? []\` | \`const { a } = r.exec(s)?.groups ?? {}\` |
| \`const [all, a] = m\` | \`const { 0: all, groups: { a } } = m\` |
| \`for (const [, a] of s.matchAll(r))\` | \`for (const { groups: { a } } of s.matchAll(r))\` |

TypeScript gets \`groups!\` or a default of \`{}\`, so that the variables keep their types. A pattern stays an array where it has a rest element, a declared type or a comment, where the match may be changed or be another value, and in a file with \`@ts-check\`.

In TypeScript, a group that is read as \`m[1]\` and then destructured is still read by number, since a test of the first narrows the type of the second.

## Compiler options

Naming reads the nearest \`tsconfig.json\` or \`jsconfig.json\` that includes the file, itself or through its \`references\`, and those that it extends. Where none includes the file, the nearest counts.

| option | effect |
| --- | --- |
| \`target\` below ES2018 | A literal in checked code is not named, since TypeScript would reject it |
| \`lib\` below ES2018, or \`checkJs\` in JavaScript | Groups get names, and code keeps reading them by number |
| \`noPropertyAccessFromIndexSignature\` | \`m[1]\` becomes \`m.groups!['name']\` |

## Rename a group

F2 on a group's name, or on a use of it, renames the group with its \`\\k<name>\`, \`$<name>\`, \`.groups.name\`, destructured and constant keys, and the members of a type that \`groups\` is given. A replacement is followed through conditions, assignments, parameters and object literals. On a group without a name, or on its \`\\1\`, \`$1\` or \`[1]\`, F2 names that group alone, under the conditions of [Name the capture groups](#name-the-capture-groups).

It refuses, and names the line, where:

- a use, a constant or a type may serve another regex or other code too;
- \`groups\` is printed, listed, copied, passed to unknown code or read by an unknown key;
- the regex, a match or a replacement cannot be followed, and the file has a string or a property read that may mean the group;
- the code already reads the new name.

It also refuses a name that every object has, such as \`constructor\`.

Where a use is [out of view](projects.md#edits-and-uses-out-of-view) and the file shows none of these, it names the place and asks first. Go to Definition, Find References and highlights link a group to the same uses, and names complete after \`.groups.\` and \`$<\`.

## What is followed

A regex is followed within its file, by scope: through variables, object and class properties, \`!\`, \`as\` and \`?.\`, and into and out of the file's own functions. Arrays, maps and methods are followed only to look for harm; no use behind them is rewritten, except in the matches of \`matchAll\` and an array of their \`groups\`.

The files that import a regex [are followed](projects.md). Code that is out of view keeps working by number after groups are named, unless it counts a \`replace\` callback's arguments, tests \`groups\`, or uses the regex's source. That is what "were not checked" in the title warns of. Such a regex gets names that no other regex in its file has, with its own name in front where that is needed: \`endHour\`.

There is no type checker. \`x.match(…)\` and \`x.replace(…)\` count as the string's unless the file gives a reason for doubt: \`x\` is an object, an import or of an object type, or the file has a method of that name. The last of these stops edits, but not findings.`;

const RENAMING_IN_PYTHON = `### Rename a group

Press F2 on a group, or on a use of it. A group without a name gets one. A named group is renamed in \`(?P=…)\`, \`(?(…)\`, \`\\g<…>\`, \`m.group("…")\`, \`m["…"]\`, \`m.groupdict()["…"]\` and \`m.lastgroup == "…"\`. It is refused, with the reason, where the name may be used in a way that cannot be rewritten, as in \`**m.groupdict()\`. Other files are not changed. Where one may use the regex, it names that file and asks first.`;

export function refactoringReference() {
  const sectionsOf = (wanted, level, fence, comment) =>
    supportNamed(wanted).refactors.map(
      ({ id, family, title, description, example }) =>
        `${level} ${title}\n\n${description} Code action kind: \`${kindOf({ id, family })}\`.\n\n\`\`\`${example.ending ?? fence}\n${example.before}\n${comment} becomes\n${example.after}\n\`\`\``,
    );
  const introduction =
    'Put the cursor in a regex and choose **Refactor…**. Each is one step to undo. One that is not safe is listed as disabled, with the reason.';
  return [
    '# Refactorings',
    introduction,
    ...sectionsOf('javascript', '##', 'js', '//'),
    CLOSING,
    '## Python',
    ...sectionsOf('python', '###', 'python', '#'),
    RENAMING_IN_PYTHON,
  ].join('\n\n');
}

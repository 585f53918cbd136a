import { PATTERNS, SECTIONS } from '../../src/library/catalog';
import { IDIOMS } from '../../src/library/idioms';
import { type LibraryPattern, literalOf, mainForm } from '../../src/library/pattern';
import { searchForm } from '../../src/library/search-form';
import { quote } from '../../src/regex/display';
import { plainText } from '../../src/server/markdown';

const INTRODUCTION = `# Pattern library

${PATTERNS.length} patterns. Each is tested on the examples below, is linear by [the analysis](backtracking.md), and is clean under every rule. Where a format has a judge (\`net.isIP\`, \`URL\`, \`Date\`, \`JSON.parse\`, semver), a property test compares the two.

Type \`rx-\` and a name for the first form shown. **Regexwright: Insert Pattern…** searches the library, offers the whole-value and the find-in-text form, and fits the place:

| cursor | what is inserted |
| --- | --- |
| in code | a literal |
| in a regex | a fragment without anchors or captures. Case is spelled out where the regex has no \`i\`, and a flag that the fragment cannot do without is added |
| in a string | the pattern, escaped for that string |

A key binding can skip the pickers with \`"args": { "name": "email", "form": "whole" }\`; the other form is \`search\`. In the tester, **Library…** loads a pattern with its examples.`;

function entry(pattern: LibraryPattern) {
  const search = pattern.isSearch ? undefined : searchForm(pattern);
  const examples = (texts: readonly string[]) => texts.map((text) => quote(text, 200)).join(', ');
  const code = [
    `// ${pattern.isSearch ? 'found in' : 'accepts'}: ${examples(pattern.accepts)}`,
    `// ${pattern.isSearch ? 'not in' : 'rejects'}: ${examples(pattern.rejects)}`,
    literalOf(mainForm(pattern)),
    ...(search ? ['// in text:', literalOf(search)] : []),
  ];
  return `### ${plainText(pattern.title)}\n\n\`rx-${pattern.name}\`: ${plainText(`${pattern.description} ${pattern.limits}`)}\n\n\`\`\`js\n${code.join('\n')}\n\`\`\``;
}

export function libraryReference() {
  const idioms = IDIOMS.map(
    ({ name, description, body }) =>
      `| \`rx-${name}\` | ${description}${body.length === 0 ? ' TypeScript only.' : ''} |`,
  );
  const sections = Object.entries(SECTIONS).flatMap(([title, patterns]) => [`## ${title}`, ...patterns.map(entry)]);
  return [INTRODUCTION, '## Idioms', ['| snippet | gives |', '| --- | --- |', ...idioms].join('\n'), ...sections].join(
    '\n\n',
  );
}

import { PATTERNS, SECTIONS } from '../../src/library/catalog';
import { IDIOMS } from '../../src/library/idioms';
import { type LibraryPattern, literalOf, mainForm } from '../../src/library/pattern';
import { searchForm } from '../../src/library/search-form';
import { plainText } from '../../src/service/hover/markdown';
import { quote } from '../../src/text/quoting';

const INTRODUCTION = `# Pattern library

${PATTERNS.length} patterns. Each is tested on the examples below, is linear by [the analysis](backtracking.md), and is clean under every rule. Where a format has a judge (\`net.isIP\`, \`URL\`, \`Date\`, \`JSON.parse\`, semver, npm), a property test compares the two.

Type \`rx-\` and a name for the first form shown, or pick it in VS Code's **Insert Snippet**. No other word brings one up as a suggestion. **Regexwright: Insert Pattern…** searches the library, offers the whole-value and the find-in-text form, and fits the place:

| cursor | what is inserted |
| --- | --- |
| in code | a literal |
| in a regex | a fragment without anchors or captures. Case is spelled out where the regex has no \`i\`, and a flag that the fragment cannot do without is added |
| in a \`pattern\` attribute, even an empty one | the same fragment, written for the \`v\` flag. The browser anchors it |
| in a string | the pattern, escaped for that string |
| in no file | a literal, in a new JavaScript file |

A key binding can skip the pickers with \`"args": { "name": "email", "form": "whole" }\`; the other form is \`search\`. In the tester, **Library…** loads a pattern with its examples.

## Finding values in text

A find-in-text form returns a whole value or nothing. Each is tested in prose, HTML, JSON, Markdown and CSV, beside its own kind, and on look-alikes. They need the \`u\` flag.

- A value that touches a digit or a letter with case is part of a longer word, and is not found. Scripts without case, such as Chinese, may touch it.
- A dot, hyphen or underscore that ties it to a word or a number mostly does the same. Numbers, dates, times, postcodes and IP addresses are found at both ends of a range such as \`09:00-17:00\`. Other values need a space or a dash between them.
- A value that can itself hold \`_\` takes in the underscores of Markdown's emphasis, or is not found between them.
- It reads the text as it stands, and decodes no \`&amp;\` or \`\\n\`. Parse HTML or JSON first where values may be escaped.

Where a value cannot be told from its surroundings, its entry says so after "In text".`;

function entry(pattern: LibraryPattern) {
  const search = pattern.isSearch ? undefined : searchForm(pattern);
  const examples = (texts: readonly string[]) => texts.map((text) => quote(text, 200)).join(', ');
  const code = [
    `// ${pattern.isSearch ? 'found in' : 'accepts'}: ${examples(pattern.accepts)}`,
    `// ${pattern.isSearch ? 'not in' : 'rejects'}: ${examples(pattern.rejects)}`,
    literalOf(mainForm(pattern)),
    ...(search ? ['// in text:', literalOf(search)] : []),
  ];
  const inText = pattern.inText && pattern.inText.limits ? `\n\nIn text: ${plainText(pattern.inText.limits)}` : '';
  return `### ${plainText(pattern.title)}\n\n\`rx-${pattern.name}\`: ${plainText(`${pattern.description} ${pattern.limits}`)}${inText}\n\n\`\`\`js\n${code.join('\n')}\n\`\`\``;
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

import { DIALECT_NAMES, HOST_LANGUAGES } from '../../src/regex/flag-key';
import { exampleCode } from '../../src/rules/engine/example-code';
import { RULES } from '../../src/rules/engine/registry';
import { PYTHON_RULES } from '../../src/rules/python/rules';
import type { Rule } from '../../src/rules/rule';
import { supportNamed } from '../../src/service/support/registry';

const LANGUAGES = [...new Set(Object.values(HOST_LANGUAGES))];

const inPython = ({ id }: Rule) => PYTHON_RULES.find((each) => each.id === id);

function exampleParagraphs({ wrong, right }: Rule['examples'], language: string) {
  const code = (examples: readonly string[]) => ['```' + language, exampleCode(examples), '```'].join('\n');
  return ['Reported:', code(wrong), 'Not reported:', code(right)];
}

function row(rule: Rule) {
  const { id, level, summary } = rule;
  const own = LANGUAGES.filter((language) => supportNamed(language).rules.some((each) => each.id === id));
  const languages = own.length === LANGUAGES.length ? 'all' : own.map((each) => DIALECT_NAMES[each]).join(', ');
  return `| [${id}](#${id}) | ${level} | ${languages} | ${summary.replaceAll('|', '\\|')} |`;
}

function section(rule: Rule) {
  const { id, summary, description, examples, language } = rule;
  const python = language === 'python' ? undefined : inPython(rule);
  return [
    `## ${id}`,
    `${summary} ${description}`,
    ...exampleParagraphs(examples, language ?? 'js'),
    ...(python
      ? [`**Python.** ${python.description ?? 'The same holds.'}`, ...exampleParagraphs(python.examples, 'python')]
      : []),
  ].join('\n\n');
}

export function ruleReference() {
  return [
    '# Rules',
    'Change a level, or silence one finding, as [Configuration](configuration.md) describes. [Go, Java and PHP](go-java-php.md) have their own pages for what differs.',
    ['| rule | default level | languages | reports |', '| --- | --- | --- | --- |', ...RULES.map(row)].join('\n'),
    ...RULES.map(section),
  ].join('\n\n');
}

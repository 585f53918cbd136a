import { exampleCode } from '../../src/rules/engine/example-code';
import { RULES } from '../../src/rules/engine/registry';
import { PYTHON_RULES } from '../../src/rules/python/rules';
import type { Rule } from '../../src/rules/rule';

const inPython = ({ id }: Rule) => PYTHON_RULES.find((each) => each.id === id);

function exampleParagraphs({ wrong, right }: Rule['examples'], language: string) {
  const code = (examples: readonly string[]) => ['```' + language, exampleCode(examples), '```'].join('\n');
  return ['Reported:', code(wrong), 'Not reported:', code(right)];
}

function row(rule: Rule) {
  const { id, level, summary, language } = rule;
  const languages = [language === 'java' ? 'Java' : language !== 'python' && 'JavaScript', inPython(rule) && 'Python']
    .filter(Boolean)
    .join(', ');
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
    'Change a level, or silence one finding, as [Configuration](configuration.md) describes.',
    ['| rule | default level | languages | reports |', '| --- | --- | --- | --- |', ...RULES.map(row)].join('\n'),
    ...RULES.map(section),
  ].join('\n\n');
}

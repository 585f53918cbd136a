// Writes the files that are derived from the source. With --check, it only reports those that are out of date.
import fs from 'node:fs';
import path from 'node:path';
import * as prettier from 'prettier';
import manifest from '../package.json';
import { engineSupport } from './generate/engine-support';
import { constructorGrammar, literalGrammar } from './generate/grammars';
import { libraryReference } from './generate/library-reference';
import { nameEndings } from './generate/name-endings';
import { refactoringReference } from './generate/refactoring-reference';
import { ruleReference } from './generate/rule-reference';
import { projectSchema, settings } from './generate/settings';

const json = (value: unknown) => JSON.stringify(value, null, 2);
const page = (markdown: string) => `<!-- Written by npm run generate. -->\n\n${markdown}`;
const { contributes } = manifest;

const FILES = {
  'package.json': json({
    ...manifest,
    contributes: { ...contributes, configuration: { ...contributes.configuration, properties: settings } },
  }),
  'syntaxes/literal.tmLanguage.json': json(literalGrammar),
  'syntaxes/constructor.tmLanguage.json': json(constructorGrammar),
  'regexwright.schema.json': json(projectSchema),
  'src/regex/inspections/name-endings.json': json(nameEndings()),
  'src/rules/javascript/targets/engine-support.json': json(engineSupport()),
  'docs/library.md': page(libraryReference()),
  'docs/refactorings.md': page(refactoringReference()),
  'docs/rules.md': page(ruleReference()),
};

async function generate(onlyCheck: boolean) {
  for (const [name, raw] of Object.entries(FILES)) {
    const filepath = path.join(__dirname, '..', name);
    const text = await prettier.format(raw, { ...(await prettier.resolveConfig(filepath)), filepath });
    if (fs.existsSync(filepath) && fs.readFileSync(filepath, 'utf8') === text) continue;
    if (!onlyCheck) fs.writeFileSync(filepath, text);
    else {
      console.error(`${name} is out of date. Run: npm run generate`);
      process.exitCode = 1;
    }
  }
}

void generate(process.argv.includes('--check'));

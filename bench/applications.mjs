// Generated applications, whose regexes live in files of constants behind a barrel. ‸ marks where to hover.
import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from './measuring.mjs';

const FILES_PER_FEATURE = 100;
/** One file in this many runs a regex of its feature. */
const USER_SPACING = 5;

const filling = (step) => Array.from({ length: 30 }, (_, n) => step(n)).join('');

export const TYPESCRIPT = {
  language: 'typescript',
  ending: 'ts',
  files: 20_000,
  frame: (features) => ({
    'package.json': '{ "private": true }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/shared/index.ts': features.map((feature) => `export * from '../f${feature}/patterns';\n`).join(''),
  }),
  constantsOf: (feature) => `export const CODE_${feature} = /(?<‸kind>k${feature})-(?<number>\\d+)/;\n`,
  importsOf: (file) =>
    `import { useState } from 'react';\nimport { step0 as a } from './m${file - 1}';\nimport { step1 as b } from '@/f0/m${file}';\n`,
  userOf: (feature) =>
    `import { CODE_${feature} } from '@/shared';\nexport const kindOf = (s: string) => CODE‸_${feature}.exec(s)?.groups?.kind;\n`,
  filling: filling(
    (n) => `export function step${n}(items: number[]) {\n  return items.filter((item) => item > ${n}).length;\n}\n`,
  ),
};

/** Each user also has a pattern for a wrapper and one for an attribute, both of an inherited class. */
export const PYTHON = {
  language: 'python',
  ending: 'py',
  files: 5_000,
  frame: (features) => ({
    'pyproject.toml': '[project]\nname = "shop"\n',
    'src/shared/__init__.py': features.map((feature) => `from f${feature}.patterns import *\n`).join(''),
    'src/shared/base.py':
      'import re\nclass Page:\n    def fits(self, url): return re.match(self.URL, url)\n' +
      '    def find(self, pattern, text): return re.search(pattern, text)\n',
    ...Object.fromEntries(features.map((feature) => [`src/f${feature}/__init__.py`, ''])),
  }),
  constantsOf: (feature) => `import re\nCODE_${feature} = re.compile(r"(?P<‸kind>k${feature})-(?P<number>\\d+)")\n`,
  importsOf: (file) => `import json\nfrom .m${file - 1} import step0 as a\nfrom f0.m${file} import step1 as b\n`,
  userOf: (feature) =>
    `from shared import CODE_${feature}\nfrom shared.base import Page\n` +
    `def kind_of(s): return CODE‸_${feature}.match(s).group("kind")\n` +
    `class Shop(Page):\n    URL = r"/shop${feature}/\\d+"\n    def price(self, s): return self.find(r"p${feature}=\\d+", s)\n`,
  filling: filling((n) => `def step${n}(items):\n    return len([item for item in items if item > ${n}])\n\n`),
};

export function application({ ending, frame, constantsOf, importsOf, userOf, filling }, fileCount) {
  const folder = scratchFolder();
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text.replace('‸', ''));
  };
  const features = Array.from({ length: fileCount / FILES_PER_FEATURE }, (_, feature) => feature);
  for (const [name, text] of Object.entries(frame(features))) write(name, text);
  for (const feature of features) {
    write(`src/f${feature}/patterns.${ending}`, constantsOf(feature));
    for (let file = 1; file < FILES_PER_FEATURE; file++)
      write(
        `src/f${feature}/m${file}.${ending}`,
        importsOf(file) + (file % USER_SPACING ? '' : userOf(feature)) + filling,
      );
  }
  return folder;
}

// The server and `check` on a generated application, whose regexes live in files of constants behind a barrel.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { megabytesOf, percentile, report, scratchFolder, timeCheck, timed } from './measuring.mjs';

const FILES = 20_000;
const FILES_PER_FEATURE = 100;
/** One file in this many runs a regex of its feature. */
const USER_SPACING = 5;
const FILLING = Array.from(
  { length: 30 },
  (_, n) => `export function step${n}(items: number[]) {\n  return items.filter((item) => item > ${n}).length;\n}\n`,
).join('');

const constantsOf = (feature) => `export const CODE_${feature} = /(?<‸kind>k${feature})-(?<number>\\d+)/;\n`;
const userOf = (feature) =>
  `import { CODE_${feature} } from '@/shared';\nexport const kindOf = (s: string) => CODE‸_${feature}.exec(s)?.groups?.kind;\n`;

function application(fileCount) {
  const folder = scratchFolder();
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text.replace('‸', ''));
  };
  const features = Array.from({ length: fileCount / FILES_PER_FEATURE }, (_, feature) => feature);
  write('package.json', '{ "private": true }');
  write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  write('src/shared/index.ts', features.map((feature) => `export * from '../f${feature}/patterns';\n`).join(''));
  for (const feature of features) {
    write(`src/f${feature}/patterns.ts`, constantsOf(feature));
    for (let file = 1; file < FILES_PER_FEATURE; file++) {
      const imports = `import { useState } from 'react';\nimport { step0 as a } from './m${file - 1}';\nimport { step1 as b } from '@/f0/m${file}';\n`;
      write(`src/f${feature}/m${file}.ts`, imports + (file % USER_SPACING ? '' : userOf(feature)) + FILLING);
    }
  }
  return folder;
}

async function serve(folder) {
  const { startClient } = requireTypeScript('../test/support/language-client.ts', import.meta.url);
  const client = await startClient({ rootUri: pathToFileURL(folder).href });
  const open = (name, text) => client.open(text, 'typescript', pathToFileURL(path.join(folder, 'src', name)).href);
  const rename = (document) => document.ask('rename', { newName: 'sort' });
  await open('warm.ts', 'x = /‸a/;').hover();
  let constants;
  const [diagnostics] = await timed(1, () => (constants = open('f0/patterns.ts', constantsOf(0))).diagnostics());
  let edit;
  const renaming = timed(1, async () => (edit = await rename(constants)));
  const whileIndexing = [];
  while (!edit) whileIndexing.push(...(await timed(1, () => constants.hover())));
  const [firstRename] = await renaming;
  const users = Array.from({ length: 20 }, (_, feature) => open(`f${feature}/m5.ts`, userOf(feature) + FILLING));
  await Promise.all(users.map((user) => user.diagnostics()));
  const hovers = await timed(200, (round) => users[round % users.length].hover());
  const [laterRename] = await timed(1, () => rename(constants));
  const megabytes = megabytesOf(client.pid);
  client.stop();
  return { diagnostics, firstRename, laterRename, whileIndexing, hovers, megabytes, edit };
}

export async function run() {
  const [smallTree, tree] = [application(FILES / 10), application(FILES)];
  const [small, large] = [await serve(smallTree), await serve(tree)];
  const ms = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
  const growth = (from, to) => `${(to / from).toFixed(1)}x (${ms(from)} to ${ms(to)})`;
  report('files', FILES);
  report("a file's own findings, after it is opened", ms(large.diagnostics));
  report('hover on an imported regex, 95th percentile', ms(percentile(large.hovers, 0.95)));
  report('hover while the index is built, 95th percentile', ms(percentile(large.whileIndexing, 0.95)));
  report(`a later rename, in ${Object.keys(large.edit.changes).length} files`, ms(large.laterRename));
  report('server memory', `${large.megabytes.toFixed(0)} MB`);
  report('10 times the files: the first rename, with its index', growth(small.firstRename, large.firstRename));
  report('10 times the files: check', growth(timeCheck(smallTree).ms, timeCheck(tree, { runs: 1 }).ms));
}

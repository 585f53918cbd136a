// The server and `check` on generated applications.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { application, PYTHON, TYPESCRIPT } from './applications.mjs';
import { megabytesOf, percentile, report, timeCheck, timed } from './measuring.mjs';

async function serve(folder, { language, ending, constantsOf, userOf, filling }) {
  const { startClient } = requireTypeScript('../test/support/language-client.ts', import.meta.url);
  const client = await startClient({ rootUri: pathToFileURL(folder).href });
  const open = (name, text) =>
    client.open(text, language, pathToFileURL(path.join(folder, 'src', `${name}.${ending}`)).href);
  const rename = (document) => document.ask('rename', { newName: 'sort' });
  await open('warm', constantsOf('warm')).hover();
  let constants;
  const [diagnostics] = await timed(1, () => (constants = open('f0/patterns', constantsOf(0))).diagnostics());
  let edit;
  const renaming = timed(1, async () => (edit = await rename(constants)));
  const whileIndexing = [];
  while (!edit) whileIndexing.push(...(await timed(1, () => constants.hover())));
  const [firstRename] = await renaming;
  const users = Array.from({ length: 5 }, (_, feature) => open(`f${feature}/m5`, userOf(feature) + filling));
  await Promise.all(users.map((user) => user.diagnostics()));
  const hovers = await timed(200, (round) => users[round % users.length].hover());
  const [laterRename] = await timed(1, () => rename(constants));
  const megabytes = megabytesOf(client.pid);
  client.stop();
  return { diagnostics, firstRename, laterRename, whileIndexing, hovers, megabytes, edit };
}

export async function run() {
  for (const kind of [TYPESCRIPT, PYTHON]) await measure(kind);
}

async function measure(kind) {
  const [smallTree, tree] = [application(kind, kind.files / 10), application(kind, kind.files)];
  const [small, large] = [await serve(smallTree, kind), await serve(tree, kind)];
  const ms = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
  const growth = (from, to) => `${(to / from).toFixed(1)}x (${ms(from)} to ${ms(to)})`;
  report(`files of ${kind.language}`, kind.files);
  report("a file's own findings, after it is opened", ms(large.diagnostics));
  report('hover on an imported regex, 95th percentile', ms(percentile(large.hovers, 0.95)));
  report('hover while the index is built, 95th percentile', ms(percentile(large.whileIndexing, 0.95)));
  report(`a later rename, in ${Object.keys(large.edit.changes).length} files`, ms(large.laterRename));
  report('server memory', `${large.megabytes.toFixed(0)} MB`);
  report('10 times the files: the first rename, with its index', growth(small.firstRename, large.firstRename));
  report('10 times the files: check', growth(timeCheck(smallTree).ms, timeCheck(tree, { runs: 1 }).ms));
}

// The language server on lodash.js, warm, over its real transport.
import fs from 'node:fs';
import path from 'node:path';
import { require as requireTypeScript } from 'tsx/cjs/api';
import ts from 'typescript';
import { ROOT, VSIX } from '../scripts/vscode/server.mjs';
import { megabytesOf, percentile, report, timed } from './measuring.mjs';

/** The server waits this long after an edit. */
const TYPING_PAUSE_MS = 150;

/** In literals, in constructor calls, and on the names that lodash gives its regexes. */
function placesIn(text) {
  return text.split('\n').flatMap((line, number) =>
    [...line.matchAll(/= \/.|RegExp\(.|\bre[A-Z]\w+/g)].map((found) => ({
      line: number,
      character: found.index + found[0].length - 1,
    })),
  );
}

/** Hovers in another file, which compiles the server's code and fills no cache for lodash. */
async function warmUp(client) {
  const text = fs.readFileSync(path.join(ROOT, 'node_modules/validator/validator.js'), 'utf8');
  const document = client.open(text);
  await document.diagnostics();
  for (const position of placesIn(text)) await document.ask('hover', { position });
}

export async function run() {
  const text = fs.readFileSync(path.join(ROOT, 'node_modules/lodash/lodash.js'), 'utf8');
  const client = await requireTypeScript('../test/support/language-client.ts', import.meta.url).startClient();
  await warmUp(client);
  const document = client.open(text);
  await document.diagnostics((all) => all.length > 0);
  const type = (round) =>
    document.change({
      range: { start: { line: 5000, character: 0 }, end: { line: 5000, character: round % 2 } },
      text: round % 2 ? '' : ' ',
    });

  const places = placesIn(text);
  await document.ask('hover', { position: places[0] });
  const hovers = await timed(places.length, (round) => document.ask('hover', { position: places[round] }));
  report(
    `hover, 95th percentile of ${places.length} places, each seen for the first time`,
    `${percentile(hovers, 0.95).toFixed(1)} ms`,
  );

  // One parse is TypeScript's, with its default options.
  const parses = [];
  const edits = [];
  for (let round = 0; round < 40; round++) {
    parses.push(...(await timed(1, () => ts.createSourceFile('lodash.js', text, ts.ScriptTarget.Latest))));
    edits.push(...(await timed(1, () => type(round).then(() => document.diagnostics()))));
  }
  const [parse, edit] = [percentile(parses.slice(10), 0.5), percentile(edits.slice(10), 0.5) - TYPING_PAUSE_MS];
  report(
    'diagnostics after an edit / one parse',
    `${(edit / parse).toFixed(2)}x (${edit.toFixed(0)} ms / ${parse.toFixed(0)} ms)`,
  );

  // A hover after each edit makes the server parse every version.
  await timed(1000, (round) =>
    type(round).then(() => document.ask('hover', { position: places[round % places.length] })),
  );
  report('server memory after 1,000 edits', `${megabytesOf(client.pid).toFixed(0)} MB`);
  report('.vsix', `${(fs.statSync(VSIX).size / 1e6).toFixed(2)} MB`);
  client.stop();
}

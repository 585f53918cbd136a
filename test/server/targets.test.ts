import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { URI } from 'vscode-uri';
import { project } from '../support/command-line';
import { CLI, useClient } from '../support/language-client';

const PRICE = 'export const price = /(?<=a)b/;';

describe('targets in the built product', () => {
  const files = project({
    '.browserslistrc': 'safari >= 15 and supports es6-module, baseline widely available',
    'browserslist-stats.json': 'not JSON',
    'a.js': PRICE,
  });
  const client = useClient();
  const open = (marked, name) => client.open(marked, 'javascript', URI.file(files.pathOf(name)).toString());

  it('give the editor the finding of the command line, whatever the environment says', async () => {
    const env = { ...process.env, BROWSERSLIST: 'chrome 120', BROWSERSLIST_STATS: 'missing.json' };
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, 'check', '--format', 'json', files.folder], {
      env,
      encoding: 'utf8',
    });
    const [{ message }] = JSON.parse(stdout).files[0].findings;
    assert.match(message, /^Safari 15 lacks lookbehind/);
    assert.equal(stderr, '');
    assert.equal((await open(PRICE, 'a.js').diagnostics())[0].message, message);
  });

  it('show in the hover, which tells the versions without them too', async () => {
    const code = 'x = /(?<=a)‸b/v;';
    const plain = async (document) => (await document.hover()).replaceAll('\\', '');
    assert.match(
      await plain(client.open(code)),
      /Chrome 112, Firefox 116, Safari 17, Node 20, for lookbehind \(ES2018\)/,
    );
    assert.match(await plain(open(code, 'b.js')), /Safari 15 lacks lookbehind/);
    assert.doesNotMatch(await plain(client.open('x = /‸b/u;')), /Works from/);
  });

  it("make the tester's Apply ask first", async () => {
    const { uri, position } = open('x = /‸a/;', 'e.js');
    const { origin } = await client.connection.sendRequest('regexwright/regexAt', { uri, position });
    const plan = (isForced) =>
      client.connection.sendRequest('regexwright/planWrite', {
        origin,
        change: { pattern: '(?<=b)a', flags: '' },
        isForced,
      });
    assert.match((await plan(false)).refused, /^Safari 15 lacks lookbehind/);
    assert.equal((await plan(true)).edits.length, 1);
  });

  it('limit what is suggested', async () => {
    const labels = async (document) => (await document.ask('completion')).map(({ label }) => label);
    assert.deepEqual(await labels(open('x = /(?‸/;', 'c.js')), ['(?:', '(?<', '(?=', '(?!']);
    assert.deepEqual((await labels(open('x = /a/g‸;', 'd.js'))).sort(), ['d', 'i', 'm', 's', 'u', 'y']);
  });
});

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { ToolThreads } from '../../src/cli/mcp/tool-threads';
import { project } from '../support/command-line';
import { CLI } from '../support/language-client';

const SLOW = { regex: '/^(a+)+$/', text: `${'a'.repeat(60)}!` };
const SLOW_CODE = 'export const isName = (text) => /^(a+)+$/.test(text);\n';

describe('regexwright mcp', () => {
  let client, files;
  const protocolErrors = [];
  before(async () => {
    files = project({
      'src/name.js': SLOW_CODE,
      'many.js': Array.from({ length: 150 }, (_, index) => `export const r${index} = /[A-z]${index}/;\n`).join(''),
      'regexwright.json': '{ "exclude": ["old/**"] }',
    });
    client = new Client({ name: 'test', version: '1' });
    client.onerror = (error) => protocolErrors.push(error);
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], cwd: files.folder }),
    );
    // From now on the client holds each result to its tool's schema.
    await client.listTools();
  });
  after(async () => {
    await client.close();
    assert.deepEqual(protocolErrors, []);
  });

  async function call(name, input) {
    const { isError, content, structuredContent } = await client.callTool({ name, arguments: input });
    assert.ok(!isError, content[0].text);
    assert.deepEqual(JSON.parse(content[0].text), structuredContent);
    assert.ok(content[0].text.length < 20_000);
    return structuredContent;
  }
  const printed = (...args) => JSON.parse(files.run(...args, '--format', 'json').stdout);

  it('lists six read-only tools with schemas', async () => {
    const { tools } = await client.listTools();
    assert.deepEqual(
      tools.map(({ name }) => name),
      ['explain', 'test', 'check', 'edge_cases', 'suggest', 'compare'],
    );
    for (const { annotations, inputSchema, outputSchema } of tools)
      assert.ok(
        annotations.readOnlyHint && !annotations.openWorldHint && inputSchema.properties && outputSchema.properties,
      );
  });

  it('explains a regex as it is called', async () => {
    const { explanation } = await call('explain', { regex: '(a+)+', dialect: 'python', call: 'fullmatch' });
    assert.match(explanation, /Worst case: exponential/);
  });

  it('tests and compares as the commands do', async () => {
    const [regex, after, texts] = ['/(?<n>\\d)(x)?/g', '/\\dx/', ['1 2x', 'y']];
    assert.deepEqual((await call('test', { regex, texts })).results, printed('test', regex, ...texts));
    assert.deepEqual(await call('compare', { before: regex, after }), printed('compare', regex, after));
  });

  it('gives edge cases', async () => {
    const { cases } = await call('edge_cases', { regex: '/^[a-z.]+@[a-z]+\\.[a-z]{2,3}$/', name: 'EMAIL' });
    assert.ok(cases.some(({ text, matches }) => text.includes('+') && !matches));
  });

  it('suggests a regex, or says why not', async () => {
    const wanted = { accepts: ['12345', '12345-6789'], rejects: ['1'] };
    const [{ source }] = (await call('suggest', { regex: '/^\\d{5}$/', ...wanted })).suggestions;
    assert.equal(source, '^\\d{5}(?:-\\d{4})?$');
    assert.match((await call('suggest', { regex: `/${source}/`, ...wanted })).reason, /already/);
  });

  it('checks files, and names those that it cannot', async () => {
    const { summary, findings, problems } = await call('check', { paths: ['src', 'lost.js'] });
    const [{ path: file, line, rule, fixes }] = findings;
    assert.deepEqual([file, line, rule], [path.join('src', 'name.js'), 1, 'nested-quantifier']);
    assert.deepEqual(fixes, printed('check', 'src').files[0].findings[0].fixes.slice(0, 1));
    assert.match(summary, /^Checked 1 regex in 1 file/);
    assert.deepEqual(problems, ['lost.js: no such file or folder']);
    assert.equal(files.read('src/name.js').toString(), SLOW_CODE);
  });

  it('checks an unsaved text under the configuration of its place', async () => {
    const text = '# coding: latin-1\nimport re\nre.search("é[A-z]", name)\n';
    const [{ line, column, code }] = (await call('check', { text, path: 'new.py' })).findings;
    assert.deepEqual([line, column, code], [3, 14, 'A-z']);
    assert.match((await call('check', { text, path: 'old/new.py' })).summary, /^Skipped as excluded/);
  });

  for (const [dialect, regex] of [
    ['javascript', SLOW.regex],
    ['python', '^(a+)+$'],
    ['php', SLOW.regex],
  ])
    it(`checks a lone regex of ${dialect}, and gives it repaired`, async () => {
      const { findings } = await call('check', { regex, dialect });
      assert.equal(findings.find(({ rule }) => rule === 'nested-quantifier').fixes[0].source, '^(a+)$');
    });

  it('cuts long results, and says so', async () => {
    const { findings, omitted } = await call('check', { paths: ['many.js'] });
    assert.ok(omitted > 0);
    assert.equal(findings.length + omitted, 150);
    const { results } = await call('test', { regex: '/(.)/g', texts: [...Array(20).fill('x'.repeat(2000)), ''] });
    assert.deepEqual(results.pop(), { text: '', outcome: 'no-match', matches: [] });
    assert.ok(results.every(({ matches, truncated }) => matches.length > 0 && truncated));
  });

  it('keeps the captures of the first texts where not all fit', async () => {
    const { results } = await call('test', { regex: `/${'(a)'.repeat(20)}/`, texts: Array(20).fill('a'.repeat(20)) });
    assert.equal(results[0].matches[0].groups.length, 20);
    assert.deepEqual(results[19], { text: 'a'.repeat(20), outcome: 'match', matches: [], truncated: true });
  });

  it('stops a catastrophic run, and answers for the other texts', async () => {
    const { results } = await call('test', { regex: SLOW.regex, texts: [SLOW.text, ...Array(49).fill('a')] });
    assert.deepEqual(
      results.map(({ outcome }) => outcome),
      ['timeout', ...Array(49).fill('match')],
    );
  });

  for (const [name, input, message] of [
    ['explain', { regex: 'a+' }, /^Write the regex between slashes, as in '\/a\+\/'\.$/],
    ['compare', { before: '/a/', after: '/(/' }, /syntax error in the new regex/],
    ['explain', { regex: '/a/', dialect: 'perl' }, /dialect.*"javascript"/],
    ['explain', { regex: '/a/', flags: 'i' }, /Unrecognized key: "flags"/],
    ['test', { regex: '/a/', texts: ['a'], call: 'match' }, /JavaScript has no call "match"/],
    ['suggest', { accepts: ['a'], rejects: ['a'] }, /^"a" is both a text to match and a text to reject\.$/],
    ['check', { text: 'a' }, /exactly one/],
    ['check', { regex: '/a/', paths: ['src'] }, /exactly one/],
    ['check', { paths: ['lost.js'] }, /working folder is .*\nlost\.js: no such file/],
  ])
    it(`names the mistake in ${name} ${JSON.stringify(input)}`, async () => {
      const { isError, content } = await client.callTool({ name, arguments: input });
      assert.ok(isError);
      assert.match(content[0].text, message);
    });

  it('ends when its input closes, even in the middle of a call', async () => {
    const server = spawn(process.execPath, [CLI, 'mcp'], { stdio: ['pipe', 'pipe', 'inherit'] });
    const send = (id, method, params) =>
      server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`);
    const answeredId = async () => JSON.parse((await once(server.stdout, 'data'))[0]).id;
    send(1, 'initialize', {
      protocolVersion: '2025-06-18',
      capabilities: {},
      clientInfo: { name: 'test', version: '1' },
    });
    assert.equal(await answeredId(), 1);
    send(2, 'tools/call', { name: 'test', arguments: { regex: SLOW.regex, texts: Array(10).fill(SLOW.text) } });
    send(3, 'tools/call', { name: 'test', arguments: { regex: '/a/', texts: ['a'] } });
    assert.equal(await answeredId(), 3);
    server.stdin.end();
    const [[status], rest] = await Promise.all([once(server, 'exit'), server.stdout.toArray()]);
    assert.deepEqual([status, rest], [0, []]);
  });

  it('keeps the SDK out of the main bundle, and ships its licences', () => {
    const built = (name) => fs.readFileSync(path.join(path.dirname(CLI), name), 'utf8');
    assert.deepEqual(
      ['cli.js', 'deferred/mcp.cjs'].map((name) => built(name).includes('tools/call')),
      [false, true],
    );
    for (const name of ['@modelcontextprotocol/server ', 'zod ', 'ajv, '])
      assert.ok(built('THIRD-PARTY-NOTICES.txt').includes(`\n${name}`), name);
  });
});

describe("the MCP server's threads", () => {
  const THREAD = `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ input }) => {
      while (input === 'hang');
      if (input === 'crash') throw new Error('out of memory');
      parentPort.postMessage({ json: input });
    });`;
  const caller = (timeLimitMs) => {
    const threads = new ToolThreads(() => new Worker(THREAD, { eval: true }), timeLimitMs);
    return (input, { signal } = new AbortController()) => threads.call({ name: 'check', input }, signal);
  };

  it('end a call at the time limit', () => assert.rejects(caller(50)('hang'), /check was stopped after 0.05 seconds/));

  it('serve the calls that wait behind cancelled and crashed ones', async () => {
    const [call, cancel] = [caller(60_000), new AbortController()];
    const failing = Promise.allSettled(['hang', 'hang', 'hang', 'hang'].map((input) => call(input, cancel)));
    const [crash, ...others] = ['crash', '1', '2', '3', '4'].map((input) => call(input));
    cancel.abort();
    await assert.rejects(crash, /out of memory/);
    assert.deepEqual(await Promise.all(others), ['1', '2', '3', '4']);
    assert.ok((await failing).every(({ status }) => status === 'rejected'));
  });
});

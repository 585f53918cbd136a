import assert from 'node:assert/strict';
import path from 'node:path';
import { DEFAULT_CONFIG } from '../../src/rules/engine/config';
import { Service } from '../../src/service/service';

function serviceWith(files = {}, analyses = undefined) {
  const failures = [];
  const readFile = (file) => {
    if (files[file] instanceof Error) throw files[file];
    return files[file];
  };
  const workspace = { paths: path.posix, readFile };
  return { service: new Service({ workspace, analyses, onError: (failure) => failures.push(failure) }), failures };
}

const BASE = { config: DEFAULT_CONFIG, folder: '/' };
const SLOW = { file: '/app/src/a.js', fileType: 'js', text: 'export const r = /^(a+)+$/;' };

describe('the service, on files in memory', () => {
  it('takes its configuration from the nearest project file', () => {
    const { service } = serviceWith({
      '/regexwright.json': '{ "rules": { "nested-quantifier": "off" } }',
      '/app/regexwright.json': '{ "rules": { "nested-quantifier": "error" }, "exclude": ["old"] }',
    });
    const projectFiles = service.projectFiles();
    const levelsIn = (file) => service.check(SLOW, projectFiles.configFor(file, BASE)).map(({ level }) => level);
    assert.deepEqual(levelsIn('/app/src/a.js'), ['error']);
    assert.deepEqual(levelsIn('/other/a.js'), []);
    assert.equal(projectFiles.configFor('/app/old/a.js', BASE), undefined);
  });

  it('names the cause where a project file cannot be read', () => {
    const projectFiles = serviceWith({ '/regexwright.json': new Error('permission denied') }).service.projectFiles();
    assert.deepEqual(projectFiles.configFor('/a.js', BASE).rules, DEFAULT_CONFIG.rules);
    assert.deepEqual(projectFiles.all[0].problems, [{ path: '/regexwright.json', message: 'permission denied' }]);
  });

  it('names the file in every place and edit', () => {
    const text = `const P = '^(a+)+$'; RegExp(P); const g = /x/g; export const f = (s) => g.test(s); RegExp('\\d');`;
    const findings = serviceWith().service.check({ ...SLOW, text }, DEFAULT_CONFIG);
    const places = findings.flatMap((finding) => [
      finding.span,
      ...(finding.related ?? []).map(({ span }) => span),
      ...[...finding.fixes(), finding.silence()].flatMap(({ edits }) => edits),
    ]);
    assert.equal(findings.length, 3);
    assert.deepEqual([...new Set(places.map(({ file }) => file))], [SLOW.file]);
  });

  it('applies the fixes that keep behaviour', () => {
    assert.equal(serviceWith().service.fixed(SLOW, DEFAULT_CONFIG), 'export const r = /^(a+)$/;');
  });

  it('tells of a rule that throws, and runs the others', () => {
    const broken = { verdictOf: () => assert.fail('no verdict'), repairsOf: () => [] };
    const { service, failures } = serviceWith({}, broken);
    const findings = service.check({ ...SLOW, text: '/[A-z]/' }, DEFAULT_CONFIG);
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['suspicious-class'],
    );
    assert.match(failures[0].message, /^the rule nested-quantifier failed.*no verdict/);
  });
});

// Runs the commands of docs/ci.md as they are written there, in a repository with an old finding and a new one.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseYaml } from 'yaml';
import { CLI } from '../support/language-client';
import { repository } from '../support/repository';

const textOf = (name) => fs.readFileSync(path.join(__dirname, '../..', name), 'utf8');

function blocksUnder(heading) {
  const section = textOf('docs/ci.md')
    .split(/^#{2,} /m)
    .find((each) => each.startsWith(`${heading}\n`));
  return Array.from(section.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code);
}

describe('the recipes for CI and hooks', () => {
  const OLD = 'export const NAME = /^[A-z]+$/;\n';
  let files;
  /** The package is there already, so `npm ci` has nothing to add. */
  const shell = (...commands) =>
    spawnSync('sh', ['-ec', commands.filter((each) => each !== 'npm ci').join('\n')], {
      cwd: files.folder,
      encoding: 'utf8',
      env: {
        ...process.env,
        PATH: [files.pathOf('node_modules/.bin'), process.env.PATH].join(path.delimiter),
        GITHUB_BASE_REF: 'main',
        GITHUB_STEP_SUMMARY: 'summary.md',
        npm_config_update_notifier: 'false',
      },
    });
  const assertOnlyNew = ({ status, stdout, stderr }) => {
    assert.equal(status, 1, stderr);
    assert.match(stdout + stderr, /src\/names\.js:1:\d+\b[^]* 1 warning\. Left out 1 known finding/);
  };

  before(function () {
    if (process.platform === 'win32') this.skip();
    files = repository({ 'package.json': '{}', '.gitignore': 'node_modules', 'src/names.js': OLD, 'gone.js': '' });
    files.write({ 'node_modules/.bin/regexwright': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"` });
    fs.chmodSync(files.pathOf('node_modules/.bin/regexwright'), 0o755);
    const [commands, written] = blocksUnder('A baseline');
    assert.equal(shell(commands).status, 0);
    assert.equal(files.read('regexwright-baseline.json').toString(), written);
    files.commit();
    files.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
    files.write({ 'src/names.js': `export const CODE = /^[A-z]{3}$/;\n${OLD}`, 'README.md': '', 'gone.js': null });
  });

  it('work since a revision, and for SARIF', () => {
    assertOnlyNew(shell(...blocksUnder('Since a revision')));
    shell(...blocksUnder('SARIF'));
    assert.equal(JSON.parse(files.read('regexwright.sarif')).runs[0].results.length, 2);
  });

  it('work in GitHub Actions', () => {
    const { steps } = parseYaml(blocksUnder('GitHub Actions')[0]).jobs.check;
    const result = shell(...steps.flatMap(({ run }) => run ?? []));
    assertOnlyNew(result);
    assert.match(result.stdout, /^::warning file=src\/names\.js,line=1,/);
    assert.match(files.read('summary.md').toString(), /^### 1 regex added since the branch left `origin\/main`\n/);
  });

  it('work in GitLab', () => {
    const { script, artifacts } = parseYaml(blocksUnder('GitLab')[0]).regexwright;
    assertOnlyNew(shell(...script));
    assert.equal(JSON.parse(files.read(artifacts.reports.codequality)).length, 1);
  });

  it('work as hooks', () => {
    const [{ id, args }] = parseYaml(blocksUnder('pre-commit')[0]).repos[0].hooks;
    const { entry } = parseYaml(textOf('.pre-commit-hooks.yaml')).find((hook) => hook.id === id);
    for (const command of [JSON.parse(blocksUnder('lint-staged')[0])['*'], [entry, ...args].join(' ')])
      assertOnlyNew(shell(`${command} README.md gone.js src/names.js`));
  });
});

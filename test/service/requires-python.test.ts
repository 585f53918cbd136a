import assert from 'node:assert/strict';
import { projectOf } from '../support/projects';
import '../support/fixtures';

function oldestUnder(files) {
  const version = projectOf({ 'src/a.py': '', ...files })
    .read('src/a.py')
    .oldestVersion();
  return version && `${version.major}.${version.minor}`;
}

const project = (versions) => `[project]\nrequires-python = "${versions}"`;
const poetry = (value) => ({ 'pyproject.toml': `[tool.poetry.dependencies]\npython = ${value}` });
const options = (lines) => ({ 'setup.cfg': `[metadata]\nname = a\n\n[options]\n${lines}` });
const script = (text) => ({ 'pyproject.toml': project('>=3.12'), 'src/a.py': text });

describe("a project's oldest Python", () => {
  const CASES = [
    [{ 'pyproject.toml': '[project]\r\nrequires-python = "<4, >= 3.11.2"' }, '3.11'],
    [{ 'pyproject.toml': '[tool.poetry.dependencies]\nflask = "^2"\npython = "^3.9"' }, '3.9'],
    [{ 'pyproject.toml': '[tool.black]', 'setup.cfg': '[options]\npython_requires = ~=3.8' }, '3.8'],
    [{ 'setup.py': 'setup(python_requires=">=3.12")' }, '3.12'],
    [{ 'pyproject.toml': '# requires-python = ">=3.11"' }, undefined],
    [{ 'pyproject.toml': project('<3.13') }, undefined],
    [{ 'pyproject.toml': project('>=3.10, !=3.10.*, !=3.11.2') }, '3.11'],
    [{ 'pyproject.toml': `project = { "requires-python" = """>=3.9""" }` }, '3.9'],
    [{ 'pyproject.toml': `[tool.other]\nrequires-python = ">=3.6"\n${project('>=3.12')}` }, '3.12'],
    [poetry('"^3.10 || ^3.9"'), '3.9'],
    [poetry('"~2.7 | >= 3.6 < 4"'), '2.7'],
    [poetry('"<3.8 || >=3.11"'), undefined],
    [poetry('{ version = "3.9.*" }'), '3.9'],
    [{ 'pyproject.toml': '[tool.flit.metadata]\nrequires-python = ">=3.6"' }, '3.6'],
    [poetry('"*"'), undefined],
    [options('python-requires: >=3.9'), '3.9'],
    [options('  Python_Requires=>=3.9\n  zip_safe = 4'), '3.9'],
    [options('python_requires =\r\n# Old.\r\n  <4,\r\n  >=3.9\r\nother =\r\n  3.12'), '3.9'],
    [options('[mypy]\npython_requires = >=3.9'), undefined],
    [{ 'setup.py': '# python_requires=">=2.7"\nOLDEST = ">=3.9"\nsetup(python_requires=OLDEST)' }, '3.9'],
    [{ 'setup.py': 'setup(**{"python_requires": ">=3.9"})' }, '3.9'],
    ...[
      [{ 'src/pyproject.toml': '[tool.ruff]\nline-length = 100' }, '3.11'],
      [{ 'src/setup.cfg': '[flake8]', 'src/setup.py': 'def setup(app): pass' }, '3.11'],
      [{ 'src/pyproject.toml': '[project]\nname = "inner"' }, undefined],
      [{ 'src/pyproject.toml': '[project' }, undefined],
      [{ 'src/setup.py': 'from setuptools import setup\nsetup()' }, undefined],
    ].map(([inner, expected]) => [{ 'pyproject.toml': project('>=3.11'), ...inner }, expected]),
    [
      script('#!/bin/sh\r\n# /// script\r\n# dependencies = [\r\n#\r\n# ]\r\n# requires-python = ">=3.9"\r\n# ///'),
      '3.9',
    ],
    [script('# /// script\n# dependencies = []\n# ///'), '3.12'],
    [script('# /// script\n# requires-python = ">=3.9"\nimport re\n# ///'), '3.12'],
    [{}, undefined],
  ];
  for (const [files, expected] of CASES) it(JSON.stringify(files), () => assert.equal(oldestUnder(files), expected));
});

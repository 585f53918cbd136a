import assert from 'node:assert/strict';
import { projectOf } from '../support/projects';
import '../support/fixtures';

function oldestUnder(files) {
  const version = projectOf({ ...files, 'src/a.py': '' })
    .read('src/a.py')
    .oldestPython();
  return version && `${version.major}.${version.minor}`;
}

describe("a project's oldest Python", () => {
  const CASES = [
    [{ 'pyproject.toml': '[project]\r\nrequires-python = "<4, >= 3.11.2"' }, '3.11'],
    [{ 'pyproject.toml': '[tool.poetry.dependencies]\nflask = "^2"\npython = "^3.9"' }, '3.9'],
    [{ 'pyproject.toml': '[tool.black]', 'setup.cfg': '[options]\npython_requires = ~=3.8' }, '3.8'],
    [{ 'setup.py': 'setup(python_requires=">=3.12")' }, '3.12'],
    [{ 'pyproject.toml': '# requires-python = ">=3.11"' }, undefined],
    [{ 'pyproject.toml': 'requires-python = "<3.13"' }, undefined],
    [{ 'pyproject.toml': 'requires-python = ">=3.11"', 'src/pyproject.toml': '' }, undefined],
    [{}, undefined],
  ];
  for (const [files, expected] of CASES) it(JSON.stringify(files), () => assert.equal(oldestUnder(files), expected));
});

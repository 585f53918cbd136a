// The oldest Python that a project says it runs on.
import type { PythonVersion } from '../site/source-file';
import type { Workspace } from './workspace';

/** A row is a file, and where it gives the versions: as the packaging standard, Poetry or setuptools has it. */
const DECLARATIONS: readonly (readonly [string, RegExp])[] = [
  ['pyproject.toml', /^[ \t]*(?:project\.)?requires-python[ \t]*=[ \t]*["']([^"'\n]*)/m],
  ['pyproject.toml', /^\[tool\.poetry\.dependencies\].*\r?\n(?:(?!\[).*\r?\n)*?python[ \t]*=[ \t]*["']([^"'\n]*)/m],
  ['setup.cfg', /^python_requires[ \t]*=(.*)/m],
  ['setup.py', /\bpython_requires[ \t]*=[ \t]*["']([^"'\n]*)/],
];

/** By the nearest project above a file. Undefined where that sets no lower limit. */
export function oldestPythonFor(file: string, workspace: Workspace): PythonVersion | undefined {
  const { paths } = workspace;
  const folder = paths.dirname(file);
  if (folder === file) return undefined;
  let isProject = false;
  for (const [name, shape] of DECLARATIONS) {
    const text = readIfPossible(paths.join(folder, name), workspace);
    const versions = shape.exec(text ?? '')?.[1];
    if (versions !== undefined) return oldestOf(versions);
    isProject ||= text !== undefined;
  }
  return isProject ? undefined : oldestPythonFor(folder, workspace);
}

/** Of a specifier such as `>=3.9, <4` or `^3.11`. */
function oldestOf(specifier: string): PythonVersion | undefined {
  if (specifier.includes('|')) return undefined;
  const limits = specifier.split(',').flatMap((clause) => {
    const [, major, minor = '0'] = /^(?:>=?|~=?|===?|\^)? *(\d+)(?:\.(\d+))?/.exec(clause.trim()) ?? [];
    return major ? { major: Number(major), minor: Number(minor) } : [];
  });
  return limits.sort((a, b) => b.major - a.major || b.minor - a.minor)[0];
}

function readIfPossible(path: string, workspace: Workspace): string | undefined {
  try {
    return workspace.readFile(path);
  } catch {
    // It is still a project, and one that promises nothing.
    return '';
  }
}

// The oldest Python that a project says it runs on. None of its files is run.
import type { Version } from '../../../regex/dialect';
import { oldestOf } from '../../../site/python-specifiers';
import { parseToml, stringAt, valueAt } from '../../../text/toml';
import { foldersAbove } from '../../installed-packages';
import type { Workspace } from '../../workspace';

/** The specifier, or an empty one for a project that gives none. Undefined where a file declares no project. */
type Declaration = string | undefined;

const PROJECT_FILES = Object.entries({ 'pyproject.toml': inPyproject, 'setup.cfg': inSetupCfg, 'setup.py': inSetupPy });

/** By the nearest project above a file. Undefined where that sets no lower limit. */
export function oldestPythonFor(file: string, workspace: Workspace): Version | undefined {
  for (const folder of foldersAbove(file, workspace)) {
    const declarations = PROJECT_FILES.flatMap(([name, declarationIn]) => {
      try {
        const text = workspace.readFile(workspace.paths.join(folder, name));
        return (text === undefined ? undefined : declarationIn(text)) ?? [];
      } catch {
        // It may still be a project, and one that promises nothing.
        return '';
      }
    });
    if (declarations.length > 0) return oldestOf(declarations.find(Boolean) ?? '');
  }
  return undefined;
}

/** A file with nothing but the settings of tools is no project. One that cannot be parsed may be. */
function inPyproject(text: string): Declaration {
  const root = parseToml(text);
  const poetry = valueAt(root, 'tool', 'poetry');
  // Flit had a table of its own before there was a standard one.
  const project = valueAt(root, 'project') ?? valueAt(root, 'tool', 'flit', 'metadata');
  if (root && !project && !poetry) return undefined;
  return (
    stringAt(project, 'requires-python') ??
    stringAt(poetry, 'dependencies', 'python') ??
    stringAt(poetry, 'dependencies', 'python', 'version') ??
    ''
  );
}

/** As configparser and setuptools read it: with `=` or `:`, `_` or `-`, in any case, and on further lines that are indented more. */
function inSetupCfg(text: string): Declaration {
  let declaration: Declaration;
  let section = '';
  let option = { isWanted: false, indent: Infinity };
  for (const line of text.split(/\r\n?|\n/)) {
    const content = line.trim();
    if (/^(?:[#;]|$)/.test(content)) continue;
    const indent = line.search(/\S/);
    if (indent > option.indent) {
      if (option.isWanted) declaration = `${declaration ?? ''} ${content}`;
    } else if (content.startsWith('[')) {
      section = content.slice(1, content.indexOf(']'));
      option = { isWanted: false, indent: Infinity };
      if (section === 'metadata' || section === 'options') declaration ??= '';
    } else {
      const value = section === 'options' ? /^python[_-]requires\s*[=:](.*)/i.exec(content)?.[1] : undefined;
      option = { isWanted: value !== undefined, indent };
      declaration = value ?? declaration;
    }
  }
  return declaration;
}

/** A keyword or a key whose value is a string, or a constant that holds one. A module of an app may have this name too. */
function inSetupPy(text: string): Declaration {
  const code = text.replace(/^[ \t]*#.*/gm, '');
  const [, literal, name] = /\bpython_requires["']?\]?\s*[=:][\s(]*(?:["']([^"'\n]*)|(\w+))/.exec(code) ?? [];
  const constant = name && new RegExp(`^${name}\\b[^=\\n]*=[ (]*["']([^"'\\n]*)`, 'm').exec(code)?.[1];
  return literal ?? constant ?? (/\b(?:setuptools|distutils|skbuild)\b/.test(code) ? '' : undefined);
}

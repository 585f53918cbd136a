import { moduleOf as regexModuleOf } from '../../regex/dialects/python/flags';
import { flagExpression, textString } from '../../regex/dialects/python/writing/literal';
import type { FlagKey } from '../../regex/flag-key';
import { skippedFile } from '../../site/skipped-file';
import type { SourceFile, SourceText } from '../../site/source-file';
import type { Module } from './module';
import { parse, type Tree } from './parser';
import { PythonFile } from './python-file';
import { Scopes } from './scopes';
import { findSites } from './sites/find-sites';
import { Node } from './syntax';

export function readPython(source: SourceText): SourceFile {
  const tree = parse(source.text);
  if (typeof tree === 'string') return skippedFile(source, tree);
  const module = moduleOf(source, tree);
  return new PythonFile(source, findSites(module), () => module);
}

/** Most files have no regex. They are parsed only when one is to be inserted. */
export function withoutRegexes(source: SourceText): SourceFile {
  const { file, text } = source;
  return new PythonFile(source, [], () => {
    const tree = parse(text);
    const root = new Node('module', undefined, 0, text.length, undefined, text);
    return moduleOf({ file, text }, typeof tree === 'string' ? { root, nodes: [], comments: [] } : tree);
  });
}

function moduleOf({ file, text, project }: Pick<SourceText, 'file' | 'text' | 'project'>, tree: Tree): Module {
  return { ...tree, file, text, project, scopes: new Scopes(tree) };
}

export function loneRegex(parts: readonly string[], key: FlagKey): string {
  const source = parts.map((part) => textString(part, key.isBytes === true)).join(' + UNKNOWN_PATTERN + ');
  const module = regexModuleOf(key);
  const call = key.call && key.call !== 'search' ? `.${key.call}(text)` : '';
  return `import ${module}\nresult = ${module}.compile(${source}, ${flagExpression(key) || '0'})${call}\n`;
}

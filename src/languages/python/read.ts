import { remembered } from '../../flow/remembered';
import { moduleOf as regexModuleOf } from '../../regex/dialects/python/flags';
import { flagExpression, textString } from '../../regex/dialects/python/writing/literal';
import type { FlagKey } from '../../regex/flag-key';
import { skippedFile } from '../../site/skipped-file';
import type { SourceFile, SourceText } from '../../site/source-file';
import type { Module } from './module';
import { parse, type Tree } from './parser';
import { PythonFile } from './python-file';
import { Scopes } from './scopes';
import { Node } from './syntax';

export function readPython(source: SourceText): SourceFile {
  const tree = treeOf(source);
  if (typeof tree === 'string') return skippedFile(source, tree);
  return new PythonFile(source, true, moduleOf(source, tree));
}

/** Most files have no regex. They are parsed only when one is to be inserted, or an import leads through them. */
export function withoutRegexes(source: SourceText): SourceFile {
  const { text, previous } = source;
  // To keep `source` would be to keep every earlier reading of the file.
  const [own, parsed] = [{ ...source, previous: undefined }, parsedEarlier(text, previous)];
  return new PythonFile(own, false, () => {
    const tree = parsed ?? parse(text);
    const root = new Node('module', undefined, 0, text.length, undefined, text);
    return moduleOf(own, typeof tree === 'string' ? { root, nodes: [], comments: [] } : tree);
  });
}

function treeOf({ text, previous }: SourceText): Tree | string {
  return parsedEarlier(text, previous) ?? parse(text);
}

function parsedEarlier(text: string, previous: SourceFile | undefined): Tree | undefined {
  return previous instanceof PythonFile && previous.text === text ? previous.parsedTree : undefined;
}

const scopesOf = remembered((_: Node, tree: Tree): Scopes => new Scopes(tree));

function moduleOf({ file, text, project, declaredPatterns }: SourceText, { root, nodes, comments }: Tree): Module {
  const tree = { root, nodes, comments };
  return { ...tree, file, text, project, declaredPatterns, scopes: scopesOf(root, tree) };
}

export function loneRegex(parts: readonly string[], key: FlagKey): string {
  const source = parts.map((part) => textString(part, key.isBytes === true)).join(' + UNKNOWN_PATTERN + ');
  const module = regexModuleOf(key);
  const call = key.call && key.call !== 'search' ? `.${key.call}(text)` : '';
  return `import ${module}\nresult = ${module}.compile(${source}, ${flagExpression(key) || '0'})${call}\n`;
}

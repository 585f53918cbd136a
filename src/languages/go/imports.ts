// The packages that a file imports, and the place where gofmt would have another.
import { remembered } from '../../flow/remembered';
import { type FileEdit, inFile, insertAfter, insertBefore, replace } from '../../text/span';
import type { Unit } from '../c-family/unit';
import type { Node } from '../tree-sitter/node';

interface Import {
  readonly spec: Node;
  readonly name: string;
  readonly path: string;
}

export const importsIn = remembered(({ nodes }: Unit): readonly Import[] =>
  nodes.flatMap((spec) => {
    if (spec.type !== 'import_spec') return [];
    const path = spec.child('path')?.text.slice(1, -1) ?? '';
    return { spec, path, name: spec.child('name')?.text ?? /\w*$/.exec(path)?.[0] ?? '' };
  }),
);

/** For a package of the standard library. Those come first, in order, and apart from the others. */
export function importEdits(path: string, unit: Unit): FileEdit[] {
  const { root, file, text } = unit;
  const imports = importsIn(unit);
  if (imports.some(({ name }) => name === path)) return [];
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? '\n';
  const added = `"${path}"`;
  const isStandard = (each: Import): boolean => !/^[^/]*\./.test(each.path);
  const comesBefore = (each: Import): boolean => isStandard(each) && each.path <= path;
  const gapBefore = (each: Import): string => `${lineBreak.repeat(isStandard(each) ? 1 : 2)}\t`;
  // A comment at the end of a line stays with that line.
  const afterLineOf = ({ end }: Node, code: string): FileEdit[] => {
    const rest = /^(?:[ \t]*\/\/.*)?/.exec(text.slice(end, end + 1000))?.[0] ?? '';
    return [insertAfter({ file, start: end, end: end + rest.length }, code)];
  };

  const listed = imports.filter(({ spec }) => spec.parent?.type === 'import_spec_list');
  const [before, first] = [listed.findLast(comesBefore), listed[0]];
  if (before) return afterLineOf(before.spec, `${lineBreak}\t${added}`);
  if (first?.spec.parent) {
    const opening = { file, start: first.spec.parent.start, end: first.spec.parent.start + 1 };
    const isOnOneLine = !text.slice(opening.end, first.spec.start).includes('\n');
    return isOnOneLine
      ? [insertBefore(inFile(file, first.spec), `${added}; `)]
      : [insertAfter(opening, `${lineBreak}\t${added}${isStandard(first) ? '' : lineBreak}`)];
  }
  // The comment above the import of "C" is code, and has to stay there.
  const lone = imports.find((each) => each.path !== 'C' && /^\r?\n/.test(text.slice(each.spec.end, each.spec.end + 2)));
  if (lone) {
    const { spec } = lone;
    const list = comesBefore(lone) ? `${spec.text}${lineBreak}\t${added}` : added + gapBefore(lone) + spec.text;
    return [replace(inFile(file, spec), `(${lineBreak}\t${list}${lineBreak})`)];
  }
  const clause = root.children.find(({ type }) => type === 'package_clause');
  return clause ? afterLineOf(clause, `${lineBreak}${lineBreak}import ${added}`) : [];
}

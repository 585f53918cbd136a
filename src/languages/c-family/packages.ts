// The other files of a folder, in a language where they share their top-level names.
import { remembered } from '../../flow/remembered';
import { fileLabelOf, type OutOfView } from '../../site/out-of-view';
import { quote } from '../../text/quoting';
import type { Node } from '../tree-sitter/node';
import type { Variable } from './scopes';
import type { Unit } from './unit';

export function constantNextDoor(name: Node, unit: Unit): { readonly value: Node; readonly unit: Unit } | undefined {
  if (!unit.host.syntax.sharesFolder || unit.views.kindOf(name) !== 'name' || unit.scopes.variableOf(name))
    return undefined;
  const found = (neighboursWith(name.text, unit) ?? []).flatMap((file) => {
    const source = unit.project?.read(file);
    const other = source?.language === unit.host.id && 'unit' in source ? (source.unit as Unit) : undefined;
    const isOfPackage = other?.root.children[0]?.text === unit.root.children[0]?.text;
    const writes = isOfPackage ? (other?.scopes.declaredIn(other.root, name.text)?.writes ?? []) : [];
    return other ? writes.map(({ value }) => value && { value, unit: other }) : [];
  });
  // Files for different platforms may each have their own.
  return found.length === 1 ? found[0] : undefined;
}

export function isUsedNextDoor(variable: Variable | undefined, unit: Unit): boolean {
  return !!unit.host.syntax.sharesFolder && !!variable?.isOuter && !!neighboursWith(variable.name, unit)?.length;
}

/** Where other files may use a variable. */
export function exposureOf({ name, declaration, isOuter }: Variable, unit: Unit): OutOfView | undefined {
  const visibility = isOuter ? unit.host.syntax.visibilityOf(declaration) : 'file';
  if (visibility === 'file') return undefined;
  const neighbours = visibility === 'includers' ? includersWith(declaration.text, unit) : neighboursWith(name, unit);
  const [first, another] = neighbours ?? [];
  const areAllKnown = visibility !== 'anywhere' && neighbours && !another;
  if (!areAllKnown) return { where: 'in other files', cause: `they can use ${quote(name)}` };
  return first === undefined ? undefined : { where: `in ${fileLabelOf(first)}`, cause: `it may use ${quote(name)}` };
}

/** Those of the file's own folder, which are known by having its name. */
function includersWith(name: string, unit: Unit): string[] {
  const includers = neighboursWith(unit.file.split(/[\\/]/).at(-1) ?? '', unit) ?? [];
  return neighboursWith(name, unit)?.filter((file) => includers.includes(file)) ?? [];
}

/** Undefined where the file has no folder. */
function neighboursWith(name: string, unit: Unit): string[] | undefined {
  const word = new RegExp(String.raw`(?<!\w)${name.replace(/\W/g, '.')}(?!\w)`);
  return neighboursOf(unit)?.flatMap(({ file, text }) => (word.test(text) ? file : []));
}

const neighboursOf = remembered(({ project, file }: Unit) =>
  project?.neighboursOf(file)?.map((other) => ({ file: other, text: project.textOf(other) ?? '' })),
);

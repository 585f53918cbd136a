// Which Python files of a project may mean a name of another. Imports are not resolved: modules and classes go by their
// last names, so two of the same name count as one.
import type { Mention, OuterName } from '../../site/project';
import { Lines } from '../../text/lines';
import type { Workspace } from '../workspace';
import { type Indexing, type Links, textAt } from './file-index';
import { importsIn, offsetOf, type PythonSummary, summaryOf } from './python-scan';

export const PYTHON_NAMES: Indexing<PythonSummary, PythonLinks> = {
  files: /\.pyw?$/i,
  summaryOf,
  emptyLinks: (workspace) => new PythonLinks(workspace),
};

/** Where a text uses a name, and where it puts another value in its place. */
type Search = (text: string, file: string) => { readonly use?: number; readonly override?: number };

class Relation {
  private readonly values = new Map<string, Set<string>>();

  add(key: string, value: string): void {
    this.values.set(key, (this.values.get(key) ?? new Set<string>()).add(value));
  }

  of(keys: Iterable<string>): Set<string> {
    return new Set([...keys].flatMap((key) => [...(this.values.get(key) ?? [])]));
  }

  /** The keys, and all that they lead to in any number of steps. */
  closureOf(keys: Iterable<string>): Set<string> {
    const found = new Set(keys);
    // The set grows while it is read.
    for (const key of found) for (const value of this.values.get(key) ?? []) found.add(value);
    return found;
  }
}

export class PythonLinks implements Links<PythonSummary> {
  private readonly filesTaking = new Relation();
  private readonly filesStarring = new Relation();
  private readonly modulesStarring = new Relation();
  private readonly filesDefining = new Relation();
  private readonly bases = new Relation();
  private readonly subclasses = new Relation();
  private readonly loaders = new Set<string>();

  constructor(private readonly workspace: Required<Workspace>) {}

  add(file: string, { names, starred, classes, importsByComputedName }: PythonSummary): void {
    for (const name of names) this.filesTaking.add(name, file);
    for (const module of starred) {
      this.filesStarring.add(module || packageOf(file), file);
      this.modulesStarring.add(module || packageOf(file), moduleOf(file));
    }
    for (const [name = '', ...bases] of classes) {
      this.filesDefining.add(name, file);
      for (const base of bases) {
        this.bases.add(name, base);
        this.subclasses.add(base, name);
      }
    }
    if (importsByComputedName) this.loaders.add(file);
  }

  mentionsOf(file: string, { name, owner }: OuterName): Mention[] {
    const [files, search] = owner === undefined ? this.ofModule(name, moduleOf(file)) : this.ofClass(name, owner);
    return [...new Set(files)].sort().flatMap((other) => {
      const text = other === file ? '' : (textAt(other, this.workspace) ?? '');
      const { use, override } = search(text, other);
      const offset = override ?? use;
      if (offset === undefined) return [];
      return { file: other, line: new Lines(text).positionAt(offset).line + 1, overrides: override !== undefined };
    });
  }

  private ofModule(name: string, module: string): [string[], Search] {
    const modules = this.modulesStarring.closureOf([module]);
    const [importers, starring] = [this.filesTaking.of(modules), this.filesStarring.of(modules)];
    const mayImport = (file: string): boolean =>
      importers.has(file) || this.loaders.has(file) || modules.has(packageOf(file));
    return [
      [...[...this.filesTaking.of([name])].filter(mayImport), ...starring],
      (text, file) => ({
        use:
          importsIn(text).find(
            (each) =>
              each.module !== undefined && modules.has(each.module || packageOf(file)) && each.names.includes(name),
          )?.start ?? offsetOf(name, starring.has(file) ? 'alone' : 'attribute', text),
        override: offsetOf(name, 'assigned attribute', text),
      }),
    ];
  }

  /** An instance can get to a file that does not import its class. */
  private ofClass(name: string, owner: string): [string[], Search] {
    const heirs = this.subclasses.closureOf([owner]);
    const ancestors = this.bases.closureOf([owner]);
    const family = this.bases.closureOf(heirs);
    // What a subclass also inherits from may come first, as a mixin does.
    const overriding = this.filesDefining.of([...family].filter((each) => !ancestors.has(each)));
    const related = this.filesDefining.of(family);
    return [
      [...related, ...this.filesTaking.of([name])],
      (text, file) => ({
        use: offsetOf(name, related.has(file) ? 'attribute of anything' : 'attribute', text),
        override:
          (overriding.has(file) ? offsetOf(name, 'member', text) : undefined) ??
          offsetOf(name, 'assigned attribute', text),
      }),
    ];
  }
}

function packageOf(file: string): string {
  return file.split(/[\\/]/).at(-2) ?? '';
}

function moduleOf(file: string): string {
  const name =
    file
      .split(/[\\/]/)
      .at(-1)
      ?.replace(/\.\w+$/, '') ?? '';
  return name === '__init__' ? packageOf(file) : name;
}

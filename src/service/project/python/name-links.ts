// Which Python files of a project may mean a name of another. Modules and classes go by their last names here, so two
// of the same name count as one. The parse that follows tells them apart.
import type { Mention, OuterName } from '../../../site/project';
import { Lines } from '../../../text/lines';
import type { Workspace } from '../../workspace';
import { type Indexing, type Links, textAt } from '../file-index';
import {
  aliasesOf,
  importsIn,
  offsetOf,
  offsetOfLookup,
  type PythonImport,
  type PythonSummary,
  summaryOf,
} from './name-scan';

export const PYTHON_NAMES: Indexing<PythonSummary, PythonLinks> = {
  files: /\.pyw?$/i,
  shebang: /^#!.*\b(?:python|uv run)/,
  summaryOf,
  emptyLinks: (workspace) => new PythonLinks(workspace),
};

/** Where a text uses a name, and where it puts another value in its place. */
type Search = (
  text: string,
  file: string,
) => { readonly use?: number; readonly lookup?: number; readonly override?: number };

const COPIES_OPTIONS = /\b(?:setattr\(self, *\w|(?:self\.__dict__|vars\(self\))\.update\()/;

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
  private readonly starredBy = new Relation();
  private readonly filesOfModule = new Relation();
  /** By what they import, the files that look some name up by a computed one. */
  private readonly lookingUp = new Relation();
  private readonly withComputedBase = new Set<string>();
  private readonly imported = new Set<string>();
  private hasComputedImport = false;

  constructor(private readonly workspace: Required<Workspace>) {}

  add(file: string, summary: PythonSummary): void {
    const { names, starred, classes, imported, importsByComputedName, looksUp, hasComputedBase } = summary;
    for (const name of looksUp ? imported : []) this.lookingUp.add(name, file);
    if (hasComputedBase) this.withComputedBase.add(file);
    for (const name of names) this.filesTaking.add(name, file);
    for (const name of imported) this.imported.add(name);
    this.filesOfModule.add(moduleOf(file), file);
    for (const module of starred) {
      this.starredBy.add(file, module || packageOf(file));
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
    this.hasComputedImport ||= importsByComputedName;
  }

  /** Of the file itself, only a lookup by a computed name counts. Its parse has shown all else. */
  mentionsOf(file: string, { name, owner }: OuterName): Mention[] {
    const [files, search] = owner === undefined ? this.ofModule(name, file) : this.ofClass(name, owner, file);
    const ownObjects = owner === undefined ? ['globals'] : ['self', 'cls', owner];
    const searchOwn: Search = (text) => ({ lookup: offsetOfLookup(name, ownObjects, text) });
    return [...new Set([...files, file])].sort().flatMap((other) => {
      const text = textAt(other, this.workspace) ?? '';
      const { use, lookup, override } = (other === file ? searchOwn : search)(text, other);
      const offset = override ?? lookup ?? use;
      if (offset === undefined) return [];
      const line = new Lines(text).positionAt(offset).line + 1;
      return { file: other, line, overrides: override !== undefined, isComputed: lookup !== undefined };
    });
  }

  usersOf(file: string, { name, owner }: OuterName): string[] {
    const heirs = this.subclasses.closureOf(owner === undefined ? [] : [owner]);
    const taking = this.filesTaking.of([name]);
    const files =
      owner === undefined
        ? this.ofModule(name, file, true)[0]
        : [...this.filesDefining.of(heirs), ...[...this.filesTaking.of(heirs)].filter((each) => taking.has(each))];
    return [...new Set(files)]
      .sort()
      .filter((other) => other !== file && (taking.has(other) || textAt(other, this.workspace)?.includes(name)));
  }

  private ofModule(name: string, home: string, importsOnly = false): [string[], Search] {
    const modules = this.modulesStarring.closureOf([moduleOf(home)]);
    const [importers, starring] = [this.filesTaking.of(modules), this.filesStarring.of(modules)];
    const starred = this.filesOfModule.of(this.starredBy.of([home]));
    // A module that some file has as a value can get to any other, under any name.
    const isValue = !importsOnly && (this.hasComputedImport || [...modules].some((each) => this.imported.has(each)));
    const mayImport = (file: string): boolean => isValue || importers.has(file) || modules.has(packageOf(file));
    const isImport = ({ module, names }: PythonImport, file: string): boolean =>
      module !== undefined && modules.has(module || packageOf(file)) && names.includes(name);
    return [
      [
        ...[...this.filesTaking.of([name])].filter(mayImport),
        ...starring,
        ...starred,
        ...(isValue ? this.lookingUp.of(modules) : []),
      ],
      (text, file) => ({
        use:
          importsIn(text).find((each) => isImport(each, file))?.start ??
          offsetOf(name, starring.has(file) ? 'alone' : 'attribute', text),
        lookup: offsetOfLookup(name, aliasesOf(modules, text), text),
        override: offsetOf(name, starred.has(file) ? 'top level' : 'assigned attribute', text),
      }),
    ];
  }

  /** An instance can get to a file that does not import its class. */
  private ofClass(name: string, owner: string, home: string): [string[], Search] {
    const heirs = this.subclasses.closureOf([owner]);
    const ancestors = this.bases.closureOf([owner]);
    const family = this.bases.closureOf(heirs);
    // A call in the place of a base may give any class of a module that the file imports.
    const guessing = [...this.filesTaking.of([moduleOf(home)])].filter((file) => this.withComputedBase.has(file));
    // What a subclass also inherits from may come first, as a mixin does.
    const overriding = new Set([
      ...this.filesDefining.of([...family].filter((each) => !ancestors.has(each))),
      ...guessing,
    ]);
    const related = new Set([...this.filesDefining.of(family), ...guessing]);
    const isOption = name !== name.toUpperCase();
    return [
      [...related, ...this.filesTaking.of([name])],
      (text, file) => ({
        use: offsetOf(name, related.has(file) ? 'attribute of anything' : 'attribute', text),
        lookup: related.has(file) ? offsetOfLookup(name, ['self', 'cls', ...family], text) : undefined,
        override:
          (overriding.has(file) ? offsetOf(name, 'member', text) : undefined) ??
          offsetOf(name, 'assigned attribute', text) ??
          (related.has(file) && isOption ? COPIES_OPTIONS.exec(text)?.index : undefined),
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

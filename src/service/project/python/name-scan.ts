// What a Python file takes from others, read from its text without a parser. It errs toward too much: a name in a
// docstring counts.

export interface PythonSummary {
  /** Every name in its imports, and every attribute that it takes from something other than `self` and `cls`. */
  readonly names: readonly string[];
  /** The last names of the modules that it takes everything from. Empty for `from . import *`. */
  readonly starred: readonly string[];
  /** Each class, and then its bases. `import A as B`, and `B = A`, count as a class B with the base A. */
  readonly classes: readonly (readonly string[])[];
  /** The names after `import`, any of which may be a module that the file then has as a value. */
  readonly imported: readonly string[];
  readonly importsByComputedName: boolean;
  /** Whether it takes some attribute by a computed name. */
  readonly looksUp: boolean;
  /** As in `class B(base_for(kind))`. */
  readonly hasComputedBase: boolean;
}

export interface PythonImport {
  /** The last name after `from`. Empty for `from . import`, and undefined without a `from`. */
  readonly module: string | undefined;
  readonly names: readonly string[];
  readonly start: number;
  readonly text: string;
}

const LETTER = String.raw`[\w\u0080-\uffff]`;
const NAME = new RegExp(String.raw`${LETTER}+|\*`, 'g');
const IMPORT =
  /\b(?:from[ \t]+([\w\u0080-\uffff.]{1,200}?)[ \t\\\r\n]{0,40})?import\b[ \t]*(?:\((?:#.*|[^#)]){0,50000}|(?:\\\r?\n|[^\r\n#;])*)/g;
/** After a dot, or as the string of `getattr`, `patch.object` and their like. */
const TAKEN = String.raw`(?:(?<!\bself|\bcls)\.|\b(?:[gs]etattr|object)\([^,()\n]{1,100},\s{0,40}['"])`;
const ATTRIBUTE = new RegExp(`${TAKEN}(?=(${LETTER}+))`, 'g');
const CLASS = new RegExp(String.raw`\bclass[ \t]+(${LETTER}+)(?:\[[^\n]{0,200}?\])?[ \t]*(?:\(([^)]{0,2000})|:)`, 'g');
const ALIAS = new RegExp(String.raw`(?<!${LETTER})(${LETTER}+)\s+as\s+(${LETTER}+)`, 'g');
const CLASS_ALIAS = /^([A-Z]\w*) *= *(?:\w+\.)*([A-Z]\w*) *$/gm;
/** The object, and the code of the name. */
const COMPUTED_LOOKUP =
  /\b(?:getattr\(\s*([\w.]+)\s*,([^\n]{0,100}?)[,)]|(?:vars|dir|getmembers)\(([\w.]+)[,)]|(globals)\(\)(?:\[([^\]\n]{0,100})\])?)|\b(\w+)\.__dict__(?!\.update)/g;

export function summaryOf(text: string): PythonSummary {
  const imports = importsIn(text);
  const names = new Set([
    ...imports.flatMap(({ module, names }) => (module ? [module, ...names] : names)),
    ...Array.from(text.matchAll(ATTRIBUTE), ([, name = '']) => name),
  ]);
  return {
    names: [...names],
    starred: imports.flatMap(({ module, names }) => (module !== undefined && names.includes('*') ? module : [])),
    classes: [
      ...Array.from(text.matchAll(CLASS), ([, name = '', bases = '']) => [name, ...(bases.match(NAME) ?? [])]),
      ...imports.flatMap((each) => Array.from(each.text.matchAll(ALIAS), ([, name = '', alias = '']) => [alias, name])),
      ...Array.from(text.matchAll(CLASS_ALIAS), ([, alias = '', name = '']) => [alias, name]),
    ],
    imported: imports.flatMap((each) => each.names),
    looksUp: text.search(COMPUTED_LOOKUP) >= 0,
    hasComputedBase: /\bclass[ \t]+\w+\([^()]{0,200}\(/.test(text),
    importsByComputedName: /\b(?:import_module|__import__|spec_from_file_location)\(/.test(text),
  };
}

export function importsIn(text: string): PythonImport[] {
  return Array.from(text.matchAll(IMPORT), ({ 0: whole, 1: module, index }) => ({
    module: module?.split('.').at(-1),
    names: whole.slice(whole.search(/\bimport\b/)).match(NAME) ?? [],
    start: index,
    text: whole,
  }));
}

/** The ways in which a file may mention a name. */
export type MentionForm =
  'alone' | 'attribute' | 'attribute of anything' | 'assigned attribute' | 'member' | 'top level';

/** Where a name first stands in one of those ways, outside a line that is a comment. */
export function offsetOf(name: string, form: MentionForm, text: string): number | undefined {
  const assigned = String.raw`[ \t]*(?::[^=\n]{1,200})?=(?!=)`;
  const pattern = {
    alone: `(?<!${LETTER})${name}(?!${LETTER})`,
    attribute: `${TAKEN}${name}(?!${LETTER})`,
    'attribute of anything': `[.'"]${name}(?!${LETTER})`,
    'assigned attribute': String.raw`(?<!\bself|\bcls)\.${name}${assigned}|\b(?:setattr|object)\([^,()\n]{1,100},\s{0,40}['"]${name}['"]`,
    member: String.raw`(?:^[ \t]+|[.:;][ \t]*)${name}${assigned}|\bdef[ \t]+${name}\(`,
    'top level': `^${name}${assigned}`,
  }[form];
  for (const { index } of text.matchAll(new RegExp(pattern, 'gm')))
    if (!/^[ \t]*#/.test(text.slice(text.lastIndexOf('\n', index) + 1, index))) return index;
  return undefined;
}

/** Where a name may be looked up in one of these objects without being spelt out. `globals` stands for the own module. */
export function offsetOfLookup(name: string, objects: readonly string[], text: string): number | undefined {
  for (const found of text.matchAll(COMPUTED_LOOKUP)) {
    const [, holder, key, listed, own, ownKey, dictionaryHolder] = found;
    const object = (holder ?? listed ?? own ?? dictionaryHolder ?? '').split('.').at(-1) ?? '';
    // `'visit_' + kind` is no way to `WORD`.
    const fixedParts = ((key ?? ownKey ?? '').match(/(["'])(?:(?!\1).)*\1/g) ?? []).flatMap(
      (string) => string.replace(/\{.*?\}|%\w/g, ' ').match(/\w+/g) ?? [],
    );
    if (objects.includes(object) && fixedParts.every((part) => name.includes(part))) return found.index;
  }
  return undefined;
}

/** The names that a text may have for one of these modules. */
export function aliasesOf(modules: ReadonlySet<string>, text: string): string[] {
  const aliases = importsIn(text).flatMap((each) => [...each.text.matchAll(ALIAS)]);
  return [...modules, ...aliases.flatMap(([, name = '', alias = '']) => (modules.has(name) ? alias : []))];
}

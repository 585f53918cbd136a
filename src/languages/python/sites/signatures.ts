// The functions of `re` and of the package `regex`, and the methods of a compiled pattern.

/** The standard module, or the package `regex`. */
export type Engine = 're' | 'regex';

export type Method = 'search' | 'match' | 'fullmatch' | 'findall' | 'finditer' | 'split' | 'sub' | 'subn';

const SEARCH = ['string', 'pos', 'endpos'];
const SUBSTITUTION = ['repl', 'string', 'count'];
const METHODS: Readonly<Record<Method, readonly string[]>> = {
  search: SEARCH,
  match: SEARCH,
  fullmatch: SEARCH,
  findall: SEARCH,
  finditer: SEARCH,
  split: ['string', 'maxsplit'],
  sub: SUBSTITUTION,
  subn: SUBSTITUTION,
};

export function isMethod(name: string | undefined): name is Method {
  return name !== undefined && Object.hasOwn(METHODS, name);
}

/** The method behind a full name such as `re.sub`. */
export function methodNamed(importedName: string | undefined): Method | undefined {
  const name = memberNamed(importedName);
  return isMethod(name) ? name : undefined;
}

function memberNamed(importedName = ''): string | undefined {
  return /^re(?:gex)?\.(\w+)$/.exec(importedName)?.[1];
}

export function engineOf(importedName: string): Engine {
  return importedName.startsWith('regex.') ? 'regex' : 're';
}

export function isCompile(importedName: string | undefined): boolean {
  return memberNamed(importedName) === 'compile';
}

export function isEscape(importedName: string | undefined): boolean {
  return memberNamed(importedName) === 'escape';
}

export function parametersOf(method: Method, isModuleLevel: boolean, engine: Engine = 're'): readonly string[] {
  const own = METHODS[method];
  if (!isModuleLevel) return own;
  // The package's functions take a stretch of the text too.
  const stretch = engine === 'regex' && method !== 'split' ? ['pos', 'endpos'] : [];
  return ['pattern', ...(own === SEARCH ? ['string'] : own), 'flags', ...stretch];
}

export function givesOneMatch(method: Method): method is 'search' | 'match' | 'fullmatch' {
  return method === 'search' || method === 'match' || method === 'fullmatch';
}

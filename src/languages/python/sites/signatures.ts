// The functions of `re`, and the methods of a compiled pattern.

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
  const name = importedName?.startsWith('re.') ? importedName.slice(3) : undefined;
  return isMethod(name) ? name : undefined;
}

export function engineOf(importedName: string): Engine {
  return importedName.startsWith('regex.') ? 'regex' : 're';
}

export function isCompile(importedName: string | undefined): boolean {
  return importedName === 're.compile';
}

export function isEscape(importedName: string | undefined): boolean {
  return importedName === 're.escape';
}

export function parametersOf(method: Method, isModuleLevel: boolean, _engine: Engine = 're'): readonly string[] {
  const own = METHODS[method];
  return isModuleLevel ? ['pattern', ...(own === SEARCH ? ['string'] : own), 'flags'] : own;
}

export function givesOneMatch(method: Method): method is 'search' | 'match' | 'fullmatch' {
  return method === 'search' || method === 'match' || method === 'fullmatch';
}
